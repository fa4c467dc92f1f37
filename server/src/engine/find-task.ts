import { affinityOf, baseActivity, liveTasks, type Task } from './device';
import { isDocument } from './intent';
import { isTaskUnique, type Launch } from './launch';
import { titleOf } from './tasks';
import type { Turn } from './turn';

const METHOD = 'RootWindowContainer.findTask';

function byClassOrAffinity(turn: Turn, { activity, intent, mode, name }: Launch): Task | undefined {
  const { device } = turn;
  // Nothing may join a singleInstance activity.
  const tasks = liveTasks(device).filter(({ instances }) => instances.at(-1)?.activity.launchMode !== 'singleInstance');
  const documentOf = (of: typeof intent): string | undefined => (isDocument(of) ? of.data : undefined);

  const own = tasks.find((task) => baseActivity(task) === activity && documentOf(task.base) === documentOf(intent));
  if (own) {
    turn.because(
      METHOD,
      `${name} began a task before${isDocument(intent) ? ' for the same data' : ''}, so that task is used.`,
    );
    return own;
  }
  const affinity = affinityOf(device, activity);
  if (affinity === null || isDocument(intent) || mode === 'singleInstancePerTask') return undefined;
  const kin = tasks.find((task) => !isDocument(task.base) && task.rootAffinity === affinity);
  if (kin) turn.because(METHOD, `${titleOf(kin)} has ${name}'s affinity, so that task is used.`);
  return kin;
}

/** The existing task that a start goes to, if it looks for one (ActivityStarter.getReusableTask). */
export function findReusableTask(turn: Turn, launch: Launch): Task | undefined {
  const { activity, flags, mode, name } = launch;
  const seeksTask = (flags.has('NEW_TASK') && !flags.has('MULTIPLE_TASK')) || isTaskUnique(mode);
  if (!seeksTask || launch.resultTo !== null) return undefined;
  if (mode !== 'singleInstance') return byClassOrAffinity(turn, launch);

  const home = liveTasks(turn.device).find((task) => task.instances.some((instance) => instance.activity === activity));
  if (home) turn.because('RootWindowContainer.findActivity', `${name} is already running, so its task is used.`);
  return home;
}

/** Why no existing task would do. */
export function whyNewTask({ activity, flags, mode, name }: Launch): string {
  if (mode === 'singleInstance') return `${name} is singleInstance`;
  if (flags.has('MULTIPLE_TASK') && mode !== 'singleTask') return 'MULTIPLE_TASK skips the search for a task';
  if (flags.has('NEW_DOCUMENT')) return 'No task holds this document';
  if (mode === 'singleInstancePerTask') return `${name} must be the root of its task`;
  if (activity.taskAffinity === null) return `${name}'s empty affinity matches no task`;
  return `No task that can be joined has ${name}'s affinity`;
}
