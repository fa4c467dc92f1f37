import type { Action } from '../engine/action';
import { on, prove } from '../explore/witness';
import { setValueOf } from '../fixes/manifest-edits';
import { classOf, iconsOf, simpleName, type Activity } from '../manifest/app';
import { isOwnClass, originOf, placeOfWritten } from '../project/origins';
import { frameworkOf } from '../sdks/match';
import type { Context, Report, Rule } from './rule';

/** Adding the key helps only a screen that adapts by itself. For a class of the app's that is not in view, the manifest's word is taken. */
function adaptsItself({ project, navigation, textOf }: Context, { name }: Activity): boolean {
  if (!navigation) return true;
  const code = navigation.screen(name);
  if (frameworkOf(code?.foreignBase ?? name)?.hostsApp) return true;
  return code ? !!textOf(code.place.file)?.includes('onConfigurationChanged') : isOwnClass(project, name);
}

function wayTo({ project: { app } }: Context, activity: Activity): Action[] {
  const icons = iconsOf(app);
  const own = icons.find((icon) => classOf(icon) === activity);
  const icon = own ?? icons[0];
  if (!icon) return [{ kind: 'notification', target: activity, options: {} }];
  const tap: Action = icons.length > 1 ? { kind: 'icon', target: icon } : { kind: 'icon' };
  return own ? [tap] : [tap, { kind: 'start', target: activity, options: {} }];
}

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const written = originOf(project, activity, 'configChanges');
  if (!written || written.part.external || !adaptsItself(context, activity)) return [];
  const witness = prove(project.app, `Rotating recreates ${name}`, { steps: wayTo(context, activity), calls: [] }, [
    { kind: 'rotate' },
    { expect: 'calls', calls: [{ activity, callback: 'onDestroy' }] },
  ]);
  if (!witness) return [];
  return [
    {
      place: placeOfWritten(written),
      activity,
      message: `Rotating may still recreate ${name}: it handles orientation but not screenSize, which a rotation changes too ${on(witness)}.`,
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
  isExplored: true,
  check: (context) =>
    context.project.app.activities
      .filter(({ configChanges: keys }) => keys.includes('orientation') && !keys.includes('screenSize'))
      .filter(({ enabled, aliasOf, unknown }) => enabled && !aliasOf && !unknown.length)
      .filter(({ rotates, window }) => rotates && window !== 'none')
      .flatMap((one) => check(context, one)),
};
