import { ATTRIBUTES, isTaskAttribute, type AttributeName } from '../manifest/attributes';
import { allowedValues, rejectedPart } from '../manifest/values';
import { expand } from '../project/parts';
import { listOf, quote } from '../text/prose';
import { nearest } from '../text/suggest';
import { setValue } from '../xml/edits';
import { ANDROID } from '../xml/tree';
import { writtenAttributes, type WrittenAttribute } from '../project/written';
import type { Report, Rule } from './rule';

const BOOLEAN_SLIPS: Partial<Record<string, string>> = {
  1: 'true',
  yes: 'true',
  on: 'true',
  0: 'false',
  no: 'false',
  off: 'false',
};

function check({ part, attribute, place, activity }: WrittenAttribute, name: AttributeName): Report[] {
  const raw = attribute.value;
  const text = raw === null ? null : expand(part, raw);
  const rejected = text === null || /^\s*[@?]/.test(text) ? undefined : rejectedPart(name, text);
  if (raw === null || rejected === undefined) return [];
  const { type } = ATTRIBUTES[name];
  const allowed = allowedValues(name);
  const match = (type === 'boolean' ? BOOLEAN_SLIPS[rejected.toLowerCase()] : undefined) ?? nearest(rejected, allowed);
  const advice = type === 'integer' ? 'Use a whole number.' : `Use ${listOf(allowed, 'or', 6)}.`;
  const mended = raw.replace(/[^|\s]+/g, (word) => (word === rejected ? (match ?? word) : word));
  return [
    {
      place,
      activity,
      message: `The build rejects ${quote(rejected)} for ${name}. ${match ? `Did you mean "${match}"?` : advice}`,
      fixes: () =>
        match && mended !== raw
          ? [
              {
                title: `Use ${match}`,
                edits: [setValue(part.manifest, attribute, mended)],
                kind: match.toLowerCase() === rejected.toLowerCase() ? 'safe' : 'cure',
              },
            ]
          : [],
    },
  ];
}

export const invalidValue: Rule = {
  id: 'invalid-value',
  summary: 'A task attribute has a value that the build rejects.',
  severity: 'error',
  price: 'the build will reject a value',
  check: (context) =>
    writtenAttributes(context.project).flatMap((written) => {
      const { local, namespace } = written.attribute;
      return namespace === ANDROID && isTaskAttribute(local) ? check(written, local) : [];
    }),
};
