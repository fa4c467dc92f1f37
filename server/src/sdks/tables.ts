import { ADVERTS } from './rows/adverts';
import { LOGIN } from './rows/login';
import { PAYMENT } from './rows/payment';
import type { Sdk } from './sdk';

export { DEBUG_SCREENS, FRAMEWORKS } from './rows/frameworks';

export const SDKS: readonly Sdk[] = [...LOGIN, ...PAYMENT, ...ADVERTS];
