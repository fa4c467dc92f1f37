import { cached, groupBy } from '../../text/collections';
import { placeIn, type Place } from '../../text/span';
import { qualify, simpleName, type ClassFact, type FileFacts } from '../facts';
import type { CallerKind } from '../start';

/** Where a name is written. */
export interface Scope {
  file: FileFacts;
  owner: string | null;
}

interface KnownClass {
  fact: ClassFact;
  file: FileFacts;
}

/** A base class outside the app is known only by its name. */
const LIBRARY_KINDS: [RegExp, CallerKind][] = [
  [/Activity$/, 'activity'],
  [/Fragment(?:Compat)?$/, 'fragment'],
  [/Service(?:Compat)?$/, 'service'],
  [/(?:Receiver|AppWidgetProvider)$/, 'receiver'],
  [/Application$/, 'application'],
];

/** The app's classes: what a name means, what extends what, and which are declared activities. */
export class Classes {
  private readonly known = new Map<string, KnownClass>();
  /** The name as the caller gave it, by the class's name in code; and the reverse. */
  private readonly declared = new Map<string, string>();
  private readonly inCode = new Map<string, string>();
  /** The simple names of the classes that were declared or asked about. */
  private readonly met = new Set<string>();
  private readonly resolved = new Map<Scope, Map<string, string | null>>();
  private readonly lineages = new Map<string, string[]>();
  private readonly supertypeLists = new Map<string, string[]>();
  private readonly enclosures = new Map<string, string[]>();
  private readonly kinds = new Map<string, CallerKind>();
  /** The declared activities and their bases. */
  private screenClasses: Set<string> | undefined;
  private heirs: Map<string, ClassFact[]> | undefined;

  constructor(files: readonly FileFacts[], activities: readonly string[]) {
    for (const file of files) {
      for (const fact of file.classes) {
        this.met.add(simpleName(fact.name));
        const twin = this.known.get(fact.name);
        // Each flavor may have its own class of one name. Where they differ in their base, none is trusted.
        if (!twin) this.known.set(fact.name, { fact, file });
        else twin.fact = mergeTwins(twin.fact, fact);
      }
    }
    const partial = activities.filter((activity) => activity.startsWith('.'));
    for (const activity of activities) if (!activity.startsWith('.')) this.declare(dotted(activity), activity);
    if (partial.length) this.declareBySuffix(files, partial);
  }

  all(): ClassFact[] {
    return Array.from(this.known.values(), ({ fact }) => fact);
  }

  get(name: string): ClassFact | undefined {
    return this.known.get(name)?.fact;
  }

  /** The declared activity that a class is. */
  activityOf(name: string): string | null {
    const inCode = dotted(name);
    this.met.add(simpleName(inCode));
    return this.declared.get(inCode) ?? null;
  }

  /** False if no answer so far would differ, whether or not this activity were declared. */
  hasMet(activity: string): boolean {
    return this.met.has(simpleName(dotted(activity)));
  }

  classOf(activity: string): string {
    return this.inCode.get(activity) ?? dotted(activity);
  }

  /** The full name that `written` stands for, in the order that the compilers look. */
  resolve(written: string, scope: Scope): string | null {
    const known = cached(this.resolved, scope, () => new Map<string, string | null>());
    return cached(known, written, () => this.lookUp(written, scope));
  }

  private lookUp(written: string, { file, owner }: Scope): string | null {
    const dot = written.indexOf('.');
    const head = dot < 0 ? written : written.slice(0, dot);
    const rest = written.slice(head.length);
    this.met.add(head);
    for (const outer of this.enclosing(owner)) if (this.exists(`${outer}.${head}`)) return `${outer}.${written}`;
    const imported = file.imports.get(head);
    if (imported !== undefined) return imported + rest;
    if (this.exists(qualify(file.packageName, head))) return qualify(file.packageName, written);
    const matches = file.wildcards.filter((prefix) => this.exists(`${prefix}.${head}`));
    if (matches.length === 1) return `${matches[0] ?? ''}.${written}`;
    return rest && /^[a-z]/.test(head) ? written : null;
  }

  /** Resolves a name that is written inside a class. */
  resolveIn(written: string, owner: string): string | null {
    const file = this.known.get(owner)?.file;
    return file ? this.lookUp(written, { file, owner }) : null;
  }

  /** A class and those around it, innermost first. */
  enclosing(name: string | null): string[] {
    if (name === null) return [];
    return cached(this.enclosures, name, () => [name, ...this.enclosing(this.get(name)?.outer ?? null)]);
  }

  /** A class and its bases, nearest first. The last may be a library's. */
  lineage(name: string): string[] {
    return cached(this.lineages, name, () => {
      const names: string[] = [];
      for (let next: string | null = name; next !== null && !names.includes(next); next = this.baseOf(next)) {
        names.push(next);
      }
      return names;
    });
  }

  /** Its lineage, and then the interfaces that any of them implements. */
  supertypes(name: string): string[] {
    return cached(this.supertypeLists, name, () => {
      const all = new Set(this.lineage(name));
      for (const each of all) {
        for (const written of this.get(each)?.interfaces ?? []) all.add(this.resolveIn(written, each) ?? name);
      }
      return [...all];
    });
  }

  isInterface(name: string): boolean {
    return this.heirsOf(name).every((heir) => !this.lineage(heir.name).includes(name));
  }

  /** Where a class's name is declared. */
  placeOf(name: string): Place | undefined {
    const known = this.known.get(name);
    return known && placeIn(known.file.file, known.fact.span);
  }

  /** The app's classes that extend or implement a type, directly or not. */
  heirsOf(name: string): ClassFact[] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const { fact } of this.known.values()) {
        for (const base of this.supertypes(fact.name).slice(1))
          cached(this.heirs, base, (): ClassFact[] => []).push(fact);
      }
    }
    return this.heirs.get(name) ?? [];
  }

  kindOf(name: string): CallerKind {
    return cached(this.kinds, name, () => {
      const lineage = this.lineage(name);
      for (const each of lineage) this.met.add(simpleName(each));
      this.screenClasses ??= new Set([...this.declared.keys()].flatMap((each) => this.lineage(each)));
      if (lineage.some((each) => this.screenClasses?.has(each))) return 'activity';
      const root = lineage.at(-1) ?? name;
      return this.known.has(root) ? 'other' : (LIBRARY_KINDS.find(([pattern]) => pattern.test(root))?.[1] ?? 'other');
    });
  }

  private baseOf(name: string): string | null {
    const { fact, file } = this.known.get(name) ?? {};
    if (!file || !fact?.superclass) return null;
    return this.lookUp(fact.superclass, { file, owner: fact.outer }) ?? fact.superclass;
  }

  private exists(name: string): boolean {
    return this.known.has(name) || this.declared.has(name);
  }

  private declare(name: string, activity: string): void {
    this.declared.set(name, activity);
    this.inCode.set(activity, name);
  }

  private declareBySuffix(files: readonly FileFacts[], activities: readonly string[]): void {
    const known = groupBy(this.known.keys(), simpleName);
    let imported: Map<string, string[]> | undefined;
    // The longest first, so that `.ui.Main` takes its class out of the way of `.Main`.
    for (const activity of activities.toSorted((a, b) => b.length - a.length)) {
      const suffix = dotted(activity);
      const candidates =
        known.get(simpleName(suffix)) ??
        (imported ??= groupBy(new Set(files.flatMap((file) => [...file.imports.values()])), simpleName)).get(
          simpleName(suffix),
        );
      const [match, ...rivals] = (candidates ?? []).filter((name) => name.endsWith(suffix) && !this.declared.has(name));
      if (match !== undefined && !rivals.length) this.declare(match, activity);
    }
  }
}

function dotted(name: string): string {
  return name.replaceAll('$', '.');
}

function mergeTwins(first: ClassFact, second: ClassFact): ClassFact {
  return {
    ...first,
    superclass: first.superclass === second.superclass ? first.superclass : null,
    methods: [...first.methods, ...second.methods],
    creates: [...first.creates, ...second.creates],
  };
}
