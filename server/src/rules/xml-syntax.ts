import { placeIn } from '../text/span';
import type { Rule } from './support/rule';

const MOST_ERRORS = 20;

export const xmlSyntax: Rule = {
  id: 'xml-syntax',
  summary: 'The file is not well-formed XML.',
  severity: 'error',
  price: 'the file will not parse',
  check: ({ project }) =>
    project.parts
      .filter(({ role }) => role !== 'built')
      .flatMap(({ manifest: { file, document } }) =>
        document.errors
          .slice(0, MOST_ERRORS)
          .map((error) => ({ place: placeIn(file, error), activity: null, message: error.message })),
      ),
};
