import { hasMainFilter, LAUNCHER, simpleName, type Activity } from '../manifest/app';
import type { Merged } from '../project/merge';
import { isOwnClass, placeOfSite } from '../project/origins';
import { setOn } from '../fixes/manifest-edits';
import type { Candidate } from '../fixes/candidate';
import type { Report, Rule } from './rule';

const FIRST_TARGET_THAT_NEEDS_IT = 31;

function report(activity: Activity, { sites: [site] }: Merged, targetSdk: number): Report {
  const isLauncher = hasMainFilter(activity, LAUNCHER);
  const candidate = (value: string, effect: string, kind: Candidate['kind']): Candidate => ({
    title: `Add exported="${value}": ${effect}`,
    edits: setOn(site, 'exported', value),
    kind,
  });
  return {
    place: placeOfSite(site),
    activity,
    message: `The build fails with targetSdk ${targetSdk}: ${simpleName(activity)} has an intent filter but no android:exported.`,
    fixes: () =>
      isLauncher
        ? [candidate('true', 'the launcher must be able to start it', 'safe')]
        : [candidate('true', 'any app can start it', 'cure'), candidate('false', 'only this app can start it', 'cure')],
  };
}

export const missingExported: Rule = {
  id: 'missing-exported',
  summary: 'An activity with a filter lacks exported, and targetSdk is 31 or more.',
  severity: 'error',
  price: 'the build will ask for exported',
  check({ project }) {
    const { targetSdk } = project.app;
    if (targetSdk === null || targetSdk < FIRST_TARGET_THAT_NEEDS_IT) return [];
    // A binary library may declare the same activity, and give the attribute there.
    const isAllInView = (activity: Activity, { sites }: Merged): boolean =>
      sites.every(({ element }) => element.intact) && (!!activity.aliasOf || isOwnClass(project, activity.name));
    return [...project.declarations]
      .filter(([activity, merged]) => activity.filters.length > 0 && !merged.attributes.has('exported'))
      .filter(([activity, merged]) => isAllInView(activity, merged))
      .map(([activity, merged]) => report(activity, merged, targetSdk));
  },
};
