import type { Action } from '../engine/action';
import { topInstance } from '../engine/device';
import { contentOf, entriesOf, isViewOrSend, type Entry } from '../engine/entries';
import { OTHER } from '../engine/stand-ins';
import { on, prove, type Witness } from '../explore/witness';
import { androidName, appendChild } from '../fixes/manifest-edits';
import { classOf, DEFAULT, iconsOf, MAIN, simpleName, type Activity, type App } from '../manifest/app';
import type { IntentFilter } from '../manifest/intent-filter';
import { isInPackage, isStandIn, type Site } from '../project/parts';
import { placeIn } from '../text/span';
import type { Context, Report, Rule } from './rule';

/** Whoever else defines an action, be it Android or a host of plugins, may look it up without the category. */
function isOwnAction({ project }: Context, { part }: Site, entry: Entry): boolean {
  const { action = '' } = contentOf(entry);
  return [project.app.applicationId, part.namespace].some((name) => name !== null && isInPackage(action, name));
}

/** Another app sends to an exported activity, and the app itself to any other. */
function sending(app: App, { exported }: Activity, entry: Entry): Action[] | undefined {
  if (exported) return entry.kind === 'start' ? [{ kind: 'icon', target: OTHER }, entry] : [entry];
  const [icon, second] = iconsOf(app);
  return icon && entry.kind === 'start' ? [{ kind: 'icon', ...(second && { target: icon }) }, entry] : undefined;
}

function proveMissed(app: App, title: string, activity: Activity, steps: Action[]): Witness | undefined {
  const route = { steps, calls: [] };
  const { name } = classOf(activity);
  return (
    prove(app, title, route, [{ expect: 'throws', exception: 'ActivityNotFoundException' }]) ??
    prove(app, title, route, [{ observe: 'top', when: ({ device }) => topInstance(device)?.activity.name !== name }])
  );
}

function check(context: Context, activity: Activity, filter: IntentFilter, site: Site): Report[] {
  const { app } = context.project;
  const entries = entriesOf(filter);
  const entry =
    entries.find(isViewOrSend) ??
    (filter.actions.includes(MAIN) ? undefined : entries.find((one) => isOwnAction(context, site, one)));
  const steps = entry && sending(app, activity, entry);
  if (!entry || !steps) return [];
  const name = simpleName(activity);
  const what = entry.kind === 'start' ? 'An implicit intent' : `A ${entry.kind}`;
  const witness = proveMissed(app, `${what} does not reach ${name}`, activity, steps);
  if (!witness) return [];
  const category = `<category ${androidName(site.element, 'name')}="${DEFAULT}" />`;
  return [
    {
      place: placeIn(site.part.manifest.file, site.element.nameSpan),
      activity,
      message: `${what} never reaches ${name} through this filter: startActivity matches only filters with the DEFAULT category ${on(witness)}.`,
      isDoubtful: !isViewOrSend(entry),
      witnesses: [witness],
      fixes: () =>
        site.part.manifest.isGenerated
          ? []
          : [{ title: 'Add the DEFAULT category', edits: appendChild(site, category), kind: 'cure' }],
    },
  ];
}

export const missingDefaultCategory: Rule = {
  id: 'missing-default-category',
  summary: 'A filter that is meant for implicit starts lacks the DEFAULT category.',
  severity: 'warning',
  price: 'a filter will never match',
  check: (context) =>
    [...context.project.declarations]
      .filter(([{ enabled, unknown }]) => enabled && !unknown.includes('enabled') && !unknown.includes('exported'))
      .flatMap(([activity, { filters: sites }]) =>
        activity.filters.flatMap((filter, index) => {
          const site = sites[index];
          const isSuspect = site && !isStandIn(site.part) && !filter.categories.includes(DEFAULT);
          return isSuspect ? check(context, activity, filter, site) : [];
        }),
      ),
};
