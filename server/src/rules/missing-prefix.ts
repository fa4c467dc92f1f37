import { isTaskAttribute } from '../manifest/attributes';
import { androidAttribute } from '../manifest/declared';
import { placeIn } from '../text/span';
import { removeNode } from '../xml/edits';
import { declaredAttributes, type Declared } from './support/declared';
import { androidName } from '../fixes/manifest-edits';
import type { Candidate } from '../fixes/candidate';
import type { Rule } from './rule';

function fixesFor({ part: { manifest }, element, attribute }: Declared): Candidate[] {
  const removal: Candidate = {
    title: `Remove ${attribute.name}`,
    edits: [removeNode(manifest, attribute)],
    kind: 'tidy',
  };
  if (androidAttribute(element, attribute.local)) return [{ ...removal, kind: 'safe' }];
  const text = androidName(element, attribute.local);
  const edits = [{ ...placeIn(manifest.file, attribute.nameSpan), text }];
  return [{ title: `Write ${text}: it takes effect`, edits, kind: 'cure' }, removal];
}

export const missingPrefix: Rule = {
  id: 'missing-prefix',
  summary: 'A task attribute lacks its namespace, so it builds and does nothing.',
  severity: 'warning',
  price: 'an attribute will do nothing',
  check: (context) =>
    declaredAttributes(context)
      .filter(({ attribute: { name, value } }) => value !== null && isTaskAttribute(name))
      .map((declared) => ({
        place: declared.place,
        activity: declared.activity,
        message: `${declared.attribute.name} lacks the android: prefix. The app builds, but Android never reads it.`,
        fixes: () => fixesFor(declared),
      })),
};
