import { isIcon, simpleName, type Activity } from '../manifest/app';
import { causeOf, privateAffinity, removeValueOf, setValueOf } from '../fixes/manifest-edits';
import { castOf, isDocumentScreen, isForwarder, isHomeScreen, mayForward, nextScreen } from './support/roles';
import { entriesTo, fromOutside, tap } from './support/routes';
import type { Candidate } from '../fixes/candidate';
import type { Context, Report, Rule } from './rule';
import { noCardFor, start, SWITCH_APP, TASKS } from './support/script';
import { on, prove } from '../explore/witness';

function removal({ project }: Context, activity: Activity): Candidate {
  const edits = removeValueOf(project, activity, 'excludeFromRecents');
  return { title: 'Remove excludeFromRecents: the app keeps its card', edits, kind: 'cure' };
}

function checkIcon(context: Context, activity: Activity, icon: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const next = nextScreen(context, activity);
  if (!next && isForwarder(context, activity)) return [];
  const route = { steps: [tap(context, icon), ...(next ? [start(next.screen)] : [])], calls: next?.calls ?? [] };
  const witness = prove(project.app, 'The whole app is missing from Recents', route, [
    TASKS,
    SWITCH_APP,
    noCardFor(activity),
  ]);
  if (!witness) return [];
  const others = next ? `, ${simpleName(next.screen)} included,` : '';
  return [
    {
      place: causeOf(project, activity, 'excludeFromRecents'),
      activity,
      message: `${name} begins the app's task, so excludeFromRecents hides the whole task${others} and users cannot switch back to it ${on(witness)}.`,
      witnesses: [witness],
      fixes: () => [removal(context, activity)],
    },
  ];
}

function checkEntry(context: Context, activity: Activity, launcher: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const entries = entriesTo(context, activity);
  const entry = entries.find(({ kind }) => kind === 'link') ?? entries[0];
  if (!entry || isForwarder(context, activity)) return [];
  const sender = entry.kind === 'start' ? 'another app' : `a ${entry.kind}`;
  const steps = fromOutside({ ...entry, options: { ...entry.options, flags: ['NEW_TASK'] } });
  const witness = prove(project.app, `After ${sender}, the whole app is missing from Recents`, { steps, calls: [] }, [
    tap(context, launcher),
    TASKS,
    SWITCH_APP,
    noCardFor(activity),
  ]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, 'excludeFromRecents'),
      activity,
      message: `When ${sender} opens ${name} while the app is closed, ${name} begins the app's task. excludeFromRecents then hides that whole task, even after the user taps the icon ${on(witness)}.`,
      // Browsers ask for a new task; other senders mostly do not.
      isDoubtful: entry.kind !== 'link' || mayForward(context, activity),
      witnesses: [witness],
      fixes: () => [
        {
          title: `Give ${name} an affinity of its own: only its task is hidden`,
          edits: setValueOf(project, activity, 'taskAffinity', privateAffinity(activity)),
          kind: 'cure',
        },
        removal(context, activity),
      ],
    },
  ];
}

export const excludeFromRecentsHidesTask: Rule = {
  id: 'exclude-from-recents-hides-task',
  summary: "excludeFromRecents on an entry point hides every screen of the app's task.",
  severity: 'warning',
  price: 'the whole app can vanish from Recents',
  check(context) {
    const { screens, launcher, mainAffinity, doorsOf } = castOf(context);
    const excluded = screens.filter((one) => one.excludeFromRecents && one.taskAffinity === mainAffinity);
    return excluded.flatMap((activity) => {
      if (!launcher || isHomeScreen(context, activity)) return [];
      const icon = doorsOf(activity).find(isIcon);
      if (icon) return checkIcon(context, activity, icon);
      return activity.launchMode === 'singleInstance' || isDocumentScreen(activity)
        ? []
        : checkEntry(context, activity, launcher);
    });
  },
};
