import type { AttributeName, DocumentLaunchMode, LaunchMode } from './attributes';
import type { IntentFilter } from './intent-filter';

/** `floating` is a dialog, and `none` is Theme.NoDisplay. Only an opaque window hides the one below. */
export type WindowKind = 'opaque' | 'floating' | 'translucent' | 'none';

/** An activity or alias as Android installs it, with every default and inherited value filled in. */
export interface Activity {
  /** The full class name; `.Main` where the namespace is unknown. */
  name: string;
  applicationId: string;
  /** Set on an alias. */
  aliasOf: Activity | null;
  launchMode: LaunchMode;
  /** The attribute's value, where meta-data makes the activity singleInstancePerTask from Android 12. */
  launchModeBefore31?: LaunchMode;
  documentLaunchMode: DocumentLaunchMode;
  /** Null for the empty affinity, which matches no task. */
  taskAffinity: string | null;
  allowTaskReparenting: boolean;
  autoRemoveFromRecents: boolean;
  clearTaskOnLaunch: boolean;
  excludeFromRecents: boolean;
  finishOnTaskLaunch: boolean;
  noHistory: boolean;
  relinquishTaskIdentity: boolean;
  supportsPictureInPicture: boolean;
  maxRecents: number;
  exported: boolean;
  enabled: boolean;
  configChanges: readonly string[];
  rotates: boolean;
  window: WindowKind;
  /** Whether its theme has windowShowWallpaper. */
  showsWallpaper: boolean;
  process: string;
  parent: string | null;
  filters: readonly IntentFilter[];
  /** Attributes whose value could not be read. The fields above then hold the likeliest value. */
  unknown: readonly AttributeName[];
}

export interface App {
  applicationId: string;
  /** Apps that name the same one run as one user. */
  sharedUserId?: string;
  minSdk: number | null;
  targetSdk: number | null;
  activities: readonly Activity[];
  /** Packages named in `<queries>`; `*` for QUERY_ALL_PACKAGES. */
  visiblePackages: readonly string[];
}

/** Stands in for an applicationId that could not be read. */
export const UNKNOWN_ID = '${applicationId}';

export const MAIN = 'android.intent.action.MAIN';
export const VIEW = 'android.intent.action.VIEW';
export const SEND = 'android.intent.action.SEND';
export const LAUNCHER = 'android.intent.category.LAUNCHER';
export const LEANBACK_LAUNCHER = 'android.intent.category.LEANBACK_LAUNCHER';
export const DEFAULT = 'android.intent.category.DEFAULT';
export const BROWSABLE = 'android.intent.category.BROWSABLE';
export const HOME = 'android.intent.category.HOME';

/** The activity whose class runs: an alias's target, or the activity itself. */
export function classOf(activity: Activity): Activity {
  return activity.aliasOf ?? activity;
}

export function simpleName({ name }: { name: string }): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function hasMainFilter(activity: Activity, category: string): boolean {
  return activity.filters.some(({ actions, categories }) => actions.includes(MAIN) && categories.includes(category));
}

/** The category that a tap on its icon sends. One that has both a phone's and a TV's icon is taken to run on a phone. */
export function iconCategory(activity: Activity): string | undefined {
  if (hasMainFilter(activity, LAUNCHER)) return LAUNCHER;
  return hasMainFilter(activity, LEANBACK_LAUNCHER) ? LEANBACK_LAUNCHER : undefined;
}

export function isIcon(activity: Activity): boolean {
  return activity.enabled && iconCategory(activity) !== undefined;
}

/** The icons that one launcher shows, each enabled alias among them: a phone's, or else a TV's. */
export function iconsOf({ activities }: App): Activity[] {
  const icons = activities.filter(isIcon);
  const onPhone = icons.filter((icon) => iconCategory(icon) === LAUNCHER);
  return onPhone.length ? onPhone : icons;
}

export function isSingle(activity: Activity): boolean {
  return activity.launchMode !== 'standard' && activity.launchMode !== 'singleTop';
}

/** An activity that declares nothing. */
export function defaultActivity(applicationId: string, name: string): Activity {
  return {
    name,
    applicationId,
    aliasOf: null,
    launchMode: 'standard',
    documentLaunchMode: 'none',
    taskAffinity: applicationId,
    allowTaskReparenting: false,
    autoRemoveFromRecents: false,
    clearTaskOnLaunch: false,
    excludeFromRecents: false,
    finishOnTaskLaunch: false,
    noHistory: false,
    relinquishTaskIdentity: false,
    supportsPictureInPicture: false,
    maxRecents: 8,
    exported: false,
    enabled: true,
    configChanges: [],
    rotates: true,
    window: 'opaque',
    showsWallpaper: false,
    process: applicationId,
    parent: null,
    filters: [],
    unknown: [],
  };
}
