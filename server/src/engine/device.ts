import { classOf, isSingle, type Activity, type App } from '../manifest/app';
import type { DocumentLaunchMode, LaunchMode } from '../manifest/attributes';
import { memoize } from '../text/collections';
import type { Intent } from './intent';
import { withStandIns } from './stand-ins';
import { behaves, type Versioned } from './versions';

export const STATES = ['resumed', 'paused', 'stopped', 'initializing'] as const;
export type State = (typeof STATES)[number];

/** A counter for each configuration key that has changed. */
export type Configuration = Readonly<Record<string, number>>;

/** Android's ActivityRecord: it outlives the activity's object, and its process. */
export interface Instance {
  id: number;
  /** Never an alias; the intent has that. */
  activity: Activity;
  intent: Intent;
  state: State;
  /** Whether its object exists in a running process. */
  alive: boolean;
  hasWindow: boolean;
  hasSavedState: boolean;
  /** Whether Home made the start that counts, where Back asks that. */
  launchedFromHome: boolean;
  /** The instance that waits for this one's result. */
  resultTo: number | null;
  /** The task that it left for picture-in-picture, where Android remembers that. */
  taskBeforePip: number | null;
  pendingResults: number;
  pendingIntents: number;
  configuration: Configuration;
}

export interface Task {
  id: number;
  /** From root to top. A task may be empty and live on as a card. */
  instances: Instance[];
  base: Intent;
  /** Decides which cards displace each other. */
  affinity: string | null;
  /** The first affinity that it had, by which starts find it. */
  rootAffinity: string | null;
  relinquishesIdentity: boolean;
  rootWasReset: boolean;
  wasVisible: boolean;
  /** Whether Android takes its top for its root, as Android 7 does after REORDER_TO_FRONT. */
  topPassesForRoot: boolean;
}

/** Stands for the launcher's task, in `order` and in `recents`. */
export const HOME_TASK = 0;

export interface Device extends Versioned {
  /** The app under test comes first, and the stand-ins last. */
  apps: readonly [App, ...App[]];
  tasks: Task[];
  /** The ids of the tasks and of Home, front first. The pinned task's place here means nothing. */
  order: number[];
  /** The id of the task in the picture-in-picture window, which floats over all others and is never the front one. */
  pinned: number | null;
  /** Android's list of recent tasks, newest first. Not all of them are shown. */
  recents: number[];
  /** Tasks that have lost their card to another, newest first. */
  hidden: number[];
  processes: string[];
  configuration: Configuration;
  lastTaskId: number;
  lastInstanceId: number;
}

/** A fresh phone that shows Home. */
export function newDevice(apps: readonly [App, ...App[]], api: number): Device {
  return {
    api,
    agreement: null,
    apps: withStandIns(apps),
    tasks: [],
    order: [HOME_TASK],
    pinned: null,
    recents: [HOME_TASK],
    hidden: [],
    processes: [],
    configuration: {},
    lastTaskId: 0,
    lastInstanceId: 0,
  };
}

export function cloneDevice(device: Device): Device {
  return {
    ...device,
    tasks: device.tasks.map((task) => ({ ...task, instances: task.instances.map((instance) => ({ ...instance })) })),
    order: [...device.order],
    recents: [...device.recents],
    hidden: [...device.hidden],
    processes: [...device.processes],
  };
}

export function taskById(device: Device, id: number): Task | undefined {
  return device.tasks.find((task) => task.id === id);
}

/** The full-screen tasks that hold an activity, and Home, front first. */
export function stacking(device: Device): (Task | 'home')[] {
  const layers: (Task | 'home')[] = [];
  for (const id of device.order) {
    const task = taskById(device, id);
    if (!task) layers.push('home');
    else if (task.instances.length && id !== device.pinned) layers.push(task);
  }
  return layers;
}

export function pinnedTask(device: Device): Task | undefined {
  return device.pinned === null ? undefined : taskById(device, device.pinned);
}

export function fullScreenTasks(device: Device): Task[] {
  return stacking(device).filter((layer) => layer !== 'home');
}

/** The tasks that hold an activity: front first, then the pinned one. */
export function liveTasks(device: Device): Task[] {
  const tasks = fullScreenTasks(device);
  const pinned = pinnedTask(device);
  if (pinned?.instances.length) tasks.push(pinned);
  return tasks;
}

/** Undefined while Home is in front. */
export function frontTask(device: Device): Task | undefined {
  const [front] = stacking(device);
  return front === 'home' ? undefined : front;
}

export function topInstance(device: Device): Instance | undefined {
  return frontTask(device)?.instances.at(-1);
}

/** Frontmost first, then the pinned ones. */
export function allInstances(device: Device): Instance[] {
  const instances: Instance[] = [];
  for (const task of liveTasks(device)) for (const instance of task.instances.toReversed()) instances.push(instance);
  return instances;
}

export function taskOf(device: Device, instance: Instance): Task | undefined {
  return device.tasks.find((task) => task.instances.includes(instance));
}

/** The activity that a task, and its card, go by. */
export function baseActivity(task: Task): Activity {
  return classOf(task.base.component);
}

export function appOf(device: Device, activity: Activity): App {
  return device.apps.find((app) => app.applicationId === activity.applicationId) ?? device.apps[0];
}

/** An unknown targetSdk counts as the newest, which is what the Play Store asks for. */
export function targets(app: App, level: number): boolean {
  return (app.targetSdk ?? level) >= level;
}

export function launchModeOf(device: Device, { launchMode, launchModeBefore31 = 'standard' }: Activity): LaunchMode {
  return launchMode === 'singleInstancePerTask' && !behaves(device, 'singleInstancePerTask')
    ? launchModeBefore31
    : launchMode;
}

export function documentModeOf(device: Device, { aliasOf, documentLaunchMode }: Activity): DocumentLaunchMode {
  const isInherited = aliasOf && documentLaunchMode !== 'none';
  return isInherited && !behaves(device, 'aliasInheritsDocumentMode') ? 'none' : documentLaunchMode;
}

/** What Android compares to tell whether two starts mean the same activity (ActivityRecord.mActivityComponent). */
export function identityOf(device: Device, component: Activity): Activity {
  const { aliasOf } = component;
  return aliasOf && (isSingle(component) || behaves(device, 'aliasCountsAsTarget')) ? aliasOf : component;
}

export function isInstanceOf(device: Device, instance: Instance, component: Activity): boolean {
  if (instance.activity !== classOf(component)) return false;
  if (instance.intent.component === component) return true;
  return identityOf(device, instance.intent.component) === identityOf(device, component);
}

function userOf({ sharedUserId, applicationId }: App): string {
  return sharedUserId ?? applicationId;
}

const affinitiesOf = memoize((app: App) => new Set(app.activities.map(({ taskAffinity }) => taskAffinity)));

/** What keeps an affinity apart from another user's of the same name. The app under test needs no mark. */
function ownerMark(device: Device, activity: Activity): string {
  const user = userOf(appOf(device, activity));
  if (user === userOf(device.apps[0])) return '';
  const isContested = device.apps.some((app) => userOf(app) !== user && affinitiesOf(app).has(activity.taskAffinity));
  return isContested && behaves(device, 'affinityPerApp') ? user : '';
}

/** The affinity as Android compares it (ActivityRecord.computeTaskAffinity). */
export function affinityOf(device: Device, activity: Activity): string | null {
  if (activity.taskAffinity === null) return null;
  const owner = ownerMark(device, activity);
  const isApart = activity.launchMode === 'singleInstance' && behaves(device, 'singleInstanceOwnAffinity');
  if (!owner && !isApart) return activity.taskAffinity;
  return `${owner} ${activity.taskAffinity} ${isApart ? classOf(activity).name : ''}`;
}
