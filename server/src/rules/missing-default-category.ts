import { contentOf, entriesOf, isViewOrSend } from '../engine/entries';
import { DEFAULT, simpleName, type Activity } from '../manifest/app';
import type { IntentFilter } from '../manifest/intent-filter';
import type { Site } from '../project/parts';
import { placeIn } from '../text/span';
import { androidName, appendChild } from '../fixes/manifest-edits';
import { castOf } from './support/roles';
import { fromOutside, opening } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { notOnTop } from './support/script';
import { on, prove } from '../explore/witness';

/** The system and vendors look their actions up in the package manager, which needs no DEFAULT. */
const PLATFORM_ACTION = /^(android|androidx|com\.android|com\.google|com\.samsung|com\.sec|com\.huawei|miui)\./;

function check(context: Context, activity: Activity, filter: IntentFilter, site: Site): Report[] {
  const { app } = context.project;
  const entries = entriesOf(filter);
  const entry = entries.find(isViewOrSend) ?? entries.find((one) => !PLATFORM_ACTION.test(contentOf(one).action ?? ''));
  const first = activity.exported ? undefined : opening(context, activity);
  if (!entry || (!activity.exported && (!first || entry.kind !== 'start'))) return [];
  const route = { steps: first ? [first, entry] : fromOutside(entry), calls: [] };
  const name = simpleName(activity);
  const what = entry.kind === 'start' ? 'An implicit intent' : `A ${entry.kind}`;
  const title = `${what} does not reach ${name}`;
  const witness =
    prove(app, title, route, [{ expect: 'throws', exception: 'ActivityNotFoundException' }]) ??
    prove(app, title, route, [notOnTop(activity)]);
  if (!witness) return [];
  const category = `<category ${androidName(site.element, 'name')}="${DEFAULT}" />`;
  return [
    {
      place: placeIn(site.part.manifest.file, site.element.nameSpan),
      activity,
      message: `${what} for this filter never reaches ${name}: startActivity matches only filters with the DEFAULT category ${on(witness)}.`,
      isDoubtful: !isViewOrSend(entry),
      witnesses: [witness],
      fixes: () => [{ title: 'Add the DEFAULT category', edits: appendChild(site, category), kind: 'cure' }],
    },
  ];
}

export const missingDefaultCategory: Rule = {
  id: 'missing-default-category',
  summary: 'A filter that is meant for implicit starts lacks the DEFAULT category.',
  severity: 'warning',
  price: 'a filter will never match',
  check: (context) =>
    castOf(context).known.flatMap((activity) =>
      activity.filters.flatMap((filter, index) => {
        const site = context.project.declarations.get(activity)?.filters[index];
        return site && !filter.categories.includes(DEFAULT) ? check(context, activity, filter, site) : [];
      }),
    ),
};
