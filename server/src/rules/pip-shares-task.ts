import { simpleName } from '../manifest/app';
import { placeOfActivity } from '../project/origins';
import { groupBy } from '../text/collections';
import { causeOf, privateAffinity, setValueOf } from '../fixes/manifest-edits';
import { castOf, hasIcon, isForwarder, seeksTask } from './support/roles';
import type { Report, Rule } from './rule';

export const pipSharesTask: Rule = {
  id: 'pip-shares-task',
  summary: 'A picture-in-picture activity shares its affinity with another that looks for its task.',
  severity: 'info',
  price: 'a screen may open inside the picture-in-picture window',
  check(context) {
    const { project } = context;
    const { screens } = castOf(context);
    const players = screens.filter((one) => one.supportsPictureInPicture && one.launchMode !== 'singleInstance');
    if (!players.length) return [];
    const seeking = screens.filter((one) => seeksTask(context, one) && !isForwarder(context, one));
    const seekers = groupBy(seeking, ({ taskAffinity }) => taskAffinity);
    return players.flatMap((activity): Report[] => {
      const other = activity.taskAffinity && seekers.get(activity.taskAffinity)?.find((one) => one !== activity);
      const place = other && placeOfActivity(project, other);
      if (!other || !place) return [];
      const name = simpleName(activity);
      const edits = setValueOf(project, activity, 'taskAffinity', privateAffinity(activity));
      const title = `Give ${name} an affinity of its own`;
      return [
        {
          place: causeOf(project, activity, 'supportsPictureInPicture'),
          activity,
          message: `${simpleName(other)} looks for a task by the affinity that ${name} has too. While ${name} is in picture-in-picture, it can open inside that small window.`,
          related: [{ place, message: `${simpleName(other)} looks for its task by affinity.` }],
          fixes: () => (hasIcon(context, activity) ? [] : [{ title, edits, kind: 'cure' }]),
        },
      ];
    });
  },
};
