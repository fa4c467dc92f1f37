import { simpleName, type Activity } from '../manifest/app';
import type { Written } from '../project/merge';
import { activityNamed, placeOfWritten } from '../project/origins';
import type { Project } from '../project/project';
import { isSurelyMissing, meantClass } from '../project/written';
import { setValue } from '../xml/edits';
import type { Report, Rule } from './rule';

/** Each cycle of parents once, from the member that is reached first. */
function cyclesIn(project: Project): Activity[][] {
  const seen = new Set<Activity>();
  return project.app.activities.flatMap((first) => {
    const path: Activity[] = [];
    let current: Activity | undefined = first;
    while (current && !seen.has(current)) {
      seen.add(current);
      path.push(current);
      current = current.parent === null ? undefined : activityNamed(project, current.parent);
    }
    return current && path.includes(current) ? [path.slice(path.indexOf(current))] : [];
  });
}

function reportUndeclared(project: Project, activity: Activity, written: Written): Report {
  const meant = meantClass(project, activity, written);
  const edits = meant ? [setValue(written.part.manifest, written.attribute, meant)] : [];
  return {
    place: placeOfWritten(written),
    activity,
    message: `Up from ${simpleName(activity)} cannot open its parent: no <activity> is named ${written.value ?? ''}.${meant ? ` Did you mean ${meant}?` : ''}`,
    fixes: () => (meant ? [{ title: `Use ${meant}`, edits, kind: 'cure' }] : []),
  };
}

export const invalidParent: Rule = {
  id: 'invalid-parent',
  summary: 'parentActivityName is undeclared, or forms a cycle.',
  severity: 'warning',
  price: 'Up will lead nowhere',
  check({ project }) {
    const undeclared = [...project.declarations].flatMap(([activity, { attributes }]) => {
      const written = attributes.get('parentActivityName');
      if (!written?.value || activityNamed(project, written.value)) return [];
      return isSurelyMissing(project, written) ? [reportUndeclared(project, activity, written)] : [];
    });
    const cyclic = cyclesIn(project).flatMap((cycle): Report[] => {
      const [activity] = cycle;
      const written = activity && project.declarations.get(activity)?.attributes.get('parentActivityName');
      if (!written) return [];
      const chain = [...cycle, activity].map(simpleName).join(' → ');
      const message = `Up never reaches the top, and building a notification's back stack never ends: the parents form a cycle (${chain}).`;
      return [{ place: placeOfWritten(written), activity, message }];
    });
    return [...undeclared, ...cyclic];
  },
};
