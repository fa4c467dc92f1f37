import { affinityProblem } from '../project/activities';
import { expand } from '../project/parts';
import { quote } from '../text/prose';
import { setValue } from '../xml/edits';
import { ANDROID } from '../xml/tree';
import { writtenAttributes, type WrittenAttribute } from '../project/written';
import type { Context, Report, Rule } from './rule';

function check({ project }: Context, { part, attribute, place, activity }: WrittenAttribute): Report[] {
  const text = attribute.value === null ? null : expand(part, attribute.value);
  const affinity = text === null ? null : project.module.resources.resolve(text);
  const problem = affinity === null ? undefined : affinityProblem(affinity);
  if (affinity === null || problem === undefined) return [];
  const cleaned = affinity.trim().replace(/[^\w.:]/g, '_');
  const mended = /[.:]/.test(cleaned) ? cleaned : `:${cleaned}`;
  return [
    {
      place,
      activity,
      message: `Android refuses to install the app, though it builds. The affinity ${quote(affinity)} is invalid: ${problem}.`,
      fixes: () =>
        affinity === attribute.value
          ? [{ title: `Use ${quote(mended)}`, edits: [setValue(part.manifest, attribute, mended)], kind: 'cure' }]
          : [],
    },
  ];
}

export const invalidAffinity: Rule = {
  id: 'invalid-affinity',
  summary: 'An affinity builds, but fails at install.',
  severity: 'error',
  price: 'the install will fail',
  check: (context) =>
    writtenAttributes(context.project)
      .filter(({ attribute: { local, namespace } }) => local === 'taskAffinity' && namespace === ANDROID)
      .filter(({ element }) => element.name !== 'activity-alias')
      .flatMap((written) => check(context, written)),
};
