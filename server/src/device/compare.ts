import {
  baseActivity,
  frontTask,
  fullScreenTasks,
  pinnedTask,
  taskById,
  type Device,
  type Task,
} from '../engine/device';
import { classOf, simpleName, type Activity } from '../manifest/app';
import type { Names } from '../scenario/names';
import { isTaskOf, type Dump, type DumpedTask } from './dump';
import type { Component } from './intent-text';
import { activityFor } from './subject';

/** One thing that both the simulator and a dump show, in the scenario language. */
export interface Compared {
  what: 'front' | 'tasks' | 'pinned' | 'recents';
  simulated: string;
  seen: string;
}

/** Any run of other apps' activities. How many screens a browser or a picker stacks up is its own affair. */
const FOREIGN = '@Other';

function printTasks(tasks: readonly (readonly string[])[]): string {
  const folded = tasks.map((names) => names.filter((name, index) => name !== FOREIGN || names[index - 1] !== FOREIGN));
  return folded.map((names) => `[${names.join(' ')}]`).join(' ') || 'none';
}

/** Sets the app's tasks side by side, as far as the dump shows them. `applicationId` is the app's on the phone. */
export function compare(device: Device, names: Names, dump: Dump, applicationId: string): Compared[] {
  const [app] = names.apps;
  const isOwn = (activity: Activity): boolean => activity.applicationId === app.applicationId;
  const simulatedName = (activity: Activity): string => (isOwn(activity) ? names.nameOf(classOf(activity)) : FOREIGN);
  const seenName = (component: Component): string => {
    if (component.applicationId !== applicationId) return FOREIGN;
    const activity = activityFor(app, component);
    return activity ? simulatedName(activity) : simpleName(component);
  };
  const simulated = (tasks: readonly (Task | undefined)[]): string =>
    printTasks(
      tasks
        .map((task) => task?.instances.map(({ activity }) => simulatedName(activity)) ?? [])
        .filter((task) => task.some((name) => name !== FOREIGN)),
    );
  const seen = (tasks: readonly (DumpedTask | undefined)[]): string =>
    printTasks(
      tasks
        .map((task) => task?.activities.map(({ component }) => seenName(component)) ?? [])
        .filter((task) => task.some((name) => name !== FOREIGN)),
    );

  const compared: Compared[] = [];
  if (dump.tasks) {
    const fullScreen = dump.tasks.filter(({ isPinned }) => !isPinned);
    const pinned = dump.tasks.filter(({ isPinned }) => isPinned);
    compared.push(
      { what: 'tasks', simulated: simulated(fullScreenTasks(device)), seen: seen(fullScreen) },
      { what: 'front', simulated: simulated([frontTask(device)]), seen: seen(fullScreen.slice(0, 1)) },
    );
    if (pinned.length || device.pinned !== null) {
      compared.push({ what: 'pinned', simulated: simulated([pinnedTask(device)]), seen: seen(pinned) });
    }
  }
  // The whole list, since which excluded task is shown depends on the moment of asking.
  const entries = dump.recents?.filter((task) => isTaskOf(applicationId, task));
  const bases = entries?.map(({ base, activities }) => base?.component ?? activities[0]?.component);
  if (bases?.every((base) => base !== undefined)) {
    const listed = device.recents.flatMap((id) => taskById(device, id) ?? []).map(baseActivity);
    const print = (list: string[]): string => list.filter((name) => name !== FOREIGN).join(' ') || 'none';
    compared.push({ what: 'recents', simulated: print(listed.map(simulatedName)), seen: print(bases.map(seenName)) });
  }
  return compared;
}

export function agrees(compared: readonly Compared[]): boolean {
  return compared.every(({ simulated, seen }) => simulated === seen);
}

export function describeComparison(compared: readonly Compared[]): string[] {
  return [
    `The phone and the simulator ${agrees(compared) ? 'agree' : 'differ'}.`,
    ...compared.flatMap(({ what, simulated, seen }) =>
      simulated === seen
        ? [`  ${what.padEnd(9)}both       ${seen}`]
        : [`  ${what.padEnd(9)}simulator  ${simulated}`, `${' '.repeat(11)}phone      ${seen}`],
    ),
  ];
}
