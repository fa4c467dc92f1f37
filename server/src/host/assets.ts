import { version } from '../../../package.json';
import { child, dirname, normalize } from '../text/paths';

export const VERSION = version;

/** Every bundle lies in `dist`, beside the grammars and next to `docs`. */
export const DIST = normalize(__dirname);

export function rulePage(id: string): string {
  return child(dirname(DIST), `docs/rules/${id}.md`);
}
