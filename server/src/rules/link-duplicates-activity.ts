import { OTHER } from '../engine/stand-ins';
import { classOf, isSingle, simpleName, type Activity } from '../manifest/app';
import { listOf } from '../text/prose';
import { causeOf, setValueOf } from './support/manifest-edits';
import { mainIcons, mayForward } from './support/roles';
import { entriesTo, tap } from './support/routes';
import type { Context, Report, Rule } from './support/rule';
import { instancesOf, taskHolding, tasksWhere } from './support/script';
import { on, prove } from './support/witness';

function check(context: Context, icon: Activity): Report[] {
  const { project } = context;
  const activity = classOf(icon);
  const name = simpleName(activity);
  const isCopied = tasksWhere(
    (now) => instancesOf(now, activity).length > 1 && taskHolding(now, activity) === taskHolding(now, OTHER),
  );
  const shown = entriesTo(context, activity).flatMap((entry) => {
    const route = { steps: [tap(context, icon), entry], calls: [] };
    const title = `A ${entry.kind} opens a second ${name}`;
    const witness = entry.kind === 'start' ? undefined : prove(project.app, title, route, [isCopied]);
    return witness ? [{ kind: entry.kind, witness }] : [];
  });
  const [first] = shown;
  if (!first) return [];
  const senders = listOf(
    shown.map(({ kind }) => kind),
    'or',
  );
  return [
    {
      place: causeOf(project, activity, 'launchMode'),
      activity,
      message: `A ${senders} from an app that does not ask for a new task opens a second ${name} inside that app's task, while the first keeps running ${on(first.witness)}. ${activity.launchMode} does not prevent this.`,
      isDoubtful: mayForward(context, activity),
      witnesses: shown.map(({ witness }) => witness),
      fixes: () => [
        {
          title: `Use singleTask: keeps one ${name}`,
          edits: setValueOf(project, activity, 'launchMode', 'singleTask'),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const linkDuplicatesActivity: Rule = {
  id: 'link-duplicates-activity',
  summary: "A link or share copies a standard or singleTop launcher into the sender's task.",
  severity: 'warning',
  price: 'links or shares will open a second copy',
  check: (context) =>
    mainIcons(context)
      .filter((icon) => !isSingle(icon) && !context.navigation?.guardsTaskRoot(classOf(icon).name))
      .flatMap((icon) => check(context, icon)),
};
