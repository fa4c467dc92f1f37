import { isTaskAttribute, TASK_ATTRIBUTES } from '../manifest/attributes';
import { androidAttribute } from '../manifest/declared';
import { cached } from '../text/collections';
import { placeIn } from '../text/span';
import { nearest } from '../text/suggest';
import { ANDROID } from '../xml/tree';
import { writtenAttributes, type WrittenAttribute } from '../project/written';
import { androidName } from '../fixes/manifest-edits';
import type { Report, Rule } from './rule';

/** No other attribute of Android's lies this close to a task attribute. */
const MOST_SLIPS = 2;

function report({ part, element, attribute, place, activity }: WrittenAttribute, meant: string): Report {
  const edit = { ...placeIn(part.manifest.file, attribute.nameSpan), text: androidName(element, meant) };
  const kind = meant.toLowerCase() === attribute.local.toLowerCase() ? 'safe' : 'cure';
  return {
    place,
    activity,
    message: `The build fails: Android has no attribute ${attribute.local}. Did you mean ${meant}?`,
    fixes: () => (androidAttribute(element, meant) ? [] : [{ title: `Write ${edit.text}`, edits: [edit], kind }]),
  };
}

export const unknownAttribute: Rule = {
  id: 'unknown-attribute',
  summary: 'An attribute is a near miss of a task attribute.',
  severity: 'error',
  price: 'the build will reject an attribute',
  check(context) {
    const meanings = new Map<string, string | undefined>();
    return writtenAttributes(context.project).flatMap((written) => {
      const { local, namespace, value } = written.attribute;
      if (namespace !== ANDROID || value === null || isTaskAttribute(local)) return [];
      const meant = cached(meanings, local, () => nearest(local, TASK_ATTRIBUTES, MOST_SLIPS));
      return meant ? [report(written, meant)] : [];
    });
  },
};
