import { CUSTOM_TAB } from '../engine/stand-ins';
import { classOf, simpleName, type Activity } from '../manifest/app';
import { causeOf, setValueOf } from '../fixes/manifest-edits';
import { mainIcons, mayForward, nextScreen } from './support/roles';
import { tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { HOME, start, taskHolding, tasksWhere, top } from './support/script';
import { on, prove } from '../explore/witness';

function check(context: Context, icon: Activity): Report[] {
  const { project } = context;
  const activity = classOf(icon);
  const name = simpleName(activity);
  const { screen, calls } = nextScreen(context, activity) ?? { screen: CUSTOM_TAB, calls: [] };
  const other = screen === CUSTOM_TAB ? 'a Custom Tab' : simpleName(screen);

  const route = { steps: [tap(context, icon), start(screen)], calls };
  const witness = prove(project.app, `The icon returns to ${name}, not to ${other}`, route, [
    tasksWhere((now) => taskHolding(now, screen) !== taskHolding(now, activity)),
    HOME,
    tap(context, icon),
    top(activity),
  ]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, 'launchMode'),
      activity,
      message: `The launcher ${name} is singleInstance, so every screen that it opens lives in a second task. A user who leaves ${other} and taps the icon lands on ${name} instead ${on(witness)}.`,
      isDoubtful: mayForward(context, activity),
      witnesses: [witness],
      fixes: () =>
        ['singleTop', 'singleTask'].map((mode) => ({
          title: `Use ${mode}: keeps the app in one task`,
          edits: setValueOf(project, activity, 'launchMode', mode),
          kind: 'cure',
        })),
    },
  ];
}

export const singleInstanceLauncher: Rule = {
  id: 'single-instance-launcher',
  summary: 'A singleInstance launcher puts every other screen in a second task.',
  severity: 'warning',
  price: 'other screens will open in a second task',
  check: (context) =>
    mainIcons(context)
      .filter(({ launchMode }) => launchMode === 'singleInstance')
      .flatMap((icon) => check(context, icon)),
};
