import { simpleName } from '../manifest/app';
import { activityNamed, placeOfSite } from '../project/origins';
import type { Rule } from './rule';

export const duplicateActivity: Rule = {
  id: 'duplicate-activity',
  summary: 'One manifest declares an activity twice, differently.',
  severity: 'error',
  price: 'an activity will be declared twice',
  check: ({ project }) =>
    project.conflicts
      .filter(({ kind, lower }) => kind === 'duplicate' && !lower.part.manifest.document.errors.length)
      .map(({ owner, higher, lower }) => ({
        place: placeOfSite(lower),
        activity: activityNamed(project, owner) ?? null,
        message: `The build fails: ${simpleName({ name: owner })} is declared twice in this file, and the declarations differ. Join them into one.`,
        related: [{ place: placeOfSite(higher), message: 'The first declaration.' }],
      })),
};
