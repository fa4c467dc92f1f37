import { simpleName } from '../manifest/app';
import { count } from '../text/prose';
import { componentsOf, type Dump, type DumpedActivity, type DumpedTask } from './dump';
import { flagsIn, flagWords, type Component, type SeenIntent } from './intent-text';
import type { Logged } from './read-log';

// A capture as plain text, with no simulation.

/** Another app's activity carries its applicationId. */
function label(component: Component, applicationId: string | null): string {
  const name = simpleName(component);
  return component.applicationId === applicationId ? name : `${component.applicationId}/${name}`;
}

function intentWords({ action, categories = [], data, type, bits }: SeenIntent): string[] {
  const short = (name: string): string => name.replace(/^android\.intent\.(?:action|category)\./, '');
  return [...[action ?? [], categories].flat().map(short), ...[data ?? [], type ?? []].flat(), ...flagWords(bits)];
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number): string => (widths?.[column] ? `${cell.padEnd(widths[column])}  ` : '');
  return rows.map((row) => `  ${row.map(pad).join('')}`.trimEnd());
}

function activityRow(activity: DumpedActivity, applicationId: string | null): string[] {
  const { component, state, launchMode, intent, startedBy } = activity;
  const caller = startedBy && startedBy !== component.applicationId ? [`from ${startedBy}`] : [];
  const mode = launchMode === 'standard' ? null : launchMode;
  const words = [...(intent ? intentWords(intent) : []), ...caller];
  return [label(component, applicationId), state ?? '', mode ?? '', words.join(' ')];
}

function drawTask(task: DumpedTask, applicationId: string | null): string[] {
  if (task.isHome && task.activities.every(({ component }) => component.applicationId !== applicationId))
    return ['Home'];
  const { id, affinity, base, isPinned, activities } = task;
  const traits = [`Task ${id}`, affinity ? `affinity ${affinity}` : [], isPinned ? 'in picture-in-picture' : []];
  const began = base?.component ? [label(base.component, applicationId), ...intentWords(base)] : [];
  return [
    traits.flat().join(', '),
    ...aligned(activities.toReversed().map((activity) => activityRow(activity, applicationId))),
    ...(began.length ? [`  begun by ${began.join(' ')}`] : []),
  ];
}

function cardRow({ cards }: Dump, task: DumpedTask, applicationId: string | null): string[] {
  const component = task.base?.component ?? componentsOf(task)[0];
  const isExcluded = flagsIn(task.base?.bits ?? 0).includes('EXCLUDE_FROM_RECENTS');
  const isShown = cards ? cards.includes(task) : !isExcluded;
  const names = task.activities.map((activity) => label(activity.component, applicationId));
  return [
    `Task ${task.id}`,
    component ? label(component, applicationId) : (task.affinity ?? ''),
    names.length ? `[${names.join(' ')}]` : '',
    isShown ? '' : isExcluded ? 'excluded' : 'no card',
    task.base ? intentWords(task.base).join(' ') : '',
  ];
}

export function drawDump(dump: Dump, applicationId: string | null): string[] {
  const tasks = dump.tasks?.flatMap((task) => drawTask(task, applicationId));
  const cards = dump.recents?.filter(({ isHome }) => !isHome).map((task) => cardRow(dump, task, applicationId));
  const orNone = (lines: string[]): string[] => (lines.length ? lines : ['  none']);
  return [
    ...(tasks ? ['Tasks, front first, each from its top down:', ...orNone(tasks.map((line) => `  ${line}`))] : []),
    ...(cards ? ['Recents, newest first:', ...orNone(aligned(cards))] : []),
  ];
}

export function drawLog(log: readonly Logged[], applicationId: string | null): string[] {
  const row = (one: Logged): string[] => {
    if (one.kind === 'finish') return [`line ${one.line}`, label(one.component, applicationId), 'finishes'];
    const { intent, uid, caller, isPending, isRefused } = one;
    const words = [
      intentWords(intent),
      uid === null ? [] : `from ${caller ?? `uid ${uid}`}`,
      isPending ? 'by a PendingIntent' : [],
      isRefused ? '(refused)' : [],
    ];
    const target = intent.component ? label(intent.component, applicationId) : 'no activity';
    return [`line ${one.line}`, target, words.flat().join(' ')];
  };
  const starts = log.filter(({ kind }) => kind === 'start');
  return [`${count(starts.length, 'start')}:`, ...aligned(log.map(row))];
}
