import { behaviourOf } from '../behaviour/behaviour';
import type { Sources } from '../behaviour/model';
import { describeLevels, levelLabel, levelsBetween } from '../engine/versions';
import type { Finding } from '../lint/finding';
import { namesIn } from '../lint/witness-text';
import { HOME } from '../manifest/app';
import type { Project } from '../project/project';
import { describe, observedTasks } from '../scenario/check';
import type { Names } from '../scenario/names';
import { printScenario } from '../scenario/print';
import { relative } from '../text/paths';
import { count, listOf } from '../text/prose';
import { HOW_TO_LOG, type Capture } from './capture';
import { compare, describeComparison, type Compared } from './compare';
import { drawDump, drawLog } from './draw';
import { allTasks, isTaskOf, type Dump, type DumpedTask } from './dump';
import { matchFindings, type Match } from './match-findings';
import type { Logged } from './read-log';
import { replayLog, type Replay } from './replay-log';
import { installedId, likeliestId } from './subject';

export interface ImportOptions {
  /** The app's on the phone, where the user gave it. */
  applicationId?: string;
  api?: number;
  /** Whether to keep other apps' tasks and starts. */
  showsAll?: boolean;
}

/** A capture, narrowed to one app and explained as far as that app's manifest allows. */
export interface Imported {
  applicationId: string | null;
  levels: Capture['levels'];
  dumps: Dump[];
  log: Logged[];
  /** How many tasks and starts of other apps are not in those. */
  leftOut: { tasks: number; starts: number };
  /** Null without a log, or without the app's manifest. */
  explained: { project: Project; replay: Replay; matches: Match[]; compared: Compared[] } | null;
}

export const TITLE = 'From a log';

/** The first of some apps that the capture is about. With an applicationId from the user, a lone app is taken for it. */
export function projectIn(capture: Capture, projects: readonly Project[], applicationId?: string): Project | undefined {
  const isNamed = ({ app }: Project): boolean => installedId(capture, app) === (applicationId ?? app.applicationId);
  const isThere = ({ app }: Project): boolean => !applicationId && installedId(capture, app) !== undefined;
  const lone = applicationId && projects.length === 1 ? projects[0] : undefined;
  return projects.find(isNamed) ?? projects.find(isThere) ?? lone;
}

function narrow({ dumps, log }: Capture, applicationId: string | null): Pick<Imported, 'dumps' | 'log' | 'leftOut'> {
  const isKept = (task: DumpedTask): boolean => !applicationId || task.isHome || isTaskOf(applicationId, task);
  const only = (tasks: DumpedTask[] | null): DumpedTask[] | null => tasks?.filter(isKept) ?? null;
  const kept = log.filter((one) => {
    const { component } = one.kind === 'start' ? one.intent : one;
    const isHome = one.kind === 'start' && one.intent.categories?.includes(HOME);
    return !applicationId || component?.applicationId === applicationId || isHome;
  });
  const starts = (list: readonly Logged[]): number => list.filter(({ kind }) => kind === 'start').length;
  const others = dumps.flatMap(allTasks).filter((task) => !isKept(task));
  return {
    dumps: dumps.map(({ tasks, recents, cards }) => ({
      tasks: only(tasks),
      recents: only(recents),
      cards: only(cards),
    })),
    log: kept,
    leftOut: { tasks: new Set(others.map(({ id }) => id)).size, starts: starts(log) - starts(kept) },
  };
}

export function importCapture(
  capture: Capture,
  linted: { context: Sources; findings: readonly Finding[] } | undefined,
  options: ImportOptions,
): Imported {
  const applicationId =
    options.applicationId ??
    (linted && installedId(capture, linted.context.project.app)) ??
    likeliestId(capture) ??
    null;
  const levels = options.api ? { first: options.api, last: options.api } : capture.levels;
  const imported = {
    applicationId,
    levels,
    ...narrow(capture, options.showsAll ? null : applicationId),
    explained: null,
  };
  if (!linted || !applicationId) return imported;

  const { context, findings } = linted;
  const { project } = context;
  const replay = replayLog(capture, behaviourOf(context), applicationId, levels.last);
  const device = replay.steps.at(-1)?.outcome.device;
  if (!device) return imported;
  const dump = capture.dumps.at(-1);
  const compared = dump ? compare(device, namesIn(project), dump, applicationId) : [];
  return {
    ...imported,
    explained: { project, replay, matches: matchFindings(project.app, replay, findings), compared },
  };
}

/** A line break in a user's text must not end the comment. */
function comment(text: string): string {
  return `# ${text.replace(/[\r\n\u2028\u2029]/g, ' ')}`.trimEnd();
}

function stepLines({ steps, skipped }: Replay, names: Names): string[] {
  const taken = steps.map(({ action, line, guess, outcome }) => ({
    line,
    texts: [
      `${names.print(action)}  ${comment(guess ? `Guessed from line ${line}. ${guess}` : `Line ${line}`)}`,
      ...outcome.reasons.map(({ text }) => `  ${comment(text)}`),
      `  ${comment(`tasks ${describe(observedTasks(outcome.device), names)}`)}`,
    ],
  }));
  const notes = skipped.map(({ line, why }) => ({ line, texts: [comment(`Line ${line} is left out. ${why}`)] }));
  return [...taken, ...notes].sort((a, b) => a.line - b.line).flatMap(({ texts }) => texts);
}

function describeMatch({ finding, line, then }: Match, names: Names): string[] {
  const rest = then.length ? `, if followed by: ${then.map((action) => names.print(action)).join(', ')}` : '';
  return [`Matches ${finding.rule} at line ${line}${rest}.`, `  ${finding.message}`];
}

function describeCapture({ applicationId, levels, dumps, log, leftOut }: Imported, howToSeeAll: string): string[] {
  const others = [
    leftOut.tasks ? count(leftOut.tasks, 'task') : [],
    leftOut.starts ? count(leftOut.starts, 'start') : [],
  ].flat();
  const { first, last } = levels;
  const version = first === last ? levelLabel(last) : `${describeLevels(levelsBetween(first, last))}, by its wording`;
  return [
    `${applicationId ?? 'No app'}, on ${version}`,
    ...(log.length ? ['', ...drawLog(log, applicationId)] : []),
    ...dumps.flatMap((dump, index) => [
      '',
      ...(dumps.length > 1 ? [`Dump ${index + 1} of ${dumps.length}`] : []),
      ...drawDump(dump, applicationId),
    ]),
    ...(others.length ? ['', `Left out: ${listOf(others)} of other apps. ${howToSeeAll}`.trimEnd()] : []),
  ];
}

/** With a replay, this is a scenario file for `folder`, and all else is in its comments. */
export function describeImport(imported: Imported, folder: string, howToSeeAll = ''): string[] {
  const seen = describeCapture(imported, howToSeeAll);
  if (!imported.explained) return seen;
  const { project, replay, matches, compared } = imported.explained;
  const names = namesIn(project);
  const hasFinishes = imported.log.some(({ kind }) => kind === 'finish');
  const unlogged = [
    'START lines do not show Back, nor every finish(). Add those steps, or take the log with:',
    `  ${HOW_TO_LOG}`,
  ];
  const notes = [
    seen,
    ...matches.map((match) => describeMatch(match, names)),
    ...(matches.length ? [] : [['It matches no finding.']]),
    ...(compared.length ? [describeComparison(compared)] : []),
    ...(hasFinishes ? [] : [unlogged]),
  ];
  const scenario = printScenario({
    name: TITLE,
    manifests: [relative(folder, project.opened.file)],
    variant: project.module.variant?.name ?? null,
    levels: [replay.api],
    lines: stepLines(replay, names),
  });
  return [...notes.flatMap((note) => [...note.map(comment), '']), ...scenario.trimEnd().split('\n')];
}
