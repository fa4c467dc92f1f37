import { behaviourOf } from '../behaviour/behaviour';
import { asksForTask, castOf, hasOwnAffinity, isDocumentScreen, isInner, isOwnScreen } from '../behaviour/cast';
import { proveAt } from '../explore/offers';
import { CUSTOM_TAB } from '../engine/stand-ins';
import { defaultActivity, simpleName, type Activity } from '../manifest/app';
import { causeOf, removeValueOf } from '../fixes/manifest-edits';
import type { Context, Report, Rule } from './rule';
import { HOME, isCardOf, recentsWhere, start, tap, taskHolding, tasksWhere, top } from '../explore/script';
import { on, type Line } from '../explore/witness';

const ROOT_ONLY = ['clearTaskOnLaunch', 'relinquishTaskIdentity', 'autoRemoveFromRecents', 'maxRecents'] as const;
type RootOnly = (typeof ROOT_ONLY)[number];

const DEFAULTS = defaultActivity('', '');

/** What the user sees in spite of the attribute, and the lines that show it. */
function surpriseOf(context: Context, activity: Activity, launcher: Activity, name: RootOnly): [string, Line[]] {
  const next = behaviourOf(context).onwardFrom(activity)?.hop.target ?? CUSTOM_TAB;
  const keepsCard = recentsWhere((cards) => cards.length === 1 && cards.every((card) => isCardOf(card, launcher)));
  switch (name) {
    case 'clearTaskOnLaunch':
      return ['The icon clears nothing', [start(next), HOME, tap(context.project.app, launcher), top(next)]];
    case 'relinquishTaskIdentity':
      return ['The card stays as it was', [start(next), keepsCard]];
    case 'autoRemoveFromRecents':
      return ['The card stays after the task ends', [{ kind: 'finish-affinity' }, keepsCard]];
    case 'maxRecents':
      return ['It has no cards of its own to limit', [start(activity), keepsCard]];
  }
}

function check(context: Context, activity: Activity, launcher: Activity, name: RootOnly): Report[] {
  const { project } = context;
  const [title, lines] = surpriseOf(context, activity, launcher, name);
  const isAboveRoot = tasksWhere((now) => (taskHolding(now, activity)?.instances.length ?? 0) > 1);
  const witness = proveAt(context, activity, title, [isAboveRoot, ...lines]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, name),
      activity,
      message: `${name} does nothing on ${simpleName(activity)} ${on(witness)}. Android reads it only from the activity that begins a task. ${title}.`,
      witnesses: [witness],
      fixes: () => [{ title: `Remove ${name}`, edits: removeValueOf(project, activity, name), kind: 'tidy' }],
    },
  ];
}

export const rootOnlyAttribute: Rule = {
  id: 'root-only-attribute',
  summary: "An attribute that acts only on a task's root sits on an inner screen.",
  severity: 'info',
  price: 'an attribute that needs a task root will do nothing',
  isExplored: true,
  check(context) {
    const { screens, launcher } = castOf(context);
    const mayBeRoot = (one: Activity): boolean =>
      !isOwnScreen(context, one) ||
      !isInner(context, one) ||
      hasOwnAffinity(context, one) ||
      isDocumentScreen(one) ||
      !!context.navigation?.startsOf(one.name).some(asksForTask);
    return screens.flatMap((one) =>
      ROOT_ONLY.filter((name) => one[name] !== DEFAULTS[name] && !mayBeRoot(one)).flatMap((name) =>
        launcher ? check(context, one, launcher, name) : [],
      ),
    );
  },
};
