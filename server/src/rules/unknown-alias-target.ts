import { simpleName } from '../manifest/app';
import { isAlias } from '../project/activities';
import { placeOfWritten } from '../project/origins';
import { isSurelyMissing, meantClass } from '../project/written';
import { setValue } from '../xml/edits';
import type { Report, Rule } from './rule';

export const unknownAliasTarget: Rule = {
  id: 'unknown-alias-target',
  summary: 'An alias points at an activity that is not declared.',
  severity: 'error',
  price: 'an alias will have no target',
  check: ({ project }) =>
    [...project.declarations].flatMap(([alias, merged]): Report[] => {
      const written = isAlias(merged) && !alias.aliasOf && merged.attributes.get('targetActivity');
      if (!written || !isSurelyMissing(project, written)) return [];
      const meant = meantClass(project, alias, written);
      const edits = meant ? [setValue(written.part.manifest, written.attribute, meant)] : [];
      return [
        {
          place: placeOfWritten(written),
          activity: alias,
          message: `Android refuses to install the app: ${simpleName(alias)} points at ${written.value ?? ''}, and no <activity> has that name.${meant ? ` Did you mean ${meant}?` : ''}`,
          fixes: () => (meant ? [{ title: `Use ${meant}`, edits, kind: 'cure' }] : []),
        },
      ];
    }),
};
