import { ATTRIBUTES, isTaskAttribute } from '../manifest/attributes';
import { className } from '../manifest/values';
import { activityNamed, placeOfActivity } from '../project/origins';
import { expand } from '../project/parts';
import type { Project } from '../project/project';
import type { Place } from '../text/span';
import { ANDROID, tagAt } from '../xml/tree';

/** From `targetActivity` or `parentActivityName` to the declaration, in whichever manifest it is. */
export function definitionAt(project: Project, offset: number): Place | undefined {
  const { attribute } = tagAt(project.opened.document, offset) ?? {};
  const part = project.parts.find(({ manifest }) => manifest === project.opened);
  if (!part || attribute?.namespace !== ANDROID || !isTaskAttribute(attribute.local)) return undefined;
  const name = ATTRIBUTES[attribute.local].type === 'class' && expand(part, attribute.value ?? '')?.trim();
  const activity = name ? activityNamed(project, className(part.namespace, name)) : undefined;
  return activity && placeOfActivity(project, activity);
}
