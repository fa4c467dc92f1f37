import type { Flag } from '../../engine/flags';
import type { Place, Span } from '../../text/span';
import type { LambdaCode } from '../code';
import type { FieldFact } from '../facts';
import type { KnownFunction } from '../link/functions';
import type { FlagUse } from '../start';
import type { Naming, Sending } from './events';
import { ANY, both, whichever, type Terms } from './terms';
import type { Variant } from './variants';

/** Anything with an identity. If it is an intent, what is known of it lives in the `State`. */
export interface Thing {
  kind: 'thing';
  /** The full name of its class, where that can be told. */
  type: string | null;
  /** Its class is `type` itself, and no subclass. */
  isExact?: boolean;
  /** It is the object whose callback is running. */
  isSelf?: boolean;
  /** It is `this` inside a lambda that may have another receiver. */
  isDoubtful?: boolean;
  /** The fields of an object that was constructed in view. */
  fields?: Map<FieldFact, Variable>;
  /** It is the intent that opened the screen, or the one handed to `onNewIntent`. */
  incoming?: 'first' | 'new';
}

export interface FlagsValue {
  kind: 'flags';
  added: readonly FlagUse[];
  removed: readonly Flag[];
  /** For `intent.flags or X`: the intent as it was when its flags were read. */
  of: readonly Variant[] | null;
  /** A mask made by `~` or `inv()`. */
  isInverted: boolean;
}

export interface TextValue {
  kind: 'text';
  text: string | null;
  /** The constant through which it was reached. */
  name: string | null;
  naming?: Naming;
}

export interface ClassValue {
  kind: 'class';
  /** The declared activity, if it is one. */
  target: string | null;
  /** It is the component of the app's launch intent. */
  isLauncher?: boolean;
  naming?: Naming;
}

/** Something that the platform decides, whose tests mean something to a guard. */
export interface Given {
  kind: 'given';
  what: 'action' | 'payload' | 'task-root' | 'brought-to-front' | 'saved-state' | 'api' | 'package' | 'up';
  /** For an extra, its key, and what the getter returns without it. */
  key?: string;
  absent?: Value | undefined;
}

export interface Closure {
  kind: 'closure';
  code: LambdaCode;
  env: Env;
  /** The call that it was written for, which `return@label` names. */
  label: string | null;
  takesReceiver: boolean;
  hasRun: boolean;
}

export interface ListValue {
  kind: 'list';
  items: readonly Value[];
  /** Set once a TaskStackBuilder has been asked for the declared parents. */
  hasParents?: boolean;
}

export interface Option {
  value: Value;
  terms: Terms;
}

export type Value =
  | Thing
  | FlagsValue
  | TextValue
  | ClassValue
  | Given
  | Closure
  | ListValue
  /** A name that leads to nothing in view: a class, a package or a library's constant. */
  | { kind: 'name'; name: string }
  | { kind: 'number'; value: number; place: Place }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'stack-builder'; context: Value; content: Variable; argument?: { env: Env; span: Span } }
  | { kind: 'custom-tab'; intent: Thing }
  | { kind: 'pending'; sendings: readonly Sending[] }
  | { kind: 'either'; options: readonly Option[] }
  /** `null`, a variable not yet set, or a path that has jumped away. */
  | { kind: 'none' };

export interface Variable {
  /** Its value until it is assigned. */
  initial: Value;
  type: string | null;
  /** How many callbacks and loops were open where it was declared. */
  depth: number;
}

/** What `this` may mean inside a function, besides its class. */
export type Receiver =
  | { kind: 'value'; value: Value; label: string | null }
  /** A Kotlin lambda handed to unknown code, which may give it any receiver. */
  | { kind: 'foreign' }
  | { kind: 'anonymous'; mayBeContext: boolean };

/** Somewhere that a jump can land. */
export interface Landing {
  kind: 'function' | 'lambda' | 'loop' | 'switch';
  label: string | null;
}

/** What the names in a piece of code mean. A lambda keeps the one that it was written in. */
export interface Env {
  known: KnownFunction;
  self: Thing | null;
  typeArguments: ReadonlyMap<string, Value>;
  variables: Map<string, Variable>;
  parent: Env | null;
  /** Innermost first, as are the landings. */
  receivers: readonly Receiver[];
  landings: readonly Landing[];
}

export const NONE: Value = { kind: 'none' };
export const INTENT = 'android.content.Intent';
const MAX_OPTIONS = 48;

export function unknown(type: string | null = null): Thing {
  return { kind: 'thing', type };
}

export function optionsOf(value: Value): readonly Option[] {
  return value.kind === 'either' ? value.options : [{ value, terms: ANY }];
}

/** Everything other than null that a value may be. */
export function casesOf(value: Value): Value[] {
  if (value.kind !== 'either') return value.kind === 'none' ? [] : [value];
  return value.options.map((option) => option.value).filter(({ kind }) => kind !== 'none');
}

/** The one thing that a value is wherever it is not null. */
export function soleCase(value: Value): Value {
  if (value.kind !== 'either') return value;
  const [first = NONE, second] = casesOf(value);
  return second ? value : first;
}

function isSame(first: Value, second: Value): boolean {
  return first === second || (first.kind === 'boolean' && second.kind === 'boolean' && first.value === second.value);
}

/** One value for several paths. */
export function oneOf(options: readonly Option[]): Value {
  const flat: Option[] = [];
  for (const outer of options) {
    for (const inner of optionsOf(outer.value)) {
      const terms = both(outer.terms, inner.terms);
      if (!terms) continue;
      const twin = flat.find(({ value }) => isSame(value, inner.value));
      if (twin) twin.terms = whichever(twin.terms, terms);
      else flat.push({ value: inner.value, terms });
    }
  }
  if (flat.length > MAX_OPTIONS) return unknown();
  return flat.length > 1 ? { kind: 'either', options: flat } : (flat[0]?.value ?? NONE);
}

export function mapValue(value: Value, change: (each: Value) => Value): Value {
  if (value.kind !== 'either') return change(value);
  return oneOf(value.options.map((option) => ({ ...option, value: change(option.value) })));
}

/** How an action or a category is spelled: by its value, or failing that by its constant's name. */
export function spelling(value: Value): string {
  if (value.kind === 'text') return value.text ?? value.name ?? '?';
  return value.kind === 'name' ? (/\b[A-Z][A-Z\d_]+$/.exec(value.name)?.[0] ?? '?') : '?';
}

/** How the key of an extra is spelled: by its constant's name, or failing that by its value. */
export function keyOf(value: Value | undefined): string {
  if (!value) return '?';
  return value.kind === 'text' ? (value.name ?? value.text ?? '?') : spelling(value);
}
