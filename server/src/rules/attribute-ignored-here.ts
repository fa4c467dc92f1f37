import { classOf, simpleName } from '../manifest/app';
import { ATTRIBUTES, isReadOn, isTaskAttribute, type AttributeName } from '../manifest/attributes';
import { originOf } from '../project/origins';
import { removeNode } from '../xml/edits';
import { ANDROID } from '../xml/tree';
import { declaredAttributes, type Declared } from './support/declared';
import { setValueOf } from '../fixes/manifest-edits';
import { castOf } from './support/roles';
import type { Candidate } from '../fixes/candidate';
import type { Context, Report, Rule } from './rule';

/** Then the main screen has what was wanted, and the copy on `<application>` is likely a leftover. */
function isSetOnLauncher(context: Context, name: AttributeName): boolean {
  const { launcher } = castOf(context);
  return !!launcher && !!originOf(context.project, launcher, name);
}

function check(context: Context, declared: Declared, name: AttributeName): Report[] {
  const { project } = context;
  const { part, element, attribute, place, activity } = declared;
  const value = attribute.value?.trim();
  const isAlias = element.name === 'activity-alias';
  const inForce = (isAlias && activity && originOf(project, activity, name)?.attribute.value) ?? false;
  // It misleads nobody if it only repeats what holds anyway.
  const isEcho = value === (inForce === false ? ATTRIBUTES[name].default : inForce.trim());
  if (value === undefined || isEcho) return [];

  const target = isAlias && activity?.aliasOf ? classOf(activity) : undefined;
  const advice = isAlias
    ? `An alias takes it from ${target ? simpleName(target) : 'its target'}.`
    : `It belongs on <${ATTRIBUTES[name].on[0] ?? ''}>.`;
  const removal = removeNode(part.manifest, attribute);
  const move = (): Candidate[] =>
    target
      ? [
          {
            title: `Move ${name} to ${simpleName(target)}: it takes effect`,
            edits: [removal, ...setValueOf(project, target, name, value)],
            kind: 'cure',
          },
        ]
      : [];
  return [
    {
      place,
      activity,
      message: `Android does not read ${name} on <${element.name}>. ${advice}`,
      isDoubtful: isAlias ? !target : isSetOnLauncher(context, name),
      fixes: () => [{ title: `Remove ${name}`, edits: [removal], kind: 'safe' }, ...move()],
    },
  ];
}

export const attributeIgnoredHere: Rule = {
  id: 'attribute-ignored-here',
  summary: 'A task attribute sits on an element where Android does not read it.',
  severity: 'warning',
  price: 'an attribute will do nothing',
  check: (context) =>
    declaredAttributes(context).flatMap((declared) => {
      const { local, namespace } = declared.attribute;
      const isMisplaced = namespace === ANDROID && isTaskAttribute(local) && !isReadOn(local, declared.element.name);
      return isMisplaced ? check(context, declared, local) : [];
    }),
};
