import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import type { Entry, FileSystem } from '../text/files';
import { MAX_FILE_BYTES, tooLarge } from '../text/encoding';
import { InputError, messageOf } from '../text/input-error';
import { child, normalize } from '../text/paths';

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
  EROFS: 'the file system is read-only',
};

export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

function guarded<T>(path: string, whenMissing: T, access: () => T): T {
  try {
    return access();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return whenMissing;
    throw new InputError(path, `It cannot be read: ${causeOf(error)}.`);
  }
}

function kindOf(path: string): 'file' | 'folder' | null {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? (stats.isDirectory() ? 'folder' : 'file') : null;
  } catch {
    return null;
  }
}

export const disk: FileSystem = {
  kind: kindOf,

  read: (path) =>
    guarded(path, null, () => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) return null;
      if (!stats.isFile()) throw new InputError(path, 'It cannot be read: it is not a regular file.');
      if (stats.size > MAX_FILE_BYTES) throw tooLarge(path);
      return readFileSync(path);
    }),

  list: (folder) =>
    guarded(folder, [], () =>
      readdirSync(folder, { withFileTypes: true })
        .map((entry): Entry => {
          const { name } = entry;
          if (entry.isSymbolicLink()) return { name, kind: kindOf(child(folder, name)) ?? 'broken', isLink: true };
          return { name, kind: entry.isDirectory() ? 'folder' : 'file', isLink: false };
        })
        .sort((a, b) => (a.name < b.name ? -1 : 1)),
    ),

  realPath: (path) => guarded(path, path, () => normalize(realpathSync.native(path))),
};
