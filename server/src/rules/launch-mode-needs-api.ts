import { BEHAVIOURS, describeLevels, levelsBetween, OLDEST_API } from '../engine/versions';
import { simpleName } from '../manifest/app';
import { causeOf } from '../fixes/manifest-edits';
import { castOf } from './support/roles';
import type { Rule } from './rule';

export const launchModeNeedsApi: Rule = {
  id: 'launch-mode-needs-api',
  summary: 'singleInstancePerTask is used while minSdk is below 31.',
  severity: 'info',
  price: 'older versions will not know the launch mode',
  check(context) {
    const { project } = context;
    const { minSdk } = project.app;
    const { from } = BEHAVIOURS.singleInstancePerTask;
    if (minSdk === null || minSdk >= from) return [];
    const older = describeLevels(levelsBetween(Math.max(minSdk, OLDEST_API), from - 1));
    return castOf(context)
      .screens.filter(({ launchMode }) => launchMode === 'singleInstancePerTask')
      .map((activity) => ({
        place: causeOf(project, activity, 'launchMode'),
        activity,
        message: `singleInstancePerTask is new in Android 12, and minSdk is ${minSdk}. On ${older}, ${simpleName(activity)} acts as standard, so it can exist many times.`,
      }));
  },
};
