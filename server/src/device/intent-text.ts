import { FLAG_BITS, type Flag } from '../engine/flags';
import type { IntentContent } from '../engine/intent';

export interface Component {
  applicationId: string;
  /** The full class name. */
  name: string;
}

/** An intent as a phone printed it. */
export interface SeenIntent extends IntentContent {
  component: Component | null;
  bits: number;
}

const PRINTED_BITS: Partial<Record<Flag, number>> = {
  ...FLAG_BITS,
  GRANT_READ_URI_PERMISSION: 0x1,
  GRANT_WRITE_URI_PERMISSION: 0x2,
  FROM_BACKGROUND: 0x4,
  DEBUG_LOG_RESOLUTION: 0x8,
  EXCLUDE_STOPPED_PACKAGES: 0x10,
  INCLUDE_STOPPED_PACKAGES: 0x20,
  GRANT_PERSISTABLE_URI_PERMISSION: 0x40,
  GRANT_PREFIX_URI_PERMISSION: 0x80,
  DIRECT_BOOT_AUTO: 0x100,
};

export function flagsIn(bits: number): Flag[] {
  return (Object.keys(PRINTED_BITS) as Flag[]).filter((flag) => bits & (PRINTED_BITS[flag] ?? 0));
}

export function bitsOf(flags: readonly Flag[]): number {
  return flags.reduce((bits, flag) => bits | (PRINTED_BITS[flag] ?? 0), 0);
}

export function hex(bits: number): string {
  return `0x${(bits >>> 0).toString(16)}`;
}

/** The flags by name, then any bits that have none. */
export function flagWords(bits: number): string[] {
  const flags = flagsIn(bits);
  const unnamed = bits & ~bitsOf(flags);
  return unnamed ? [...flags, hex(unnamed)] : flags;
}

/** Reads `com.example/.Main` (ComponentName.flattenToShortString), and the long form that Samsung's phones print. */
export function readComponent(text: string): Component | null {
  const [, applicationId, name] = /^(?:ComponentInfo\{)?([^\s/{}]+)\/([^\s/{},\]]+)/.exec(text) ?? [];
  if (!applicationId || !name) return null;
  return { applicationId, name: name.startsWith('.') ? applicationId + name : name };
}

/** What follows an intent's own fields, and may hold fields of the same names. */
const NESTED = / (?:clip=|sel=|org=|\(has )/;
/** Any name, since vendors add fields of their own. */
const FIELD = /(?:^|\s)(\w+)=/;

/** Reads what stands between an intent's braces (Intent.toShortString). A URI may hold spaces. */
export function readIntent(text: string): SeenIntent {
  const [, ...parts] = (text.split(NESTED, 1)[0] ?? '').split(FIELD);
  const fields = new Map<string, string>();
  for (let at = 0; at < parts.length; at += 2) fields.set(parts[at] ?? '', parts[at + 1]?.trim() ?? '');
  const field = (key: string): string | undefined =>
    /^(?:null)?$/.test(fields.get(key) ?? '') ? undefined : fields.get(key);
  return {
    action: field('act'),
    categories: field('cat')?.match(/[^[\],\s]+/g) ?? undefined,
    data: field('dat'),
    type: field('typ'),
    component: readComponent(field('cmp') ?? ''),
    bits: parseInt(field('flg') ?? '', 16) | 0,
  };
}
