import { cached } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { child } from '../text/paths';
import type { Files } from '../text/files';

export const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];
/** A module need not have a build file of its own: a project above it may configure it. */
export const MODULE_MARKS = [...BUILD_FILES, 'src/main/AndroidManifest.xml'];
export const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];

export function firstFile(files: Pick<Files, 'kind'>, folder: string, names: string[]): string | undefined {
  return names.map((name) => child(folder, name)).find((file) => files.kind(file) === 'file');
}

/** File access that remembers what it was told, so that whatever rests on it can be kept until that changes. */
export class Inputs {
  private readonly answers = new Map<string, { answer: unknown; ask: () => unknown }>();

  constructor(private readonly files: Files) {}

  get areCurrent(): boolean {
    return [...this.answers.values()].every(({ answer, ask }) => ask() === answer);
  }

  /** Null if there is no such file, or if it cannot be used, which is then added to `problems`. */
  read<T>(file: string, reader: (file: string, text: string) => T, problems: InputError[]): T | null {
    this.remember(`text ${file}`, () => attempt(() => this.files.text(file)));
    const result = attempt(() => this.files.read(file, reader));
    if (!(result instanceof InputError)) return result;
    problems.push(result);
    return null;
  }

  kind(path: string): 'file' | 'folder' | null {
    return this.remember(`kind ${path}`, () => this.files.kind(path));
  }

  /** The paths of a folder's plain files or plain folders. Links are left out, as they may form a loop. */
  list(folder: string, kind: 'file' | 'folder'): string[] {
    const names = this.remember(`${kind}s ${folder}`, () =>
      this.files
        .list(folder)
        .flatMap((entry) => (entry.kind === kind && !entry.isLink && !entry.name.startsWith('.') ? entry.name : []))
        .join('/'),
    );
    return names ? names.split('/').map((name) => child(folder, name)) : [];
  }

  private remember<T>(question: string, ask: () => T): T {
    return cached(this.answers, question, () => ({ answer: ask(), ask })).answer as T;
  }
}
