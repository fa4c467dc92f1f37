import { discover } from '../project/discover';
import type { Files } from '../text/files';
import type { Project } from '../project/project';
import type { FileFacts } from '../source/facts';
import { isCodeFile, isWorthParsing } from '../source/filter';
import { linkNavigation } from '../source/link';
import type { Navigation } from '../source/start';
import { cached, memoize } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { isInside } from '../text/paths';

export type ReadFacts = (file: string, text: string) => Promise<FileFacts>;

export interface Watcher {
  isCancelled(): boolean;
  /** Awaited after each file, so that it may let other work in. */
  progress(done: number, total: number): Promise<void> | void;
}

/** The folders of Kotlin and Java of an app and of its own libraries. */
const codeFolders = memoize(({ sourceSets, build }: Project['module']): string[] => {
  const libraries = (build?.libraries ?? []).filter(({ external }) => !external);
  const sets = [...sourceSets, ...libraries.flatMap((library) => library.sourceSets)];
  return [...new Set(sets.flatMap(({ code }) => code))];
});

/** What the code of a workspace's apps says, read once a file and linked once an app. */
export class CodeIndex {
  /** Files that could not be read. Each costs only its own starts. */
  readonly problems = new Map<string, InputError>();
  private readonly listings = new Map<string, string[]>();
  private filesByModule = new WeakMap<Project['module'], string[]>();
  /** Null for a file that says nothing about navigation. */
  private readonly facts = new Map<string, FileFacts | null>();
  private readonly linked = new Map<string, { activities: string; navigation: Navigation | null }>();

  constructor(
    private readonly files: Files,
    private readonly readFacts: ReadFacts,
  ) {}

  /** The files of an app that have not been read. */
  unread(project: Project): string[] {
    return this.filesOf(project).filter((file) => !this.facts.has(file));
  }

  async read(unread: readonly string[], watcher?: Watcher): Promise<void> {
    for (const [index, file] of unread.entries()) {
      if (watcher?.isCancelled()) return;
      await this.readFile(file);
      await watcher?.progress(index + 1, unread.length);
    }
  }

  /** Null unless all of the app's code has been read, and some of it is about navigation. */
  navigationOf(project: Project): Navigation | null {
    const key = codeFolders(project.module).join('\0');
    const names = project.app.activities.map(({ name }) => name);
    const activities = names.join(' ');
    const known = this.linked.get(key);
    if (known?.activities === activities) return known.navigation;
    const all = this.filesOf(project);
    if (all.some((file) => !this.facts.has(file))) return null;
    const facts = all.flatMap((file) => this.facts.get(file) ?? []);
    const navigation = facts.length ? linkNavigation(facts, names) : null;
    this.linked.set(key, { activities, navigation });
    return navigation;
  }

  holds(project: Project, file: string): boolean {
    return codeFolders(project.module).some((folder) => isInside(folder, file));
  }

  has(file: string): boolean {
    return this.facts.has(file);
  }

  /** For when files have come or gone. What was read of those that remain is kept. */
  forgetListings(): void {
    this.listings.clear();
    this.filesByModule = new WeakMap();
    this.linked.clear();
  }

  private async readFile(file: string): Promise<void> {
    const text = attempt(() => this.files.readNow(file));
    if (text instanceof InputError) this.problems.set(file, text);
    const facts = typeof text === 'string' && isWorthParsing(text) ? await this.readFacts(file, text) : null;
    this.facts.set(file, facts);
    this.linked.clear();
  }

  private filesOf({ module }: Project): string[] {
    const list = (folder: string): string[] =>
      this.files.kind(folder) === 'folder' ? discover(this.files.disk, folder, isCodeFile, true).files : [];
    const listAll = (): string[] =>
      codeFolders(module).flatMap((folder) => cached(this.listings, folder, () => list(folder)));
    return cached(this.filesByModule, module, () => [...new Set(listAll())]);
  }
}
