import { BEHAVIOURS, describeLevels, levelsBetween, OLDEST_API } from '../engine/versions';
import { simpleName } from '../manifest/app';
import { LAUNCH_MODE_META_DATA } from '../project/activities';
import { originOf, placeOfWritten } from '../project/origins';
import type { Report, Rule } from './rule';

export const launchModeNeedsApi: Rule = {
  id: 'launch-mode-needs-api',
  summary: 'singleInstancePerTask is used while minSdk is below 31.',
  severity: 'info',
  price: 'older versions will not know the launch mode',
  check({ project }) {
    const { minSdk, activities } = project.app;
    const { from } = BEHAVIOURS.singleInstancePerTask;
    if (minSdk === null || minSdk >= from) return [];
    const older = describeLevels(levelsBetween(Math.max(minSdk, OLDEST_API), from - 1));
    return activities
      .filter((one) => one.launchMode === 'singleInstancePerTask' && !one.launchModeBefore31)
      .filter(({ enabled, aliasOf, unknown }) => enabled && !aliasOf && !unknown.includes('launchMode'))
      .flatMap((activity): Report[] => {
        const written = originOf(project, activity, 'launchMode');
        // A library has chosen for itself.
        if (!written || written.part.external) return [];
        const message = `On ${older}, ${simpleName(activity)} acts as standard and can exist many times: singleInstancePerTask is new in 12. To choose a fallback, ask for it by the meta-data ${LAUNCH_MODE_META_DATA}.`;
        return [{ place: placeOfWritten(written), activity, message }];
      });
  },
};
