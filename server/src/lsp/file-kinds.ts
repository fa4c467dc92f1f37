import { BASELINE_FILE } from '../lint/baseline';
import { CONFIG_FILE } from '../project/config';
import { MANIFEST_FILE } from '../project/module';
import { isBuildInput } from '../gradle/read-build';
import { isCodeFile } from '../source/filter';
import { basename } from '../text/paths';

export type FileKind = 'manifest' | 'scenario' | 'config' | 'code' | 'input';

/** `input` is any other file that the effective app or its findings depend on. Undefined for the rest. */
export function kindOf(file: string): FileKind | undefined {
  const name = basename(file);
  if (name === MANIFEST_FILE) return 'manifest';
  if (name === CONFIG_FILE) return 'config';
  if (name.endsWith('.backstack')) return 'scenario';
  if (name === BASELINE_FILE || /baseline.*\.json$/.test(name) || isBuildInput(file)) return 'input';
  if (isCodeFile(name)) return 'code';
  return /\/values[^/]*\/[^/]+\.xml$/.test(file) ? 'input' : undefined;
}
