import { isAlias } from '../project/activities';
import { undeclaredClass } from './support/declared';
import type { Rule } from './rule';

export const unknownAliasTarget: Rule = {
  id: 'unknown-alias-target',
  summary: 'An alias points at an activity that is not declared.',
  severity: 'error',
  price: 'an alias will have no target',
  check: (context) =>
    [...context.project.declarations].flatMap(([alias, merged]) => {
      const written = isAlias(merged) && !alias.aliasOf && merged.attributes.get('targetActivity');
      return written ? undeclaredClass(context, alias, written, 'Android refuses to install the app') : [];
    }),
};
