import type { Place } from '../../text/span';
import type { Node, NodeOf, Primitive, Script } from './syntax';

export interface Scalar {
  kind: 'scalar';
  value: Primitive;
  place: Place;
}

export interface Unknown {
  kind: 'unknown';
  note: string;
  place: Place | null;
  /** What a text is known to start with. */
  prefix?: string;
}

export interface MapValue {
  kind: 'map';
  entries: Map<string, Value>;
  /** Set if it may hold more than `entries`. */
  gap: Unknown | null;
}

export interface Closure {
  kind: 'closure';
  node: NodeOf<'closure'>;
  scope: Scope;
  /** Set if it is typed as a lambda with a receiver: how many parameters it has. */
  receiverArity?: number;
}

export interface Variable {
  value: Value;
  /** How many unsettled conditions surrounded its declaration. A write under more of them may not happen. */
  uncertainty: number;
}

export interface Scope {
  script: Script;
  parent: Scope | null;
  variables: Map<string, Variable>;
  /** What bare names are looked up on, innermost first. */
  receivers: DslObject[];
  /** Kotlin's `this`. */
  self: Value | undefined;
}

/** A part of Gradle's model. Each method answers undefined, or false, for a name that is not its own. */
export interface DslObject {
  kind: 'object';
  get?(name: string, site: Site): Value | undefined;
  set?(name: string, value: Value, site: Site): boolean;
  call?(name: string, args: Value[], site: Site): Value | undefined;
  /** The functions of this name that its source declares, extensions and getters among them. */
  functions?(name: string): Closure[];
  /** Set if it is a class. */
  construct?(args: Value[], site: Site): DslObject;
  /** Whether it has the type of this simple name; undefined if that is not known. */
  isA?(type: string): boolean | undefined;
  /** Set if it is an enum's entry: its name. */
  constant?: string;
  /** True if an unknown object that is configured inside it can hardly be another block of settings. */
  isInnermost?: boolean;
  /** Set if it is a provider: what it stands for where a value is wanted. */
  provided?(): Value | undefined;
  /** True if any `name { }` directly inside it declares an element. Those nested deeper must not. */
  takesAnyName?: boolean;
  /** Set if it stands for a project: `:feature:login`. */
  projectPath?: string;
}

export type Value =
  | Scalar
  | Unknown
  | MapValue
  | Closure
  | DslObject
  /** An unknown item may stand for any number of items. */
  | { kind: 'list'; items: Value[] }
  | { kind: 'file'; path: string };

/** The expression being evaluated, as the model sees it. */
export interface Site {
  readonly place: Place;
  readonly source: string;
  /** False in code that may not run. */
  readonly certain: boolean;
  readonly scope: Scope;
  /** For a call, the type that it names. */
  readonly type: string | undefined;
  /** For a call, whether the last map among its arguments stands for Kotlin's named ones. */
  readonly hasNamed: boolean;
  unknown(): Unknown;
  scalar(value: Primitive): Value;
  evaluate(node: Node, scope: Scope): Value;
  run(closure: Closure, receiver: Value | null, args: Value[]): Value;
  uncertainly(work: () => void): void;
}

export const NOTHING: Value = { kind: 'unknown', note: 'it is given no value', place: null };

export function textOf(value: Value | undefined): string | null {
  if (value?.kind === 'file') return value.path;
  if (value?.kind === 'object') return value.constant ?? null;
  return value?.kind === 'scalar' && value.value !== null ? String(value.value) : null;
}

export function unwrapped(value: Value): Value {
  return (value.kind === 'object' ? value.provided?.() : undefined) ?? value;
}

/** Groovy's truth; null if it is unknown. */
export function truthOf(value: Value): boolean | null {
  return value.kind === 'scalar' ? Boolean(value.value) : null;
}

export function isNull(value: Value): boolean {
  return value.kind === 'scalar' && value.value === null;
}

export function closureIn(args: Value[]): Closure | null {
  const last = args.at(-1);
  return last?.kind === 'closure' ? last : null;
}

/** `f(a, b)` and `f([a, b])` alike. */
export function itemsOf(args: Value[]): Value[] {
  return args.flatMap((value) => (value.kind === 'list' ? value.items : [value]));
}

export function emptyMap(): MapValue {
  return { kind: 'map', entries: new Map(), gap: null };
}

/** What something holds after a write that may not have happened. */
export function afterWrite(old: Value | undefined, value: Value, site: Site, certain = site.certain): Value {
  if (certain) return value;
  if (old?.kind === 'scalar' && value.kind === 'scalar' && old.value === value.value) return old;
  return { kind: 'unknown', note: 'it is set under a condition', place: site.place };
}

export function put(map: MapValue, key: Value, value: Value, site: Site): void {
  const name = textOf(key);
  if (name === null) spoil(map, site.unknown());
  else map.entries.set(name, afterWrite(map.entries.get(name), value, site));
}

/** Takes a map, or one of Kotlin's `key to value` pairs. */
export function putAll(map: MapValue, source: Value, site: Site): void {
  const [key, value, extra] = source.kind === 'list' ? source.items : [];
  if (key?.kind === 'scalar' && value && !extra) return put(map, key, value, site);
  if (source.kind !== 'map') return spoil(map, source.kind === 'unknown' ? source : site.unknown());
  const entries = [...source.entries];
  if (source.gap) spoil(map, source.gap);
  for (const [name, each] of entries) put(map, site.scalar(name), each, site);
}

export function copyOf(map: MapValue): MapValue {
  return { ...map, entries: new Map(map.entries) };
}

/** For a change that may have touched any key. */
export function spoil(map: MapValue, cause: Unknown): void {
  map.gap = cause;
  for (const key of map.entries.keys()) map.entries.set(key, cause);
}
