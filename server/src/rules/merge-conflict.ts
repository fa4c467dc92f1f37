import { simpleName, UNKNOWN_ID } from '../manifest/app';
import { isTaskAttribute } from '../manifest/attributes';
import type { Conflict } from '../project/merge';
import { activityNamed, placeOfSite, placeOfWritten } from '../project/origins';
import type { Project } from '../project/project';
import { quote } from '../text/prose';
import { addToTools } from '../fixes/manifest-edits';
import type { Report, Rule } from './rule';

function report(project: Project, conflict: Conflict): Report[] {
  const activity = activityNamed(project, conflict.owner) ?? null;
  const owner = simpleName({ name: conflict.owner });
  const other = conflict.lower.part.name;
  if (conflict.kind === 'strict') {
    const message = `The build fails: ${owner} is marked tools:node="strict", and ${other} declares it differently.`;
    const related = [{ place: placeOfSite(conflict.lower), message: 'The other declaration.' }];
    return [{ place: placeOfSite(conflict.higher), activity, message, related }];
  }
  if (conflict.kind !== 'attribute') return [];
  const { higher, lower } = conflict;
  const { name, local } = higher.attribute;
  // An unknown applicationId or namespace may make two spellings the same value.
  const isCertain = [higher, lower].every(
    ({ value }) => !value?.includes(UNKNOWN_ID) && (local === 'taskAffinity' || !value?.startsWith('.')),
  );
  if (!isCertain || !isTaskAttribute(local)) return [];
  return [
    {
      place: placeOfWritten(higher),
      activity,
      message: `The build fails: ${local} of ${owner} is ${quote(higher.value ?? '')} here and ${quote(lower.value ?? '')} in ${other}, so the manifests do not merge.`,
      related: [{ place: placeOfWritten(lower), message: 'The other value.' }],
      fixes: () => [
        { title: `Keep this value, with tools:replace`, edits: addToTools(higher, 'replace', name), kind: 'cure' },
      ],
    },
  ];
}

export const mergeConflict: Rule = {
  id: 'merge-conflict',
  summary: 'Two manifests give a task attribute different values.',
  severity: 'error',
  price: 'the manifests will not merge',
  check: ({ project }) => project.conflicts.flatMap((conflict) => report(project, conflict)),
};
