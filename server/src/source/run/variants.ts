import type { FlagUse, Sent } from '../start';
import type { Naming } from './events';
import { ANY, both, union, whichever, type Terms } from './terms';

/** One thing that an intent may be, and on which paths. */
export interface Variant extends Omit<Sent, 'argument'> {
  terms: Terms;
  namings: readonly Naming[];
}

export const UNREAD: Variant = {
  aim: 'unknown',
  target: null,
  flags: null,
  action: '?',
  categories: [],
  hasData: false,
  extras: [],
  varies: false,
  passesOn: false,
  terms: ANY,
  namings: [],
};
export const INCOMING: readonly Variant[] = [{ ...UNREAD, hasData: true, extras: ['?'], varies: true, passesOn: true }];
export const FOREIGN: readonly Variant[] = [UNREAD];
const MAX_VARIANTS = 48;

/** Equal for the same flags, in any order and wherever they are written. */
export function flagsKey(flags: readonly FlagUse[] | null): string {
  return flags ? String(flags.map((use) => use.flag).sort()) : '?';
}

/** Merges variants that differ only in what they carry. */
export function mergeVariants(variants: readonly Variant[]): readonly Variant[] {
  if (variants.length < 2) return variants;
  const merged = new Map<string, Variant>();
  for (const variant of variants) {
    const key = `${variant.aim} ${variant.target ?? ''} ${variant.action ?? ''} ${flagsKey(variant.flags)}`;
    const twin = merged.get(key);
    merged.set(
      key,
      !twin
        ? variant
        : {
            ...twin,
            categories: union(twin.categories, variant.categories),
            hasData: twin.hasData || variant.hasData,
            extras: union(twin.extras, variant.extras),
            varies: twin.varies || variant.varies,
            passesOn: twin.passesOn || variant.passesOn,
            terms: whichever(twin.terms, variant.terms),
            namings: union(twin.namings, variant.namings),
          },
    );
  }
  return merged.size > MAX_VARIANTS ? FOREIGN : [...merged.values()];
}

/** The variants that are possible under some terms, and marked with them. */
export function under(variants: readonly Variant[], given: Terms): Variant[] {
  const possible: Variant[] = [];
  for (const variant of variants) {
    const terms = both(variant.terms, given);
    if (terms) possible.push(terms === variant.terms ? variant : { ...variant, terms });
  }
  return possible;
}
