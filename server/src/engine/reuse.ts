import { baseActivity, identityOf, isInstanceOf, type Instance, type Task } from './device';
import { sameContent } from './intent';
import { isTaskUnique, type Launch } from './launch';
import { emptyTask, finishAll, finishInstance, insert, namesOf, offerIdentity, takeOut, titleOf } from './tasks';
import type { Turn } from './turn';
import { behaves } from './versions';

const METHOD = 'ActivityStarter.complyActivityFlags';

/** Whether the start still needs a new instance. */
export type Verdict = 'add' | 'done';

export function deliverNewIntent(turn: Turn, instance: Instance): Verdict {
  instance.pendingIntents++;
  turn.mark(instance, 'reused');
  return 'done';
}

export function wantsSingleTop({ flags, mode }: Launch): boolean {
  return flags.has('SINGLE_TOP') || mode === 'singleTop';
}

function entersExistingDocument(turn: Turn, { flags }: Launch): boolean {
  return flags.has('NEW_DOCUMENT') && !flags.has('MULTIPLE_TASK') && behaves(turn.device, 'intoExistingClearsTop');
}

function topmostTarget({ device }: Turn, { intent }: Launch, task: Task): Instance | undefined {
  return task.instances.findLast((instance) => isInstanceOf(device, instance, intent.component));
}

function clearTop(turn: Turn, launch: Launch, task: Task, cause: string): Verdict {
  const { name } = launch;
  const existing = topmostTarget(turn, launch, task);
  if (!existing) return 'add';
  const above = task.instances.slice(task.instances.indexOf(existing) + 1);
  if (above.length) turn.because(METHOD, `${cause}, so everything above ${name} is destroyed: ${namesOf(above)}.`);
  finishAll(turn, above);

  if (launch.mode === 'standard' && !wantsSingleTop(launch) && !entersExistingDocument(turn, launch)) {
    turn.because('Task.performClearTop', `${name} is standard and SINGLE_TOP is not set, so it is replaced.`);
    finishInstance(turn, existing);
    return 'add';
  }
  turn.because(METHOD, `The existing ${name} gets onNewIntent, and no new one is made.`);
  if (task.instances[0] === existing) offerIdentity(turn, task, launch.intent);
  return deliverNewIntent(turn, existing);
}

function reorder(turn: Turn, launch: Launch, task: Task): Verdict {
  const existing = topmostTarget(turn, launch, task);
  if (!existing) return 'add';
  turn.because(METHOD, `REORDER_TO_FRONT moves the existing ${launch.name} to the top, where it gets onNewIntent.`);
  takeOut(turn, existing);
  insert(turn, task, existing);
  task.topPassesForRoot = task.instances.length > 1 && behaves(turn.device, 'reorderedPassesForRoot');
  turn.mark(existing, 'moved');
  return deliverNewIntent(turn, existing);
}

/** A start of the very activity that began the task. */
function returnToBase(turn: Turn, launch: Launch, task: Task, wasFound: boolean): Verdict {
  const { name, intent } = launch;
  const top = task.instances.at(-1);
  if (wantsSingleTop(launch) && launch.resultTo === null && top && top === topmostTarget(turn, launch, task)) {
    turn.because(METHOD, `${name} is single-top and already on top, so it gets onNewIntent.`);
    if (task.instances[0] === top) offerIdentity(turn, task, intent);
    return deliverNewIntent(turn, top);
  }
  if (!wasFound) return 'add';
  if (!sameContent(task.base, intent)) {
    turn.because('Task.isSameIntentFilter', `A different intent began this task, so ${name} is added again.`);
    return 'add';
  }
  turn.because(METHOD, `The same intent began ${titleOf(task)}, so no new ${name} is made.`);
  return 'done';
}

/** Where the top is cleared ahead of the usual decision, which then runs on what is left. */
function decideAgain(turn: Turn, launch: Launch, task: Task, cause: string, first: Verdict): Verdict {
  const clearsAgain = launch.flags.has('CLEAR_TOP') || isTaskUnique(launch.mode);
  const isSettled = clearsAgain
    ? first === 'done' || !topmostTarget(turn, launch, task)
    : first === 'done' && wantsSingleTop(launch);
  if (isSettled || !behaves(turn.device, 'clearsTopTwice')) return first;
  return clearsAgain ? clearTop(turn, launch, task, cause) : returnToBase(turn, launch, task, true);
}

function clearTopCause(turn: Turn, launch: Launch, actsInFull: () => boolean): string | undefined {
  const { flags, mode, name } = launch;
  if ((isTaskUnique(mode) || mode === 'singleInstancePerTask') && actsInFull()) return `${name} is ${mode}`;
  if (flags.has('CLEAR_TOP')) return 'The intent has CLEAR_TOP';
  return entersExistingDocument(turn, launch) && actsInFull() ? 'The document is reopened' : undefined;
}

/** Applies the flags and the launch mode to a task that was found, or else to the caller's own. */
export function applyToTask(turn: Turn, launch: Launch, task: Task, wasFound: boolean): Verdict {
  const { flags } = launch;
  const isOnePath = (): boolean => behaves(turn.device, 'onePathForAllTasks');
  const actsInFull = (): boolean => wasFound || isOnePath();

  if (flags.has('NEW_TASK') && flags.has('CLEAR_TASK') && actsInFull()) {
    turn.because(METHOD, `CLEAR_TASK empties the task, which destroys ${namesOf(task.instances)}.`);
    emptyTask(turn, task);
    offerIdentity(turn, task, launch.intent);
    return 'add';
  }
  const cause = clearTopCause(turn, launch, actsInFull);
  if (cause) {
    const verdict = clearTop(turn, launch, task, cause);
    return wasFound ? decideAgain(turn, launch, task, cause, verdict) : verdict;
  }
  if (flags.has('REORDER_TO_FRONT') && (!wasFound || isOnePath())) return reorder(turn, launch, task);
  const isBase =
    baseActivity(task) === launch.activity && launch.activity === identityOf(turn.device, launch.intent.component);
  if (isBase && (wasFound || (wantsSingleTop(launch) && isOnePath())))
    return returnToBase(turn, launch, task, wasFound);
  if (!wasFound || !flags.has('RESET_TASK_IF_NEEDED')) return 'add';

  if (!task.rootWasReset) offerIdentity(turn, task, launch.intent);
  turn.because(METHOD, `A start like the icon's only shows the task as it was left, so ${launch.name} is not started.`);
  return 'done';
}
