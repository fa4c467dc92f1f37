import { uniqueBy } from '../../text/collections';
import type { ContextFact, FlagEdit, Origin, Variant } from '../facts';
import { NO_EDIT, flagsKey } from '../flag-edits';

/** An object that may be an intent or a class. Variables share it; what is known of it lives in the `State`. */
export interface Cell {
  origin: Origin;
  /** How many lambdas and loops were open where it was made. */
  depth: number;
}

export interface FlagsValue {
  kind: 'flags';
  edit: FlagEdit;
  /** For `intent.flags or X`: the intent as it was when its flags were read. */
  of: Variant[] | null;
  /** A mask made by `~` or `inv()`. */
  isInverted: boolean;
}

export type Value =
  | FlagsValue
  | { kind: 'object'; cells: Cell[]; type: string | null }
  | { kind: 'context'; context: ContextFact }
  /** A name that is no local variable: a field, a class or a constant. */
  | { kind: 'name'; name: string }
  | { kind: 'string' }
  /** No value to speak of: `null`, a variable not yet set, or a path that has jumped away. */
  | { kind: 'none' }
  | { kind: 'unknown' };

export const UNKNOWN: Value = { kind: 'unknown' };
export const NONE: Value = { kind: 'none' };
export const UNKNOWN_VARIANT: Variant = { origin: { kind: 'unknown' }, target: null, flags: null };

const MAX_VARIANTS = 32;

export function variantOf(origin: Origin): Variant {
  return { origin, target: null, flags: NO_EDIT };
}

export function cellsOf(value: Value): Cell[] {
  return value.kind === 'object' ? value.cells : [];
}

/** Whether a value is text, judging a constant by its name. */
export function isText(value: Value): boolean {
  return value.kind === 'string' || (value.kind === 'name' && value.name.includes('ACTION'));
}

export function withoutFlags(variants: Variant[]): Variant[] {
  return variants.map((variant) => ({ ...variant, flags: null }));
}

function editKey({ flags }: Variant): string {
  return flags ? `${String(flags.keeps)} ${String(flags.removed)} ${flagsKey(flags.added)}` : '';
}

/** Joins two paths. Variants that differ only in their flags become one whose flags are unknown. */
export function joinVariants(first: Variant[], second: Variant[]): Variant[] {
  if (first === second) return first;
  const joined: Variant[] = [];
  for (const variant of [...first, ...second]) {
    const index = joined.findIndex(({ origin, target }) => origin === variant.origin && target === variant.target);
    const twin = joined[index];
    if (!twin) joined.push(variant);
    else if (editKey(twin) !== editKey(variant)) joined[index] = { ...twin, flags: null };
  }
  return joined.length > MAX_VARIANTS ? [UNKNOWN_VARIANT] : joined;
}

const UNKNOWN_CELL: Cell = { origin: UNKNOWN_VARIANT.origin, depth: Infinity };

export function joinValues(first: Value, second: Value): Value {
  if (first === second || second.kind === 'none') return first;
  if (first.kind === 'none') return second;
  if (isText(first) && isText(second)) return { kind: 'string' };
  if (first.kind !== 'object' && second.kind !== 'object') return UNKNOWN;
  const cells = [first, second].flatMap((value) => (value.kind === 'object' ? value.cells : [UNKNOWN_CELL]));
  const type = first.kind === 'object' && second.kind === 'object' && first.type === second.type ? first.type : null;
  return { kind: 'object', cells: uniqueBy(cells, (cell) => cell), type };
}
