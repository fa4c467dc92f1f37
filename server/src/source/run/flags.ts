import { FLAG_BITS, flagNamed, type Flag } from '../../engine/flags';
import { uniqueBy } from '../../text/collections';
import type { Place } from '../../text/span';
import type { FlagUse } from '../start';
import { mapValue, unknown, type FlagsValue, type Value } from './values';

const ACTIVITY_FLAGS = Object.keys(FLAG_BITS) as (keyof typeof FLAG_BITS)[];

export function flagsValue(flags: readonly Flag[], place: Place): FlagsValue {
  return { kind: 'flags', added: flags.map((flag) => ({ flag, place })), removed: [], of: null, isInverted: false };
}

/** The value of one of Intent's constants, by its simple name. */
export function flagsOfConstant(name: string, place: Place): Value | undefined {
  const flag = name.startsWith('FLAG_') ? flagNamed(name) : undefined;
  if (flag === undefined) return undefined;
  if (!(flag in FLAG_BITS)) return flagsValue([], place);
  return name.startsWith('FLAG_ACTIVITY_') ? flagsValue([flag], place) : undefined;
}

export function asFlags(value: Value): FlagsValue | undefined {
  if (value.kind === 'flags') return value;
  if (value.kind !== 'number' || !Number.isInteger(value.value) || value.value < 0) return undefined;
  return flagsValue(
    ACTIVITY_FLAGS.filter((flag) => value.value & FLAG_BITS[flag]),
    value.place,
  );
}

/** The flags of a value that is nothing but constants. */
export function plainFlags(value: Value): readonly FlagUse[] | undefined {
  const flags = asFlags(value);
  return flags && !flags.of && !flags.isInverted ? flags.added : undefined;
}

export function edited(flags: readonly FlagUse[], removed: readonly Flag[], added: readonly FlagUse[]): FlagUse[] {
  return uniqueBy([...flags.filter((use) => !removed.includes(use.flag)), ...added], (use) => use.flag);
}

export function invert(whole: Value): Value {
  return mapValue(whole, (value) => {
    const flags = asFlags(value);
    return flags && !flags.of ? { ...flags, isInverted: !flags.isInverted } : unknown();
  });
}

export function combine(operator: 'or' | 'and', first: Value, second: Value): Value {
  return mapValue(first, (left) => mapValue(second, (right) => combineTwo(operator, left, right)));
}

function combineTwo(operator: 'or' | 'and', first: Value, second: Value): Value {
  const [left, right] = [asFlags(first), asFlags(second)];
  const isBroughtToFront = [left, right].some(
    (flags) => flags?.added.length === 1 && flags.added[0]?.flag === 'BROUGHT_TO_FRONT',
  );
  if (operator === 'and' && isBroughtToFront) return { kind: 'given', what: 'brought-to-front' };
  // No flag that chooses a task gets through this mask, whatever the other side holds.
  const narrow = [first, second]
    .map(plainFlags)
    .some((mask) => mask?.every(({ flag }) => flag === 'LAUNCHED_FROM_HISTORY'));
  if (operator === 'and' && narrow) return { kind: 'flags', added: [], removed: [], of: null, isInverted: false };
  if (!left || !right) return unknown();
  const [base, mask] = right.of || left.isInverted ? [right, left] : [left, right];
  if (base.isInverted || mask.of || mask.isInverted !== (operator === 'and')) return unknown();
  if (operator === 'or') return { ...base, added: edited(base.added, [], mask.added) };
  const removed = mask.added.map((use) => use.flag);
  return { ...base, added: edited(base.added, removed, []), removed: [...base.removed, ...removed] };
}
