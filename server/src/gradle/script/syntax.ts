import type { Span } from '../../text/span';

export type Primitive = string | number | boolean | null;

/** The part of Groovy and Kotlin that build files use. Statements are expressions too. */
export type Shape =
  | { kind: 'literal'; value: Primitive }
  | { kind: 'template'; parts: (string | Node)[] }
  | { kind: 'list'; items: Node[] }
  | { kind: 'map'; entries: [key: Node, value: Node][] }
  | { kind: 'name'; name: string }
  | { kind: 'member'; target: Node; key: Node }
  | { kind: 'call'; target: Node | null; name: string; args: Node[] }
  | { kind: 'closure'; parameters: string[]; isExtension?: boolean; body: () => Node[] }
  | { kind: 'binary'; operator: string; left: Node; right: Node }
  | { kind: 'assign'; operator: string; target: Node; value: Node }
  | { kind: 'declare'; name: string; value: Node; hoisted: boolean }
  | { kind: 'if'; condition: Node; then: Node; otherwise: Node | null }
  | { kind: 'block'; body: () => Node[] }
  | { kind: 'object'; body: () => Node[] }
  | { kind: 'return'; value: Node | null }
  /** Code that may run any number of times, or in part: a loop, a `try`, a `switch`. Its own value is unknown. */
  | { kind: 'opaque'; inner: Node[] };

export type Node = Shape & Span;
export type NodeOf<K extends Node['kind']> = Extract<Node, { kind: K }>;

export interface Script {
  file: string;
  text: string;
  balanced: boolean;
  body: Node[];
}
