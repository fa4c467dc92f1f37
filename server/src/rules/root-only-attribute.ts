import { CUSTOM_TAB } from '../engine/stand-ins';
import { defaultActivity, simpleName, type Activity } from '../manifest/app';
import { causeOf, removeValueOf } from '../fixes/manifest-edits';
import { asksForTask, castOf, hasOwnAffinity, isDocumentScreen, isInner, nextScreen } from './support/roles';
import { routesTo, tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { HOME, isCardOf, recentsWhere, start, taskHolding, tasksWhere, top } from './support/script';
import { on, proveBy, type Line } from '../explore/witness';

const ROOT_ONLY = ['clearTaskOnLaunch', 'relinquishTaskIdentity', 'autoRemoveFromRecents', 'maxRecents'] as const;
type RootOnly = (typeof ROOT_ONLY)[number];

const DEFAULTS = defaultActivity('', '');

/** What the user sees in spite of the attribute, and the lines that show it. */
function surpriseOf(context: Context, activity: Activity, launcher: Activity, name: RootOnly): [string, Line[]] {
  const next = nextScreen(context, activity)?.screen ?? CUSTOM_TAB;
  const keepsCard = recentsWhere((cards) => cards.length === 1 && cards.every((card) => isCardOf(card, launcher)));
  switch (name) {
    case 'clearTaskOnLaunch':
      return ['The icon clears nothing', [start(next), HOME, tap(context, launcher), top(next)]];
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
  const witness = proveBy(project.app, title, routesTo(context, activity), [isAboveRoot, ...lines]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, name),
      activity,
      message: `Android reads ${name} only from the activity that begins a task, and ${simpleName(activity)} is an inner screen. ${title} ${on(witness)}.`,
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
  check(context) {
    const { screens, launcher } = castOf(context);
    const mayBeRoot = (one: Activity): boolean =>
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
