import { castOf } from '../behaviour/cast';
import { FROM_HOME, HOME, top } from '../explore/script';
import { on, prove } from '../explore/witness';
import { classOf, simpleName, type Activity } from '../manifest/app';
import { labelOf, placeOfActivity } from '../project/origins';
import { groupBy } from '../text/collections';
import { listOf } from '../text/prose';
import type { Context, Report, Rule } from './rule';

function check({ project }: Context, [first, ...extras]: Activity[]): Report[] {
  const [extra] = extras;
  const place = extra && placeOfActivity(project, extra);
  if (!first || !extra || !place) return [];
  const name = simpleName(classOf(first));
  const taps = [first, ...extras].flatMap((target) => [{ kind: 'icon' as const, target }, top(first), HOME]);
  const witness = prove(project.app, `Each icon opens ${name}`, FROM_HOME, taps.slice(0, -1));
  if (!witness) return [];
  const others = listOf(extras.map(simpleName), 'and', 3);
  return [
    {
      place,
      activity: extra,
      message: `A fresh install shows ${extras.length + 1} icons for ${name} ${on(witness)}. Besides ${simpleName(first)}, ${others} ${extras.length > 1 ? 'are' : 'is'} enabled too.`,
      witnesses: [witness],
      cures: () => [extras.map((activity) => ({ kind: 'attribute', activity, name: 'enabled', value: 'false' }))],
    },
  ];
}

export const duplicateIcon: Rule = {
  id: 'duplicate-icon',
  summary: 'Several enabled aliases give one activity several icons.',
  severity: 'warning',
  price: 'the app will show more than one icon',
  check(context) {
    // Icons with labels of their own are ways to different things.
    const keyOf = (icon: Activity): string =>
      `${classOf(icon).name} ${labelOf(context.project, icon) ?? labelOf(context.project, classOf(icon)) ?? ''}`;
    return [...groupBy(castOf(context).icons, keyOf).values()].flatMap((icons) => check(context, icons));
  },
};
