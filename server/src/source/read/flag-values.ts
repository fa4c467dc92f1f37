import { FLAG_BITS, flagNamed, type Flag } from '../../engine/flags';
import { placeIn, type Span } from '../../text/span';
import { simpleName, type FlagEdit } from '../facts';
import { NO_EDIT, chainEdits } from '../flag-edits';
import type { Run } from './run';
import { UNKNOWN, type FlagsValue, type Value } from './values';

const ACTIVITY_FLAGS = Object.keys(FLAG_BITS) as (keyof typeof FLAG_BITS)[];

export function flagsValue(run: Run, flags: readonly Flag[], span: Span): FlagsValue {
  const added = flags.map((flag) => ({ flag, place: placeIn(run.scope.file, span) }));
  return { kind: 'flags', edit: { keeps: false, removed: [], added }, of: null, isInverted: false };
}

export function flagsOfNumber(run: Run, bits: number, span: Span): Value {
  if (!Number.isInteger(bits) || bits < 0) return UNKNOWN;
  const flags = ACTIVITY_FLAGS.filter((flag) => bits & FLAG_BITS[flag]);
  return flagsValue(run, flags, span);
}

/** The value of one of Intent's constants, written in full, imported or aliased. */
export function flagsOfConstant(run: Run, written: string, span: Span): Value | undefined {
  const full = run.scope.imports.get(written) ?? written;
  if (!/^(?:(?:android\.content\.)?Intent(?:Compat)?\.)?FLAG_\w+$/.test(full)) return undefined;
  const name = simpleName(full);
  const flag = flagNamed(name);
  if (flag === undefined || (full === name && run.fieldType(name) !== undefined)) return undefined;
  if (!(flag in FLAG_BITS)) return flagsValue(run, [], span);
  return name.startsWith('FLAG_ACTIVITY_') ? flagsValue(run, [flag], span) : undefined;
}

export function currentFlags(run: Run, intent: Value): Value {
  if (intent.kind !== 'object' || intent.cells.length > 1) return UNKNOWN;
  return { kind: 'flags', edit: NO_EDIT, of: run.state.variantsOf(intent), isInverted: false };
}

function isPlain(value: Value): value is FlagsValue {
  return value.kind === 'flags' && !value.of && !value.isInverted;
}

export function adding(value: Value): FlagEdit | null {
  return isPlain(value) ? { ...value.edit, keeps: true, removed: [] } : null;
}

export function removing(value: Value): FlagEdit | null {
  return isPlain(value) ? { keeps: true, removed: value.edit.added.map((use) => use.flag), added: [] } : null;
}

export function replacing(run: Run, intent: Value, value: Value): FlagEdit | null {
  if (value.kind !== 'flags' || value.isInverted) return null;
  return !value.of || value.of === run.state.variantsOf(intent) ? value.edit : null;
}

export function invert(value: Value): Value {
  return value.kind === 'flags' && !value.of ? { ...value, isInverted: !value.isInverted } : UNKNOWN;
}

export function combine(operator: 'or' | 'and', left: Value, right: Value): Value {
  if (left.kind !== 'flags' || right.kind !== 'flags') return UNKNOWN;
  const [base, mask] = right.of || left.isInverted ? [right, left] : [left, right];
  const edit = operator === 'or' ? adding(mask) : removing(invert(mask));
  return edit && !base.isInverted ? { ...base, edit: chainEdits(base.edit, edit) } : UNKNOWN;
}
