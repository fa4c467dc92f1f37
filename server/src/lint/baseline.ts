import { classOf } from '../manifest/app';
import type { Config } from '../project/config';
import type { Project } from '../project/project';
import { groupBy } from '../text/collections';
import type { Files } from '../text/files';
import { attempt, InputError, messageOf, orNull } from '../text/input-error';
import { ancestors, child, dirname, relative, resolve } from '../text/paths';
import { isFileOf } from './app-files';
import type { Finding } from './finding';

export const BASELINE_FILE = '.backstack-baseline.json';

/** How many findings of one kind are accepted. It holds no line number, so edits elsewhere change nothing. */
interface Entry {
  rule: string;
  /** Relative to the baseline. */
  file: string;
  activity: string | null;
  count: number;
}

export interface Baseline {
  file: string;
  entries: readonly Entry[];
  /** Top-level keys that no baseline has. */
  strangeKeys: string[];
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
  const strangeKeys = Object.keys(data).filter((key) => key !== 'version' && key !== 'findings');
  return { file, entries: data.findings, strangeKeys };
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

/** An alias and its target are one screen. */
function isAbout({ app }: Project, { activity }: Finding, name: string | null): boolean {
  const named = app.activities.find((one) => one.name === name);
  return !!activity && !!named && classOf(named) === classOf(activity);
}

/**
 * Those of an app's findings that a baseline accepts. An entry that its own file has no use for accepts the same rule
 * and activity elsewhere in the app, since the cause may have moved from an attribute to a call.
 */
export function acceptedBy({ file, entries }: Baseline, project: Project, findings: readonly Finding[]): Set<Finding> {
  const left = new Map(entries.map((entry) => [keyOf(entry), { ...entry }]));
  const byRule = groupBy(left.values(), ({ rule }) => rule);
  const exact = (finding: Finding): Entry | undefined => left.get(keyOf(entryOf(file, finding)));
  const moved = (finding: Finding): Entry | undefined =>
    byRule
      .get(finding.rule)
      ?.find(
        (entry) =>
          entry.count > 0 &&
          isAbout(project, finding, entry.activity) &&
          isFileOf(project, resolve(dirname(file), entry.file)),
      );
  const accepted = new Set<Finding>();
  for (const entryFor of [exact, moved]) {
    for (const finding of findings) {
      const entry = accepted.has(finding) ? undefined : entryFor(finding);
      if (!entry || entry.count <= 0) continue;
      entry.count--;
      accepted.add(finding);
    }
  }
  return accepted;
}

/** What is at a path that a baseline is to be written to. Throws an InputError if that is anything else. */
export function baselineToReplace(files: Files, file: string): Baseline {
  const text = attempt(() => files.text(file));
  if (text === null || (typeof text === 'string' && !text.trim())) return { file, entries: [], strangeKeys: [] };
  const baseline = orNull(() => readBaseline(files, file));
  if (baseline && !baseline.strangeKeys.length) return baseline;
  throw new InputError(
    file,
    'This is not a baseline that Backstack wrote, so it was left as it is. Name another file, or delete this one.',
  );
}

/** The text that accepts some findings. Old entries stay, unless all the findings of their file are among these. */
export function printBaseline(
  { file, entries }: Baseline,
  findings: readonly Finding[],
  isSeenWhole: (file: string) => boolean,
): string {
  const old = new Map(entries.map((entry) => [keyOf(entry), entry]));
  const kept = new Map([...old].filter(([, entry]) => !isSeenWhole(resolve(dirname(file), entry.file))));
  const found = groupBy(
    findings.map((finding) => entryOf(file, finding)),
    keyOf,
  );
  for (const [key, [entry, ...more]] of found) {
    // A note that someone has added to an entry stays with it.
    if (entry)
      kept.set(key, { ...old.get(key), ...entry, count: Math.max(more.length + 1, kept.get(key)?.count ?? 0) });
  }
  const sorted = [...kept].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  return `${JSON.stringify({ version: 1, findings: sorted }, null, 2)}\n`;
}
