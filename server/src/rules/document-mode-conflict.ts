import { behaviourOf } from '../behaviour/behaviour';
import { castOf, isDocumentScreen } from '../behaviour/cast';
import { spelledOut } from '../explore/offers';
import { simpleName, type Activity } from '../manifest/app';
import { causeOf, removeValueOf } from '../fixes/manifest-edits';
import type { Context, Report, Rule } from './rule';
import { instancesOf, start, tasksWhere } from '../explore/script';
import { prove, withVersions } from '../explore/witness';

function takesData({ filters }: Activity): boolean {
  return filters.some(({ schemes, types }) => schemes.length + types.length > 0);
}

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const { launchMode, documentLaunchMode } = activity;
  const name = simpleName(activity);
  const { opening } = behaviourOf(context);
  const first = opening && spelledOut(context, [opening]);
  if (!first) return [];
  const documents = [1, 2].map((number) => start(activity, { data: `content://documents/${number}` }));
  const route = { ...first, steps: [...first.steps, ...documents] };
  const merged = prove(project.app, `A second document replaces the first`, route, [
    tasksWhere((now) => instancesOf(now, activity).length === 1),
  ]);
  const doubled = prove(project.app, `${name} exists twice`, route, [
    tasksWhere((now) => instancesOf(now, activity).length > 1),
  ]);
  const effects = withVersions([
    [`A second document lands in the first one's ${name}, with no card of its own`, merged],
    [`A second document makes a second ${name}, in spite of ${launchMode}`, doubled],
  ]);
  const witnesses = [merged, doubled].filter((witness) => !!witness);
  if (!witnesses.length) return [];
  return [
    {
      place: causeOf(project, activity, 'documentLaunchMode'),
      activity,
      message: `${effects} documentLaunchMode "${documentLaunchMode}" asks for an instance for each document, and ${launchMode} for a single one.`,
      // Without data there is only one document, and intoExisting just gives the screen a task of its own.
      isDoubtful: documentLaunchMode === 'intoExisting' && !takesData(activity),
      witnesses,
      // Either edit settles the conflict by keeping one of the two behaviours, so a witness may still hold.
      fixes: () => [
        {
          title: `Remove launchMode: each document gets its own ${name}`,
          edits: removeValueOf(project, activity, 'launchMode'),
          kind: doubled ? 'tidy' : 'cure',
        },
        {
          title: `Remove documentLaunchMode: keeps one ${name}`,
          edits: removeValueOf(project, activity, 'documentLaunchMode'),
          kind: merged ? 'tidy' : 'cure',
        },
      ],
    },
  ];
}

export const documentModeConflict: Rule = {
  id: 'document-mode-conflict',
  summary: 'documentLaunchMode and a singleTask or singleInstance launch mode contradict each other.',
  severity: 'warning',
  price: 'it will contradict documentLaunchMode',
  isExplored: true,
  check: (context) =>
    castOf(context)
      .screens.filter(isDocumentScreen)
      .filter(({ launchMode }) => launchMode === 'singleTask' || launchMode === 'singleInstance')
      .flatMap((one) => check(context, one)),
};
