import type { Span } from '../../text/span';

export type Primitive = string | number | boolean | null;

export interface Parameter {
  name: string;
  fallback?: Node;
  /** True for `vararg` and `...`. */
  isRest?: boolean;
  /** Set if it takes a lambda with a receiver: how many parameters that has. */
  receiverArity?: number;
}

/** An enum's entry, or the class that another extends. */
export interface Construction {
  name: string;
  args: Node[];
  hasNamed: boolean;
}

/** A lambda, or with a name a function. */
interface FunctionShape {
  kind: 'closure';
  name?: string;
  parameters: Parameter[];
  /** The type that an extension extends. */
  receiverType?: string;
  receiverArity?: number;
  typeParameter?: string;
  /** True for a property's `get()`, which is called without parentheses. */
  isGetter?: boolean;
  body: () => Node[];
}

interface CallShape {
  kind: 'call';
  target: Node | null;
  name: string;
  args: Node[];
  /** The simple name in `f<Type>()`, `f(Type::class.java)` or `f(Type.class)`. */
  type?: string;
  /** Whether the last map among the arguments stands for Kotlin's named ones. */
  hasNamed?: boolean;
}

interface ClassShape {
  kind: 'class';
  name: string;
  isObject: boolean;
  parameters: Parameter[];
  base: Construction | null;
  entries: Construction[];
  body: () => Node[];
}

/** The part of Groovy, Kotlin and Java that builds use. Statements are expressions too. */
export type Shape =
  | { kind: 'literal'; value: Primitive }
  | { kind: 'template'; parts: (string | Node)[] }
  | { kind: 'list'; items: Node[] }
  | { kind: 'map'; entries: [key: Node, value: Node][] }
  | { kind: 'name'; name: string }
  | { kind: 'member'; target: Node; key: Node }
  | CallShape
  | FunctionShape
  | ClassShape
  | { kind: 'is'; value: Node; type: string }
  | { kind: 'binary'; operator: string; left: Node; right: Node }
  | { kind: 'assign'; operator: string; target: Node; value: Node }
  | { kind: 'declare'; name: string; value: Node; hoisted: boolean }
  | { kind: 'if'; condition: Node; then: Node; otherwise: Node | null }
  | { kind: 'block'; body: () => Node[] }
  | { kind: 'for'; items: Node; each: Node }
  | { kind: 'return'; value: Node | null }
  /** Code that may run any number of times, or in part: a loop, a `try`, a `switch`. Its own value is unknown. */
  | { kind: 'opaque'; inner: Node[] };

export type Node = Shape & Span;
export type NodeOf<K extends Node['kind']> = Extract<Node, { kind: K }>;

export interface Script {
  file: string;
  text: string;
  kotlin: boolean;
  balanced: boolean;
  body: Node[];
}
