import { cached, groupBy } from '../../text/collections';
import { qualify, simpleName, type FileFacts, type FunctionFact } from '../facts';
import type { Classes, Scope } from './classes';

export interface KnownFunction extends Scope {
  fact: FunctionFact;
}

/** A class that declares a method, with those of its overloads that were read. */
interface Holder {
  holder: string;
  declared: KnownFunction[];
}

export type Fits = (known: KnownFunction) => boolean;

/** The top-level and imported declarations that a bare name may mean, grouped in the order that the compilers look. */
export class Visible<T extends Scope> {
  private readonly known = new Map<FileFacts, Map<string, T[][]>>();

  constructor(private readonly named: (name: string) => T[]) {}

  from({ file }: Scope, name: string): T[][] {
    const inFile = cached(this.known, file, () => new Map<string, T[][]>());
    return cached(inFile, name, () => visibleFrom(file, name, this.named));
  }
}

function visibleFrom<T extends Scope>(file: FileFacts, name: string, named: (name: string) => T[]): T[][] {
  const imported = file.imports.get(name)?.replace('.Companion.', '.');
  const declared = imported === undefined ? name : simpleName(imported);
  const candidates = named(declared);
  if (!candidates.length) return [];
  const holderOf = (known: T): string => known.owner ?? known.file.packageName;
  const tests: ((known: T) => boolean)[] = [
    (known) => known.owner === null && known.file === file,
    (known) => qualify(holderOf(known), declared) === imported,
    (known) => imported === undefined && known.owner === null && holderOf(known) === file.packageName,
    (known) => imported === undefined && file.wildcards.includes(holderOf(known)),
  ];
  return tests.map((test) => candidates.filter(test)).filter((found) => found.length);
}

/** Finds the functions that a call may reach. */
export class Functions {
  readonly all: KnownFunction[];
  private readonly byName: Map<string, KnownFunction[]>;
  private readonly byOwner: Map<string | null, KnownFunction[]>;
  private readonly propertiesByName: Map<string, KnownFunction[]>;
  private readonly visible = new Visible((name) => this.named(name));
  private readonly holders = new Map<string, Map<string, Holder[]>>();

  constructor(
    files: readonly FileFacts[],
    private readonly classes: Classes,
  ) {
    this.all = thatMatter(files.flatMap((file) => file.functions.map((fact) => ({ file, owner: fact.owner, fact }))));
    const byRole = (role: FunctionFact['role']): Map<string, KnownFunction[]> =>
      groupBy(
        this.all.filter(({ fact }) => fact.role === role),
        ({ fact }) => fact.name,
      );
    this.byName = byRole('function');
    this.propertiesByName = byRole('property');
    this.byOwner = groupBy(this.all, ({ owner }) => owner);
  }

  named(name: string): KnownFunction[] {
    return this.byName.get(name) ?? [];
  }

  properties(name: string): KnownFunction[] {
    return this.propertiesByName.get(name) ?? [];
  }

  of(owner: string): KnownFunction[] {
    return this.byOwner.get(owner) ?? [];
  }

  /**
   * The overloads that a call on a class reaches. Empty if the method was not worth reading or cannot be told;
   * undefined if the app's classes declare none. An unread callback is taken to call the one that it overrides.
   */
  member(type: string, name: string, fits: Fits, isExact: boolean): KnownFunction[] | undefined {
    const holders = this.holdersOf(type, name);
    if (!holders.length) return undefined;
    for (const { holder, declared } of holders) {
      const found = declared.filter(fits);
      if (found.length) return isExact || found[0]?.fact.isStatic ? found : this.dispatched(type, name, fits, found);
      if (!declared.length && !/^on[A-Z]/.test(name))
        return isExact ? [] : this.dispatched(type, name, fits, [], holder);
    }
    return undefined;
  }

  global(scope: Scope, name: string, fits: Fits): KnownFunction[] {
    return (
      this.visible
        .from(scope, name)
        .find((group) => group.some(fits))
        ?.filter(fits) ?? []
    );
  }

  /** Whether a call by this name can reach any function that was read. */
  has(scope: Scope, name: string): boolean {
    return this.byName.has(name) || (scope.file.imports.has(name) && this.visible.from(scope, name).length > 0);
  }

  /** Java calls a top-level Kotlin function through a class named for its file. */
  behindFacade(facade: string, name: string): KnownFunction[] {
    return this.named(name).filter(({ owner, file }) => owner === null && facadeOf(file) === facade);
  }

  private holdersOf(type: string, name: string): Holder[] {
    const ofType = cached(this.holders, type, () => new Map<string, Holder[]>());
    return cached(ofType, name, () =>
      this.classes
        .supertypes(type)
        .filter((holder) => this.classes.get(holder)?.methods.includes(name))
        .map((holder) => ({
          holder,
          declared: this.of(holder).filter(({ fact }) => fact.name === name && fact.role === 'function'),
        })),
    );
  }

  /** A method that subclasses override is followed only if it is abstract and has one implementation. */
  private dispatched(type: string, name: string, fits: Fits, found: KnownFunction[], unread?: string): KnownFunction[] {
    const overriders = this.classes.heirsOf(type).filter(({ methods }) => methods.includes(name));
    const [only, rival] = overriders;
    if (!only) return found;
    const isAbstract = unread === undefined ? found.every(({ fact }) => !fact.body) : this.classes.isInterface(unread);
    return isAbstract && !rival ? this.named(name).filter((known) => known.owner === only.name && fits(known)) : [];
  }
}

/** Those that may lead to relevant code, going by the names that they call, and their overloads. */
function thatMatter(all: KnownFunction[]): KnownFunction[] {
  const callers = callersByName(all);
  const mattering = new Set(all.filter(({ fact }) => fact.isDirect || fact.role === 'constructor'));
  const names = new Set<string>();
  const keyOf = ({ owner, fact }: KnownFunction): string => `${owner ?? ''} ${fact.name}`;
  for (const known of mattering) {
    names.add(keyOf(known));
    for (const caller of callers.get(known.fact.name) ?? []) mattering.add(caller);
    callers.delete(known.fact.name);
  }
  return all.filter((known) => names.has(keyOf(known)));
}

export function callersByName(all: readonly KnownFunction[]): Map<string, KnownFunction[]> {
  const callers = new Map<string, KnownFunction[]>();
  const names = new Set(all.map(({ fact }) => fact.name));
  for (const known of all)
    for (const name of known.fact.calls.filter((called) => names.has(called)))
      cached(callers, name, (): KnownFunction[] => []).push(known);
  return callers;
}

function facadeOf({ file, packageName }: FileFacts): string {
  return qualify(packageName, file.slice(file.lastIndexOf('/') + 1).replace(/\.kt$/, 'Kt'));
}
