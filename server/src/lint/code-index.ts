import { discover } from '../project/discover';
import type { Module } from '../project/module';
import type { Project } from '../project/project';
import type { FileFacts } from '../source/facts';
import { isCodeFile } from '../source/filter';
import { linkInSteps, linkNavigation } from '../source/link';
import type { Navigation } from '../source/start';
import { cached, memoize } from '../text/collections';
import type { Files } from '../text/files';
import { InputError } from '../text/input-error';
import { isWithinAny } from '../text/paths';
import { codeFolders, isCodeOf } from './app-files';
import { digestOf, type Digest, type ReadFacts } from './digest';

/** Other threads, which read files. */
export interface Helpers {
  /** Undefined, at once or later, if the file is left to the caller. */
  take(file: string): Promise<Digest | undefined> | undefined;
}

export interface Watcher {
  isCancelled(): boolean;
  progress(done: number, total: number): void;
}

/** The joining of some facts for some activities, which may take several turns. */
class Link {
  /** Undefined until it is done. */
  navigation: Navigation | null | undefined;
  private steps: Generator<undefined, Navigation> | undefined;

  constructor(
    readonly facts: readonly FileFacts[],
    readonly activities: readonly string[],
  ) {
    if (facts.length) this.steps = linkInSteps(facts, activities);
    else this.navigation = null;
  }

  advance(isTimeUp: () => boolean): boolean {
    while (this.steps) {
      const step = this.steps.next();
      if (step.done) [this.navigation, this.steps] = [step.value, undefined];
      else if (isTimeUp()) return false;
    }
    return true;
  }

  /** A name that is still being typed is in no code, so most edits need no new link. */
  serves(activities: readonly string[]): boolean {
    if (areSame(this.activities, activities)) return true;
    const { navigation } = this;
    const telling = (names: readonly string[]): string[] => names.filter((name) => navigation?.restsOn(name));
    return !!navigation && areSame(telling(this.activities), telling(activities));
  }
}

const namesIn = memoize(({ app }: Project) => app.activities.map(({ name }) => name));

const lastLinkOf = memoize<Project, { facts?: readonly FileFacts[]; link?: Link | undefined }>(() => ({}));

function areSame<T>(a: readonly T[], b: readonly T[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** What the code of a workspace's apps says, read once a file and linked once an app. */
export class CodeIndex {
  /** Files that could not be read. Each costs only its own starts. */
  readonly problems = new Map<string, InputError>();
  private readonly listings = new Map<string, string[]>();
  private filesByModule = new WeakMap<Module, string[]>();
  /** Null for a file that says nothing about navigation. */
  private readonly facts = new Map<string, FileFacts | null>();
  /** Of the apps whose code has all been read. */
  private factsByModule = new WeakMap<Module, FileFacts[]>();
  /** The files that are being parsed, each with a token that a change to it takes away. */
  private readonly parsing = new Map<string, object>();
  private readonly suppressing = new Set<string>();
  /** The last link of each app, by the manifest that it is opened by and its variant. */
  private readonly links = new Map<string, Link>();

  constructor(
    private readonly files: Files,
    private readonly readFacts: ReadFacts,
  ) {}

  /** The files of an app that have not been read. */
  unread({ module }: Project): string[] {
    return this.factsOf(module) ? [] : this.filesOf(module).filter((file) => !this.facts.has(file));
  }

  async read(unread: readonly string[], watcher?: Watcher, helpers?: Helpers): Promise<void> {
    const elsewhere: Promise<void>[] = [];
    let done = 0;
    for (const file of unread.filter((one) => !this.facts.has(one))) {
      if (watcher?.isCancelled()) return;
      const taken = helpers?.take(file);
      const reading = this.readFile(file, taken);
      if (taken) {
        // Its failure is met below, in its turn.
        reading.catch(() => undefined);
        elsewhere.push(reading);
      } else await reading.then(() => watcher?.progress(++done, unread.length));
    }
    for (const reading of elsewhere) {
      if (watcher?.isCancelled()) return;
      await reading;
      watcher?.progress(++done, unread.length);
    }
  }

  /** The Kotlin and Java under a folder. */
  filesIn(folder: string): string[] {
    return cached(this.listings, folder, () =>
      this.files.kind(folder) === 'folder' ? discover(this.files.disk, folder, isCodeFile, () => false).files : [],
    );
  }

  /** Goes on with linking an app's code. False if time is up, or if some of that code is unread. */
  link(project: Project, isTimeUp: () => boolean): boolean {
    const facts = this.factsOf(project.module);
    if (!facts) return false;
    const link = this.linkOf(project) ?? new Link(facts, namesIn(project));
    this.links.set(`${project.opened.file}\0${project.module.variant?.name ?? ''}`, link);
    return link.advance(isTimeUp);
  }

  /** Undefined until the app is linked. Null if none of its code is about navigation. */
  navigationOf(project: Project): Navigation | null | undefined {
    return this.factsByModule.get(project.module)?.length === 0 ? null : this.linkOf(project)?.navigation;
  }

  /** What the app's code would say with some files changed or added. Null while some of the rest is unread. */
  async navigationWith({ module, app }: Project, texts: ReadonlyMap<string, string>): Promise<Navigation | null> {
    const byFile = new Map(this.filesOf(module).map((file) => [file, this.facts.get(file)]));
    for (const [file, text] of texts) byFile.set(file, await this.readFacts(file, text));
    const all = [...byFile.values()];
    const activities = app.activities.map(({ name }) => name);
    return all.includes(undefined)
      ? null
      : linkNavigation(
          all.filter((facts) => !!facts),
          activities,
        );
  }

  withSuppressions(project: Project): string[] {
    return [...this.suppressing].filter((file) => isCodeOf(project, file));
  }

  /** Forgets what was read at or under some paths, and says whether there was any. */
  changed(paths: readonly string[]): boolean {
    const named = new Set(paths);
    const known = paths.every(isCodeFile) ? paths : [...this.facts.keys(), ...this.parsing.keys()];
    const stale = known.filter((file) => isWithinAny(named, file) && (this.facts.has(file) || this.parsing.has(file)));
    for (const file of stale)
      for (const each of [this.facts, this.parsing, this.suppressing, this.problems]) each.delete(file);
    if (stale.length) this.factsByModule = new WeakMap();
    return stale.length > 0;
  }

  /** For when files have come or gone. What was read of those that remain is kept. */
  forgetListings(): void {
    this.listings.clear();
    this.filesByModule = new WeakMap();
    this.factsByModule = new WeakMap();
  }

  private linkOf(project: Project): Link | undefined {
    const facts = this.factsByModule.get(project.module);
    if (!facts) return undefined;
    const last = lastLinkOf(project);
    if (last.facts !== facts || !last.link) {
      last.facts = facts;
      last.link = [...this.links.values()].find((link) => areSame(link.facts, facts) && link.serves(namesIn(project)));
    }
    return last.link;
  }

  private async readFile(file: string, taken?: Promise<Digest | undefined>): Promise<void> {
    const token = {};
    this.parsing.set(file, token);
    const digest = (taken && (await taken)) ?? (await digestOf(file, () => this.files.readNow(file), this.readFacts));
    if (this.parsing.get(file) !== token) return;
    this.parsing.delete(file);
    this.facts.set(file, digest.facts);
    if (digest.holdsSuppression) this.suppressing.add(file);
    if (digest.problem !== null) this.problems.set(file, new InputError(file, digest.problem));
  }

  /** Undefined while some of the code is unread. */
  private factsOf(module: Module): FileFacts[] | undefined {
    if (!this.factsByModule.has(module)) {
      const all = this.filesOf(module).map((file) => this.facts.get(file));
      if (!all.includes(undefined))
        this.factsByModule.set(
          module,
          all.filter((facts) => !!facts),
        );
    }
    return this.factsByModule.get(module);
  }

  private filesOf(module: Module): string[] {
    const listAll = (): string[] => [...codeFolders(module)].flatMap((folder) => this.filesIn(folder));
    return cached(this.filesByModule, module, () => [...new Set(listAll())]);
  }
}
