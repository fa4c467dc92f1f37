import { isStandIn } from '../project/parts';
import { placeIn } from '../text/span';
import type { XmlDocument, XmlError } from '../xml/tree';
import type { Rule } from './rule';

const MOST_ERRORS = 20;

function errorsOf({ errors, root }: XmlDocument): XmlError[] {
  if (errors.length || !root || root.name === 'manifest') return errors.slice(0, MOST_ERRORS);
  return [{ ...root.nameSpan, message: `This is no manifest: its root is <${root.name}>, not <manifest>.` }];
}

export const xmlSyntax: Rule = {
  id: 'xml-syntax',
  summary: 'The file is not well-formed XML.',
  severity: 'error',
  price: 'the file will not parse',
  check: ({ project }) =>
    project.parts
      .filter((part) => !isStandIn(part))
      .flatMap(({ manifest: { file, document } }) =>
        errorsOf(document).map((error) => ({ place: placeIn(file, error), activity: null, message: error.message })),
      ),
};
