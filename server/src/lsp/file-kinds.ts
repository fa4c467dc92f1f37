import { CONFIG_FILE } from '../project/config';
import { generatorOf } from '../project/generated/declaration';
import { MANIFEST_FILE } from '../project/module';
import { isCodeFile } from '../source/filter';
import { basename } from '../text/paths';

/** A `declaration` is named like the file from which Expo or Cordova generates a manifest. */
export type FileKind = 'manifest' | 'declaration' | 'scenario' | 'config' | 'code';

/** Which features a file gets. Whether its changes matter is for `Files` to say. */
export function kindOf(file: string): FileKind | undefined {
  const name = basename(file);
  if (name === MANIFEST_FILE) return 'manifest';
  if (generatorOf(name)) return 'declaration';
  if (name === CONFIG_FILE) return 'config';
  if (name.endsWith('.backstack')) return 'scenario';
  return isCodeFile(name) ? 'code' : undefined;
}
