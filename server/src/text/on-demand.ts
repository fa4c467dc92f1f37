/* eslint-disable @typescript-eslint/no-require-imports -- an import would run them at every start */
import type * as Jsonc from 'jsonc-parser';
import type Picomatch from 'picomatch';

// Libraries that only a project with a configuration file or a package.json needs.

export const jsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;
export const picomatch = (): typeof Picomatch => require('picomatch') as typeof Picomatch;
