import { simpleName, type Activity } from '../manifest/app';
import { activityNamed, placeOfWritten } from '../project/origins';
import type { Project } from '../project/project';
import { undeclaredClass } from './support/declared';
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

export const invalidParent: Rule = {
  id: 'invalid-parent',
  summary: 'parentActivityName is undeclared, or forms a cycle.',
  severity: 'warning',
  price: 'Up will lead nowhere',
  check(context) {
    const { project } = context;
    const undeclared = [...project.declarations].flatMap(([activity, { attributes }]) => {
      const written = attributes.get('parentActivityName');
      if (!written?.value || activityNamed(project, written.value)) return [];
      return undeclaredClass(context, activity, written, `Up from ${simpleName(activity)} cannot open its parent`);
    });
    const cyclic = cyclesIn(project).flatMap((cycle): Report[] => {
      const [activity] = cycle;
      const written = activity && project.declarations.get(activity)?.attributes.get('parentActivityName');
      if (!written) return [];
      const chain = [...cycle, activity].map(simpleName).join(' → ');
      const message = `The parents form a cycle (${chain}), so Up never reaches the top, and building a back stack for a notification never ends.`;
      return [{ place: placeOfWritten(written), activity, message }];
    });
    return [...undeclared, ...cyclic];
  },
};
