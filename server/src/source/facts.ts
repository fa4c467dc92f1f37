import type { Span } from '../text/span';
import type { Code, Parameter } from './code';

// What one file says, as plain data. Names are as written: only the linker sees enough to resolve them.

export interface FunctionCode {
  parameters: Parameter[];
  typeParameters: string[];
  /** The type that a Kotlin extension extends. */
  extended: string | null;
  /** Null if it is abstract. */
  body: Code | null;
}

/** A function, or other code of a class, that may bear on navigation. */
export interface FunctionFact extends FunctionCode {
  role: 'function' | 'property' | 'constructor' | 'initializer';
  name: string;
  /** Where its name stands in the file. */
  span: Span;
  /** The full name of its class. A companion's members count as its class's. */
  owner: string | null;
  isStatic: boolean;
  isOverride: boolean;
  /** What the spans in its code count from. */
  offset: number;
  /** It has a syntax error, which may hide anything. */
  isBroken: boolean;
  /** The names that it may call. */
  calls: string[];
  /** It may matter by itself, and not only for what it calls. */
  isDirect: boolean;
}

export interface FieldFact {
  name: string;
  owner: string | null;
  type: string | null;
  isFinal: boolean;
  /** Its place among the parameters of a Kotlin primary constructor. */
  position: number | null;
}

export interface ClassFact {
  /** Full, with dots between nested names. */
  name: string;
  span: Span;
  outer: string | null;
  superclass: string | null;
  interfaces: string[];
  /** Whether it hands a layout to its superclass's constructor. */
  hasLayout: boolean;
  /** All of them, whether they were read or not. */
  methods: string[];
  /** The classes that it may construct. */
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
  fields: FieldFact[];
  /** The contract of each result launcher, by the launcher's name. Null where one name has two. */
  contracts: Map<string, string | null>;
  /** The simple names of the classes that it may register as receivers. */
  registrable: string[];
  /** Whether it deals with a field that the user types in. */
  takesText: boolean;
}

/** Stands for the type of a context that is known to be the application's. */
export const APPLICATION = 'android.app.Application';

export function noFacts(file: string): FileFacts {
  return {
    file,
    packageName: '',
    imports: new Map(),
    wildcards: [],
    classes: [],
    functions: [],
    fields: [],
    contracts: new Map(),
    registrable: [],
    takesText: false,
  };
}

export function qualify(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function isKotlin(file: string): boolean {
  return !file.endsWith('.java');
}
