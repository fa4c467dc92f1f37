import { simpleName, type Activity } from '../manifest/app';
import { causeOf, setValueOf } from '../fixes/manifest-edits';
import { castOf } from './support/roles';
import { routesTo } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { called } from './support/script';
import { on, proveBy } from '../explore/witness';

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const witness = proveBy(project.app, `Rotating recreates ${name}`, routesTo(context, activity), [
    { kind: 'rotate' },
    called(activity, 'onDestroy'),
  ]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, 'configChanges'),
      activity,
      message: `${name} handles orientation but not screenSize, which a rotation changes too, so rotating may still recreate it ${on(witness)}.`,
      witnesses: [witness],
      fixes: () => [
        {
          title: `Add screenSize: ${name} survives a rotation, and must adapt its own layout`,
          edits: setValueOf(project, activity, 'configChanges', [...activity.configChanges, 'screenSize'].join('|')),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const configChangesIncomplete: Rule = {
  id: 'config-changes-incomplete',
  summary: 'configChanges has orientation without screenSize, so a rotation may still recreate the activity.',
  severity: 'info',
  price: 'a rotation may recreate it',
  check: (context) =>
    castOf(context)
      .screens.filter(({ configChanges: keys }) => keys.includes('orientation') && !keys.includes('screenSize'))
      .filter(({ rotates, window, unknown }) => rotates && window !== 'none' && !unknown.includes('screenOrientation'))
      .flatMap((one) => check(context, one)),
};
