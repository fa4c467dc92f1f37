import { contentOf, isViewOrSend } from '../engine/entries';
import { OTHER } from '../engine/stand-ins';
import { classOf, isSingle, simpleName, VIEW, type Activity } from '../manifest/app';
import { listOf } from '../text/prose';
import { causeOf, setValueOf } from '../fixes/manifest-edits';
import { mainIcons, mayForward } from './support/roles';
import { entriesTo, fromOutside, tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { instancesOf, taskHolding, tasksWhere } from './support/script';
import { on, prove } from '../explore/witness';

function check(context: Context, icon: Activity): Report[] {
  const { project } = context;
  const activity = classOf(icon);
  const name = simpleName(activity);
  const isCopied = tasksWhere(
    (now) => instancesOf(now, activity).length > 1 && taskHolding(now, activity) === taskHolding(now, OTHER),
  );
  const entries = entriesTo(context, activity).filter(isViewOrSend);
  // Opening a file, or a link that browsers cannot follow, does the same, but is rarer.
  const common = entries.filter(({ kind }) => kind !== 'start');
  const shown = (common.length ? common : entries).flatMap((entry) => {
    const kind = contentOf(entry).action === VIEW ? 'link' : 'share';
    const route = { steps: [tap(context, icon), ...fromOutside(entry)], calls: [] };
    const witness = prove(project.app, `A ${kind} opens a second ${name}`, route, [isCopied]);
    return witness ? [{ kind, witness }] : [];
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
      isDoubtful: !common.length || mayForward(context, activity),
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
