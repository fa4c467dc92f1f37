import type { Candidate } from '../fixes/candidate';
import { setValueOf } from '../fixes/manifest-edits';
import { classOf, iconsOf, simpleName, type Activity } from '../manifest/app';
import { ATTRIBUTES, isReadOn, isTaskAttribute, type AttributeName } from '../manifest/attributes';
import { compoundName, flagsOf } from '../manifest/values';
import { effective } from '../project/effective';
import { originOf } from '../project/origins';
import { expand } from '../project/parts';
import type { Project } from '../project/project';
import { writtenAttributes, type WrittenAttribute } from '../project/written';
import { removeNode } from '../xml/edits';
import { ANDROID } from '../xml/tree';
import type { Report, Rule } from './rule';

/** Whether the activity has all that `wanted` asks for, or may have. */
function hasAnyway(project: Project, activity: Activity, name: AttributeName, wanted: string): boolean {
  const { value } = effective(project, activity, name);
  if (value === null) return true;
  const { type } = ATTRIBUTES[name];
  if (type === 'flags') return flagsOf(wanted).every((flag) => flagsOf(value).includes(flag));
  return (
    value ===
    (type === 'affinity'
      ? compoundName(activity.applicationId, wanted)
      : type === 'boolean'
        ? wanted.toLowerCase()
        : wanted)
  );
}

/** A copy on `<application>` is a leftover if the main screen has its own, or every screen has the same. */
function isLeftover(project: Project, name: AttributeName, wanted: string): boolean {
  const { app } = project;
  const screens = app.activities.filter(({ aliasOf }) => !aliasOf);
  return (
    iconsOf(app).some((icon) => originOf(project, icon, name)) ||
    (screens.length > 0 && screens.every((one) => hasAnyway(project, one, name, wanted)))
  );
}

function moveTo(project: Project, target: Activity, name: AttributeName, raw: string): Omit<Candidate, 'kind'> {
  const isList = ATTRIBUTES[name].type === 'flags';
  const value = isList ? [...new Set([...target.configChanges, ...flagsOf(raw)])].join('|') : raw;
  return {
    title: `Move ${name} to ${simpleName(target)}: it takes effect`,
    edits: setValueOf(project, target, name, value),
  };
}

function check(project: Project, written: WrittenAttribute, name: AttributeName): Report[] {
  const { part, element, attribute, place, activity } = written;
  const raw = attribute.value?.trim();
  const expanded = raw === undefined ? null : expand(part, raw);
  const wanted = expanded === null ? null : project.module.resources.resolve(expanded);
  if (raw === undefined || wanted === null) return [];

  const isAlias = element.name === 'activity-alias';
  // An alias that is named like its target is one activity with it.
  const isOrphan = !activity || activity.unknown.includes('targetActivity');
  const target = isAlias && !isOrphan ? classOf(activity) : undefined;
  // It misleads nobody if it only repeats what holds anyway.
  if (target ? hasAnyway(project, target, name, wanted) : wanted === ATTRIBUTES[name].default) return [];
  if (element.name === 'application' && isLeftover(project, name, wanted)) return [];

  const advice = isAlias
    ? `an alias takes it from ${target ? simpleName(target) : 'its target'}`
    : `Android reads it only on <${ATTRIBUTES[name].on[0] ?? ''}>`;
  const removal = removeNode(part.manifest, attribute);
  return [
    {
      place,
      activity,
      message: `${name} does nothing on <${element.name}>: ${advice}.`,
      // Without configChanges a screen is recreated, which most survive.
      isDoubtful: isAlias ? !target : name === 'configChanges',
      fixes: () => {
        const move = target && moveTo(project, target, name, raw);
        const moves: Candidate[] = move ? [{ ...move, edits: [removal, ...move.edits], kind: 'cure' }] : [];
        return [{ title: `Remove ${name}`, edits: [removal], kind: 'safe' }, ...moves];
      },
    },
  ];
}

export const attributeIgnoredHere: Rule = {
  id: 'attribute-ignored-here',
  summary: 'A task attribute sits on an element where Android does not read it.',
  severity: 'warning',
  price: 'an attribute will do nothing',
  check: ({ project }) =>
    writtenAttributes(project).flatMap((written) => {
      const { local, namespace } = written.attribute;
      const isMisplaced = namespace === ANDROID && isTaskAttribute(local) && !isReadOn(local, written.element.name);
      return isMisplaced ? check(project, written, local) : [];
    }),
};
