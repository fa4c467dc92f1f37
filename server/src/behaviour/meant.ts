import { classOf, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import { originOf, siteOf } from '../project/origins';
import { memoize } from '../text/collections';
import type { Behaviour } from './behaviour';
import { castOf, hasIcon, hasOwnAffinity, isDocumentScreen } from './cast';
import { frameworkFor } from './screens';

// The ways in which an app shows that it means what it does.

function showsWhenLocked(behaviour: Behaviour, activity: Activity): boolean {
  const { attributes } = behaviour.project.declarations.get(activity) ?? {};
  const isDeclared = ['showWhenLocked', 'showOnLockScreen', 'turnScreenOn'].some(
    (name) => attributes?.get(name)?.value === 'true',
  );
  return isDeclared || !!behaviour.screenOf(activity).code?.showsWhenLocked;
}

/** A call, an alarm, a player or a crash report, which is meant to have nothing to do with the app's task. */
export function standsApart(behaviour: Behaviour, named: Activity): boolean {
  const activity = classOf(named);
  if (activity === behaviour.main) return false;
  const { excludeFromRecents, supportsPictureInPicture, process, launchMode } = activity;
  if (excludeFromRecents && process !== (castOf(behaviour).launcher ?? activity).process) return true;
  const isOwn = hasOwnAffinity(behaviour, activity);
  if (isOwn && (excludeFromRecents || supportsPictureInPicture)) return true;
  return (isOwn || launchMode === 'singleInstance') && showsWhenLocked(behaviour, activity);
}

/** Whether a task that it begins is meant to be a second one. */
export function asksForOwnTask(behaviour: Behaviour, named: Activity): boolean {
  const activity = classOf(named);
  if (activity === behaviour.main) return false;
  const isWritten = originOf(behaviour.project, activity, 'taskAffinity')?.element.name === 'activity';
  const isOwn = isWritten && hasOwnAffinity(behaviour, activity);
  const isPerTask = activity.launchMode === 'singleInstancePerTask';
  return (
    isOwn || isPerTask || isDocumentScreen(activity) || hasIcon(behaviour, activity) || standsApart(behaviour, activity)
  );
}

const SEVERAL_SCREENS = 3;

/** Whether an app that opens on its main screen has several others in view, and the user types in none of them. */
export const isOnlyForReading = memoize((behaviour: Behaviour): boolean => {
  const { main, opening } = behaviour;
  const others = castOf(behaviour)
    .screens.filter((one) => one !== main)
    .map(behaviour.screenOf);
  const shown = others.filter(({ code, isLasting }) => isLasting && code?.showsContent);
  return (
    !opening?.via.length &&
    shown.length >= SEVERAL_SCREENS &&
    !others.some(({ takesText, isLasting }) => takesText && isLasting)
  );
});

export function isRequired(behaviour: Behaviour, activity: Activity, name: AttributeName): boolean {
  return name === 'launchMode' && !!frameworkFor(behaviour, activity)?.requiresLaunchMode;
}

const MENTIONS: Partial<Record<AttributeName, RegExp>> = {
  launchMode: /launch ?mode|single ?(top|task|instance)/i,
  taskAffinity: /affinity/i,
  excludeFromRecents: /recents/i,
};

/** Whether a comment just above the activity discusses this attribute, so that its authors have weighed it. */
export function isExplained({ project }: Behaviour, activity: Activity, name: AttributeName): boolean {
  const site = siteOf(project, classOf(activity));
  if (!site) return false;
  const { comments, text } = site.part.manifest.document;
  let edge = site.element.start;
  for (const comment of comments.filter(({ end }) => end <= edge).reverse()) {
    if (text.slice(comment.end, edge).trim()) return false;
    if (MENTIONS[name]?.test(comment.text)) return true;
    edge = comment.start;
  }
  return false;
}
