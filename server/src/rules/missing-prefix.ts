import { isTaskAttribute } from '../manifest/attributes';
import { androidAttribute } from '../manifest/declared';
import { placeIn } from '../text/span';
import { removeNode } from '../xml/edits';
import { writtenAttributes, type WrittenAttribute } from '../project/written';
import { androidName } from '../fixes/manifest-edits';
import type { Candidate } from '../fixes/candidate';
import type { Rule } from './rule';

function fixesFor({ part: { manifest }, element, attribute }: WrittenAttribute): Candidate[] {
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
    writtenAttributes(context.project)
      .filter(({ attribute: { name, value } }) => value !== null && isTaskAttribute(name))
      .map((written) => ({
        place: written.place,
        activity: written.activity,
        message: `${written.attribute.name} does nothing here: the app builds, but without the android: prefix Android never reads it.`,
        fixes: () => fixesFor(written),
      })),
};
