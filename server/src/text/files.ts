import { cached } from './collections';
import { decode, MAX_FILE_BYTES, tooLarge } from './encoding';
import { attempt, InputError, orNull } from './input-error';
import { ancestors, basename, child, isInside, isWithinAny } from './paths';

export interface Entry {
  name: string;
  /** What a link leads to; `broken` if nowhere, or round in a loop. */
  kind: 'file' | 'folder' | 'broken';
  isLink: boolean;
}

/** What a host provides. A missing path is no error; one that cannot be read throws an InputError. */
export interface FileSystem {
  read(path: string): Uint8Array | null;
  list(folder: string): Entry[];
  kind(path: string): 'file' | 'folder' | null;
  realPath(path: string): string;
}

/** Which of the answers that were given no longer hold. */
export interface Changes {
  /** The files whose text something rests on. */
  texts: string[];
  /** Whether a path that was asked about, or one in a folder that was listed, has come or gone. */
  hasMoved: boolean;
}

type Reader<T> = (file: string, text: string) => T;

interface Loaded {
  text: string | null | InputError;
  derived: Map<Reader<unknown>, unknown>;
  /** False while it has only been viewed. */
  isInput: boolean;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof InputError && b instanceof InputError) return a.message === b.message;
  return a === b || (Array.isArray(a) && JSON.stringify(a) === JSON.stringify(b));
}

/**
 * The workspace's files as the editor shows them: unsaved text over the disk, each read and parsed once.
 * It remembers every answer, and so can tell whether a change matters to anything.
 */
export class Files {
  /** Grows whenever an earlier answer may have changed. While it stands, nothing needs asking again. */
  version = 0;
  /** The disk without unsaved text. Its listings and kinds are remembered. */
  readonly disk: FileSystem;
  private readonly unsaved = new Map<string, string>();
  private readonly loaded = new Map<string, Loaded>();
  private readonly kinds = new Map<string, 'file' | 'folder' | null>();
  private readonly listings = new Map<string, Entry[] | InputError>();

  constructor(private readonly host: FileSystem) {
    this.disk = {
      read: (path) => host.read(path),
      realPath: (path) => host.realPath(path),
      kind: (path) => cached(this.kinds, path, () => this.kindOnDisk(path)),
      list: (folder) => {
        const entries = this.listing(folder);
        if (entries instanceof InputError) throw entries;
        return entries;
      },
    };
  }

  /** Null if there is no such file. Throws an InputError if it cannot be read. */
  text(file: string): string | null {
    const loaded = this.load(file);
    loaded.isInput = true;
    if (loaded.text instanceof InputError) throw loaded.text;
    return loaded.text;
  }

  /** What `reader` makes of a file's text, kept until the file changes. Null if there is no such file. */
  read<T>(file: string, reader: Reader<T>): T | null {
    return this.text(file) === null ? null : this.view(file, reader);
  }

  /** The same for what no app is made from, such as a file's lines. Null too if the file cannot be read. */
  view<T>(file: string, reader: Reader<T>): T | null {
    const { text, derived } = this.load(file);
    return typeof text === 'string' ? (cached(derived, reader, () => reader(file, text)) as T) : null;
  }

  /** Reads past every cache, for a text that is needed only once. */
  readNow(file: string): string | null {
    const unsaved = this.unsaved.get(file);
    if (unsaved !== undefined && unsaved.length > MAX_FILE_BYTES) throw tooLarge(file);
    const bytes = unsaved === undefined ? this.host.read(file) : null;
    return bytes ? decode(file, bytes) : (unsaved ?? null);
  }

  kind(path: string): 'file' | 'folder' | null {
    const kind = this.disk.kind(path);
    return kind ?? (this.unsaved.has(path) ? 'file' : null);
  }

  /** Empty for a folder that is missing or cannot be read. */
  list(folder: string): Entry[] {
    const entries = this.listing(folder);
    return entries instanceof InputError ? [] : entries;
  }

  unsavedText(file: string): string | undefined {
    return this.unsaved.get(file);
  }

  /** Null returns to the text on disk. */
  setUnsaved(file: string, text: string | null): Changes {
    const hasMoved = this.kinds.get(file) === null && this.unsaved.has(file) !== (text !== null);
    if (text === null) this.unsaved.delete(file);
    else this.unsaved.set(file, text);
    return this.noted({ texts: this.reload(file) ? [file] : [], hasMoved });
  }

  /** Some paths, and their other names through the symbolic links that have been seen. A watcher reports only one. */
  withAliases(paths: readonly string[]): string[] {
    const links = [...this.listings].flatMap(([folder, entries]) =>
      Array.isArray(entries) ? entries.flatMap(({ name, isLink }) => (isLink ? child(folder, name) : [])) : [],
    );
    const aliases = links.flatMap((link) => {
      const target = orNull(() => this.host.realPath(link)) ?? link;
      // A link that leads nowhere may have lost its target just now.
      if (target === link) return link;
      return paths.flatMap((path) =>
        isInside(path, target) ? link : isInside(target, path) ? link + path.slice(target.length) : [],
      );
    });
    return [...paths, ...aliases];
  }

  /** Asks the disk again all that was asked about some paths, about what lies in them, and about the way to them. */
  changed(paths: readonly string[]): Changes {
    const named = new Set(paths);
    const above = new Set(paths.flatMap(ancestors));
    const renew = <T>(answers: Map<string, T>, ask: (path: string) => T): boolean => {
      let differs = false;
      for (const [path, answer] of answers) {
        if (!above.has(path) && !isWithinAny(named, path)) continue;
        const now = ask(path);
        differs ||= !isSame(answer, now);
        answers.set(path, now);
      }
      return differs;
    };
    const moved = [
      renew(this.kinds, (path) => this.host.kind(path)),
      renew(this.listings, (folder) => attempt(() => this.host.list(folder))),
    ];
    const texts = [...this.loaded.keys()].filter((file) => isWithinAny(named, file) && this.reload(file));
    return this.noted({ texts, hasMoved: moved.includes(true) });
  }

  forgetAll(): void {
    this.version++;
    this.loaded.clear();
    this.kinds.clear();
    this.listings.clear();
  }

  private noted(changes: Changes): Changes {
    if (changes.hasMoved || changes.texts.length) this.version++;
    return changes;
  }

  /** Whether an input's text has changed. */
  private reload(file: string): boolean {
    const old = this.loaded.get(file);
    if (!old) return false;
    const text = attempt(() => this.readNow(file));
    if (isSame(old.text, text)) return false;
    this.loaded.set(file, { text, derived: new Map(), isInput: old.isInput });
    return old.isInput;
  }

  /** A folder that has been listed, or is known to be missing, answers for what is in it. */
  private kindOnDisk(path: string): 'file' | 'folder' | null {
    const folder = path.slice(0, path.lastIndexOf('/'));
    if (this.kinds.get(folder) === null) return null;
    const entries = this.listings.get(folder);
    const name = basename(path);
    if (!Array.isArray(entries) || !/^[\w-][\w.-]*$/.test(name)) return this.host.kind(path);
    // Whether another case of the name will do is for the file system to say.
    const mayBeIt = (entry: Entry): boolean =>
      entry.name.length === name.length && entry.name.toLowerCase() === name.toLowerCase();
    const entry = entries.find(mayBeIt);
    if (!entry) return null;
    return entry.name === name && entry.kind !== 'broken' ? entry.kind : this.host.kind(path);
  }

  private listing(folder: string): Entry[] | InputError {
    return cached(this.listings, folder, () => attempt(() => this.host.list(folder)));
  }

  private load(file: string): Loaded {
    return cached(this.loaded, file, () => ({
      text: attempt(() => this.readNow(file)),
      derived: new Map(),
      isInput: false,
    }));
  }
}
