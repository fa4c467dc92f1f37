import type { Flag } from '../engine/flags';
import type { Span } from '../text/span';
import type { FlagUse, Start } from './start';

// What one file says, as plain data. Names are as written: only the linker sees enough to resolve them.

/** What code does to an intent's flags: it keeps or drops those it had, then removes some, then adds some. */
export interface FlagEdit {
  keeps: boolean;
  removed: Flag[];
  added: FlagUse[];
}

export interface ClassUse {
  kind: 'class';
  name: string;
}

export type Origin =
  | { kind: 'new-intent' }
  | ClassUse
  | { kind: 'class-string'; name: string }
  | { kind: 'own-class' }
  | { kind: 'parameter'; name: string }
  /** The `this` of an extension function. */
  | { kind: 'subject' }
  | { kind: 'call'; call: Call }
  | { kind: 'unknown' };

/** One thing that an intent or a class may be, on one path through a function. */
export interface Variant {
  origin: Origin;
  /** The class that was set since; null if none was. */
  target: Variant[] | null;
  /** Null once the intent has escaped. */
  flags: FlagEdit | null;
}

export interface Argument {
  /** Set for a named argument. */
  name: string | null;
  value: Variant[];
}

export type CallReceiver =
  | { kind: 'implicit' }
  /** `Type.call()`, or a call on a value of that declared type. */
  | { kind: 'type'; name: string }
  /** A value of unknown type, on which only an extension function can be recognised. */
  | { kind: 'value' };

export interface Call {
  receiver: CallReceiver;
  /** What the call is made on, if that may be an intent. */
  subject: Variant[];
  name: string;
  args: Argument[];
  typeArgs: ClassUse[];
}

export type ContextFact =
  | { kind: Start['context'] }
  | { kind: 'typed'; type: string }
  /** The first of these classes, innermost first, that can start an activity. Unsure inside a foreign lambda. */
  | { kind: 'this'; classes: string[]; isSure: boolean }
  /** The first parameter of `onReceive`. */
  | { kind: 'received' };

/** A call's place in the run of its function. */
export interface Moment {
  finishes: boolean;
  onOpening: boolean;
  /** Made by a callback or a PendingIntent, and so not while the function runs. */
  isDeferred: boolean;
}

export interface StartFact extends Moment {
  span: Span;
  via: Start['via'];
  context: ContextFact;
  intent: Variant[];
  /** Set for a `launch` that is a start only if its argument turns out to be an intent. */
  needsProof: boolean;
}

export interface CallFact extends Moment {
  call: Call;
}

export interface Parameter {
  name: string;
  type: string | null;
  arity: 'required' | 'optional' | 'many';
}

export interface FunctionFact {
  /** Empty for an initializer. */
  name: string;
  /** The full name of its class. A companion's members count as its class's. */
  owner: string | null;
  isExtension: boolean;
  isStatic: boolean;
  parameters: Parameter[];
  typeParameters: string[];
  /** Whether it may change the flags of an intent that is its first argument. */
  changesParameter: boolean;
  returns: Variant[];
  starts: StartFact[];
  /** Calls that are handed a context, a class or an intent, and so may be to a helper or a factory. */
  calls: CallFact[];
}

export interface ClassFact {
  /** Full, with dots between nested names. */
  name: string;
  outer: string | null;
  superclass: string | null;
  isInterface: boolean;
  methods: string[];
  consultsTaskRoot: boolean;
  /** The fragments that it constructs. */
  creates: string[];
}

export interface FileFacts {
  file: string;
  packageName: string;
  /** Full names by the name that the file uses. */
  imports: Map<string, string>;
  wildcards: string[];
  classes: ClassFact[];
  functions: FunctionFact[];
  /** The simple names of the classes that it may register as receivers. */
  registrable: string[];
}

export function noFacts(file: string): FileFacts {
  return {
    file,
    packageName: '',
    imports: new Map(),
    wildcards: [],
    classes: [],
    functions: [],
    registrable: [],
  };
}

export function qualify(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
