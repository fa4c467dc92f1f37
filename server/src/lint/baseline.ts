import type { Config } from '../project/config';
import type { Files } from '../text/files';
import { groupBy } from '../text/collections';
import { InputError, messageOf } from '../text/input-error';
import { ancestors, child, dirname, relative, resolve } from '../text/paths';
import type { Finding } from './finding';

export const BASELINE_FILE = '.backstack-baseline.json';

interface Entry {
  rule: string;
  /** Relative to the baseline. */
  file: string;
  activity: string | null;
  count: number;
}

/** How many findings of each kind are accepted. No key holds a line number, so edits elsewhere change nothing. */
export interface Baseline {
  file: string;
  counts: ReadonlyMap<string, number>;
}

function keyOf({ rule, file, activity }: Omit<Entry, 'count'>): string {
  return JSON.stringify([file, rule, activity]);
}

function entryOf(baselineFile: string, { rule, place, activity }: Finding): Omit<Entry, 'count'> {
  return { rule, file: relative(dirname(baselineFile), place.file), activity: activity?.name ?? null };
}

function isEntry(value: unknown): value is Entry {
  const { rule, file, activity, count } = (value ?? {}) as Partial<Record<keyof Entry, unknown>>;
  const isNamed = activity === null || typeof activity === 'string';
  return typeof rule === 'string' && typeof file === 'string' && isNamed && Number.isInteger(count);
}

function parseBaseline(file: string, text: string): Baseline {
  let data: { version?: unknown; findings?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch (error) {
    throw new InputError(file, `This baseline is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`);
  }
  if (data?.version !== 1) throw new InputError(file, 'This is not a baseline of version 1.');
  if (!Array.isArray(data.findings) || !data.findings.every(isEntry)) {
    throw new InputError(file, 'Each of "findings" must have a rule, a file, an activity and a count.');
  }
  return { file, counts: new Map(data.findings.map((entry) => [keyOf(entry), entry.count])) };
}

/** The configured file, or else the nearest with the default name. */
export function baselineFileFor(files: Files, config: Config, path: string): string | undefined {
  if (config.baseline !== undefined) return resolve(config.folder, config.baseline);
  return ancestors(dirname(path))
    .map((folder) => child(folder, BASELINE_FILE))
    .find((file) => files.kind(file));
}

/** Throws an InputError if it cannot be used. */
export function readBaseline(files: Files, file: string): Baseline {
  const baseline = files.read(file, parseBaseline);
  if (!baseline) throw new InputError(file, 'There is no such baseline. Write one with lint --write-baseline.');
  return baseline;
}

export function beyondBaseline(baseline: Baseline, findings: readonly Finding[]): Finding[] {
  const left = new Map(baseline.counts);
  return findings.filter((finding) => {
    const key = keyOf(entryOf(baseline.file, finding));
    const allowed = left.get(key) ?? 0;
    left.set(key, allowed - 1);
    return allowed <= 0;
  });
}

export function printBaseline(file: string, findings: readonly Finding[]): string {
  const entries = findings.map((finding) => entryOf(file, finding));
  const groups = [...groupBy(entries, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
  const counted = groups.map(([, group]) => ({ ...group[0], count: group.length }));
  return `${JSON.stringify({ version: 1, findings: counted }, null, 2)}\n`;
}
