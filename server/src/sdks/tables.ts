import { ADVERTS } from './rows/adverts';
import { BROWSERS } from './rows/browsers';
import { CALLS } from './rows/calls';
import { LOGIN } from './rows/login';
import { PAYMENT } from './rows/payment';
import { PICKERS } from './rows/pickers';
import { PUSH } from './rows/push';
import type { Sdk } from './sdk';

export { DEBUG_SCREENS, FRAMEWORKS } from './rows/frameworks';

export const SDKS: readonly Sdk[] = [...LOGIN, ...PAYMENT, ...ADVERTS, ...PUSH, ...CALLS, ...PICKERS, ...BROWSERS];
