import { classOf, defaultActivity, type Activity } from '../manifest/app';
import { originOf } from '../project/origins';
import { cached } from '../text/collections';
import type { Behaviour } from './behaviour';
import { ON_FRESH_TASK, withFlags, withParents } from './hops';
import type { Hop, Screen } from './model';
import type { Remedy } from './remedy';

/** An app's behaviour with some changes on trial. Nothing is copied until a journey meets it. */
export interface World {
  behaviour: Behaviour;
  /** The activity as it would be installed. */
  twinOf: (activity: Activity) => Activity;
  /** The app's own activity, for one on a phone. */
  originalOf: (activity: Activity) => Activity;
  hopOf: (hop: Hop) => Hop;
  screenOf: (activity: Activity) => Screen;
}

export function asItIs(behaviour: Behaviour): World {
  const same = <T>(value: T): T => value;
  return { behaviour, twinOf: same, originalOf: same, hopOf: same, screenOf: behaviour.screenOf };
}

function withValue(activity: Activity, { name, value }: Remedy & { kind: 'attribute' }): Activity {
  const { applicationId } = activity;
  if (value === null) return { ...activity, [name]: defaultActivity(applicationId, '')[name as keyof Activity] };
  if (name === 'taskAffinity') return { ...activity, taskAffinity: value.replace(/^:/, `${applicationId}:`) || null };
  return { ...activity, [name]: value === 'true' || value };
}

export function withRemedies(behaviour: Behaviour, remedies: readonly Remedy[]): World {
  const { project } = behaviour;
  const [twins, originals] = [new Map<Activity, Activity>(), new Map<Activity, Activity>()];
  const reaches = (remedy: Remedy & { kind: 'attribute' }, activity: Activity): boolean => {
    if (classOf(remedy.activity) === classOf(activity)) return true;
    // Taken off the application, it goes from every activity that inherits it.
    const origin = remedy.value === null ? originOf(project, remedy.activity, remedy.name) : undefined;
    return !!origin && origin.attribute === originOf(project, activity, remedy.name)?.attribute;
  };
  const twinOf = (activity: Activity): Activity =>
    cached(twins, activity, () => {
      let twin = activity;
      for (const remedy of remedies)
        if (remedy.kind === 'attribute' && reaches(remedy, activity)) twin = withValue(twin, remedy);
      if (twin.aliasOf && twin !== activity) twin = { ...twin, aliasOf: twinOf(twin.aliasOf) };
      originals.set(twin, activity);
      return twin;
    });
  const originalOf = (activity: Activity): Activity => originals.get(activity) ?? activity;
  const has = (kind: Remedy['kind'], { activity }: Screen): boolean =>
    remedies.some((remedy) => remedy.kind === kind && 'activity' in remedy && classOf(remedy.activity) === activity);

  return {
    behaviour,
    twinOf,
    originalOf,
    hopOf: (hop) =>
      remedies.reduce((changed, remedy) => {
        if (!('call' in remedy) || remedy.call !== hop.call) return changed;
        return remedy.kind === 'flags'
          ? withFlags(changed, remedy.add, remedy.remove)
          : withParents(behaviour, withFlags(changed, [], ON_FRESH_TASK));
      }, hop),
    screenOf: (activity) => {
      const screen = behaviour.screenOf(originalOf(activity));
      if (has('guard-task-root', screen)) return { ...screen, guardsTaskRoot: true };
      if (has('ignore-history', screen)) return { ...screen, checksHistory: true };
      return has('read-new-intent', screen) ? { ...screen, readsNewIntent: true, extrasReadOnce: [] } : screen;
    },
  };
}
