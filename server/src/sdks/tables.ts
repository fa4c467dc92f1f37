import type { Framework, Sdk } from './sdk';

export const SDKS: readonly Sdk[] = [];
export const FRAMEWORKS: readonly Framework[] = [];
