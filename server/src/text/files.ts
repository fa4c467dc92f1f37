import { cached } from './collections';
import { decode, MAX_FILE_BYTES, tooLarge } from './encoding';
import { attempt, InputError } from './input-error';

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

type Reader<T> = (file: string, text: string) => T;

interface Loaded {
  text: string | null | InputError;
  derived: Map<Reader<unknown>, unknown>;
}

/** The workspace's files as the editor shows them: unsaved text over the disk, each read and parsed once. */
export class Files {
  /** Grows whenever an earlier answer may have changed. While it stands, nothing needs asking again. */
  version = 0;
  private readonly unsaved = new Map<string, string>();
  private readonly loaded = new Map<string, Loaded>();
  private readonly kinds = new Map<string, 'file' | 'folder' | null>();
  private readonly listings = new Map<string, Entry[] | InputError>();

  constructor(readonly disk: FileSystem) {}

  /** Null if there is no such file. Throws an InputError if it cannot be read. */
  text(file: string): string | null {
    const { text } = this.load(file);
    if (text instanceof InputError) throw text;
    return text;
  }

  /** What `reader` makes of a file's text, kept until the file changes. Null if there is no such file. */
  read<T>(file: string, reader: Reader<T>): T | null {
    const text = this.text(file);
    return text === null ? null : (cached(this.load(file).derived, reader, () => reader(file, text)) as T);
  }

  kind(path: string): 'file' | 'folder' | null {
    return this.unsaved.has(path) ? 'file' : cached(this.kinds, path, () => this.disk.kind(path));
  }

  /** Empty for a folder that is missing or cannot be read. */
  list(folder: string): Entry[] {
    const entries = cached(this.listings, folder, () => attempt(() => this.disk.list(folder)));
    return entries instanceof InputError ? [] : entries;
  }

  /** Null returns to the text on disk. */
  setUnsaved(file: string, text: string | null): void {
    if (text === null) this.unsaved.delete(file);
    else this.unsaved.set(file, text);
    this.loaded.delete(file);
    this.version++;
  }

  changed(file: string): void {
    this.version++;
    if (!this.unsaved.has(file)) this.loaded.delete(file);
  }

  /** For when files have come or gone. */
  forgetAll(): void {
    this.version++;
    this.loaded.clear();
    this.kinds.clear();
    this.listings.clear();
  }

  /** Reads past every cache, for a text that is needed only once. */
  readNow(file: string): string | null {
    const unsaved = this.unsaved.get(file);
    if (unsaved !== undefined && unsaved.length > MAX_FILE_BYTES) throw tooLarge(file);
    const bytes = unsaved === undefined ? this.disk.read(file) : null;
    return bytes ? decode(file, bytes) : (unsaved ?? null);
  }

  private load(file: string): Loaded {
    return cached(this.loaded, file, () => ({
      text: attempt(() => this.readNow(file)),
      derived: new Map(),
    }));
  }
}
