import { affinityOf, baseActivity, liveTasks, type Device, type Instance, type Task } from './device';
import { isDocument, type Intent } from './intent';
import { isTaskUnique, type Launch } from './launch';
import { titleOf } from './tasks';
import type { Turn } from './turn';
import { behaves, byBehaviour } from './versions';

function documentOf(intent: Intent): string | undefined {
  return isDocument(intent) ? intent.data : undefined;
}

/** Android searches from the top down, and the small window lies on top of everything. */
function searchOrder(device: Device): Task[] {
  const tasks = liveTasks(device);
  if (tasks.at(-1)?.id === device.pinned) tasks.unshift(...tasks.splice(-1));
  return tasks;
}

function byClassOrAffinity(turn: Turn, { activity, intent, mode, name }: Launch): Task | undefined {
  const { device } = turn;
  const affinity = affinityOf(device, activity);
  const goesByAffinity = (task: Task): boolean =>
    !isDocument(intent) && !isDocument(task.base) && task.rootAffinity !== null;
  const isKin = (task: Task): boolean => goesByAffinity(task) && task.rootAffinity === affinity;
  const isOwn = (task: Task): boolean =>
    baseActivity(task) === activity && documentOf(task.base) === documentOf(intent);

  // Nothing may join a singleInstance activity.
  const tasks = searchOrder(device).filter(
    ({ instances }) => instances.at(-1)?.activity.launchMode !== 'singleInstance',
  );
  const found = byBehaviour(
    device,
    'ownTaskBeatsAffinity',
    tasks.find(isOwn) ?? tasks.find(isKin),
    tasks.find((task) => (goesByAffinity(task) ? isKin(task) : isOwn(task))),
  );
  if (!found || (mode === 'singleInstancePerTask' && found.instances[0]?.activity !== activity)) return undefined;

  const cause = isOwn(found)
    ? `${name} began a task before${isDocument(intent) ? ' for the same data' : ''}`
    : `${titleOf(found)} has ${name}'s affinity`;
  turn.because('RootWindowContainer.findTask', `${cause}, so that task is used.`);
  return found;
}

function isFindable(device: Device, { intent }: Instance): boolean {
  return !intent.component.aliasOf || behaves(device, 'findsSingleInstanceByAlias');
}

/** The existing task that a start goes to, if it looks for one (ActivityStarter.getReusableTask). */
export function findReusableTask(turn: Turn, launch: Launch): Task | undefined {
  const { activity, flags, mode, name } = launch;
  const seeksTask = (flags.has('NEW_TASK') && !flags.has('MULTIPLE_TASK')) || isTaskUnique(mode);
  if (!seeksTask || launch.resultTo !== null) return undefined;
  if (mode !== 'singleInstance') return byClassOrAffinity(turn, launch);

  const home = searchOrder(turn.device).find((task) =>
    task.instances.some((instance) => instance.activity === activity && isFindable(turn.device, instance)),
  );
  if (home) turn.because('RootWindowContainer.findActivity', `${name} is already running, so its task is used.`);
  return home;
}

/** Why no existing task would do. */
export function whyNewTask({ activity, flags, mode, name }: Launch): string {
  if (mode === 'singleInstance') return 'No other activity may share its task';
  if (flags.has('MULTIPLE_TASK') && mode !== 'singleTask') return 'MULTIPLE_TASK skips the search for a task';
  if (flags.has('NEW_DOCUMENT')) return 'No task holds this document';
  if (mode === 'singleInstancePerTask') return `${name} must be the root of its task`;
  if (activity.taskAffinity === null) return `${name}'s empty affinity matches no task`;
  return `No task that can be joined has ${name}'s affinity`;
}
