import { cached } from '../text/collections';
import { attempt, InputError, orNull } from '../text/input-error';
import { child } from '../text/paths';
import type { Entry, Files } from '../text/files';

export const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];
/** A module need not have a build file of its own: a project above it may configure it. */
export const MODULE_MARKS = [...BUILD_FILES, 'src/main/AndroidManifest.xml'];
export const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];

export function firstFile(files: Pick<Files, 'kind'>, folder: string, names: string[]): string | undefined {
  return names.map((name) => child(folder, name)).find((file) => files.kind(file) === 'file');
}

/** File access that remembers what it was told, so that whatever rests on it can be kept until that changes. */
export class Inputs {
  private readonly texts = new Map<string, string | null | InputError>();
  private readonly kinds = new Map<string, 'file' | 'folder' | null>();
  private readonly listings = new Map<string, Entry[]>();
  private readonly realPaths = new Map<string, string | null>();
  private checkedAt: number;

  constructor(private readonly files: Files) {
    this.checkedAt = files.version;
  }

  get areCurrent(): boolean {
    const { files } = this;
    if (this.checkedAt === files.version) return true;
    const areSame =
      [...this.texts].every(([file, text]) => this.textNow(file) === text) &&
      [...this.kinds].every(([path, kind]) => files.kind(path) === kind) &&
      [...this.listings].every(([folder, entries]) => isSameListing(files.list(folder), entries)) &&
      [...this.realPaths].every(([path, real]) => this.realPathNow(path) === real);
    if (areSame) this.checkedAt = files.version;
    return areSame;
  }

  /** Null if there is no such file, or if it cannot be used, which is then added to `problems`. */
  read<T>(file: string, reader: (file: string, text: string) => T, problems: InputError[]): T | null {
    cached(this.texts, file, () => this.textNow(file));
    const result = attempt(() => this.files.read(file, reader));
    if (!(result instanceof InputError)) return result;
    problems.push(result);
    return null;
  }

  kind(path: string): 'file' | 'folder' | null {
    return cached(this.kinds, path, () => this.files.kind(path));
  }

  /** The paths of a folder's plain files or plain folders. Links are left out, as they may form a loop. */
  list(folder: string, kind: 'file' | 'folder'): string[] {
    return cached(this.listings, folder, () => this.files.list(folder))
      .filter((entry) => entry.kind === kind && !entry.isLink && !entry.name.startsWith('.'))
      .map(({ name }) => child(folder, name));
  }

  realPath(path: string): string | null {
    return cached(this.realPaths, path, () => this.realPathNow(path));
  }

  private textNow(file: string): string | null | InputError {
    return attempt(() => this.files.text(file));
  }

  private realPathNow(path: string): string | null {
    return orNull(() => this.files.disk.realPath(path));
  }
}

function isSameListing(now: Entry[], before: Entry[]): boolean {
  return now === before || JSON.stringify(now) === JSON.stringify(before);
}
