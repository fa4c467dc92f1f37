import { ATTRIBUTES, isReadOn, isTaskAttribute, type AttributeName } from '../manifest/attributes';
import { isActivityElement } from '../manifest/declared';
import { activityAt, originOf } from '../project/origins';
import type { Context } from '../rules/rule';
import { touches } from '../text/span';
import { ANDROID, tagAt, type XmlAttribute, type XmlElement } from '../xml/tree';
import { filterHover } from './filter-hover';
import { activityInThisApp, applicationAttributeInThisApp, attributeInThisApp } from './in-this-app';
import { explain, type Hover } from './markdown';
import { modeTable } from './mode-table';

function inThisApp(context: Context, element: XmlElement, name: AttributeName): string | undefined {
  if (!isReadOn(name, element.name))
    return `Android does not read it on ${element.name === 'application' ? 'the application' : 'this element'}.`;
  if (element.name === 'application') return applicationAttributeInThisApp(context, name);
  const activity = activityAt(context.project, element);
  return activity && attributeInThisApp(context, activity, name);
}

function attributeHover(
  context: Context,
  element: XmlElement,
  attribute: XmlAttribute,
  name: AttributeName,
  offset: number,
): Hover {
  const spec = ATTRIBUTES[name];
  const activity = element.name === 'activity' ? activityAt(context.project, element) : undefined;
  const value = attribute.value?.trim() ?? '';
  const ofValue = spec.valueDocs && Object.hasOwn(spec.valueDocs, value) ? spec.valueDocs[value] : undefined;
  const isOnValue = touches(attribute.valueSpan, offset) && !!ofValue;
  const here = inThisApp(context, element, name);
  const isOverridden = !!activity && originOf(context.project, activity, name)?.attribute !== attribute;
  // The value's own page says most; the attribute's adds its rule and what is wrongly said of it.
  const general =
    ofValue && !isOnValue
      ? { ...ofValue, rule: `${spec.rule} **${value}:** ${ofValue.rule}`, myth: spec.myth }
      : (ofValue ?? spec);
  const table = name === 'launchMode' && activity ? modeTable(context, activity) : undefined;
  return {
    start: attribute.start,
    end: attribute.end,
    table,
    blocks: [
      here && `**In this app:** ${isOverridden ? 'Another manifest overrides this. ' : ''}${here}`,
      table,
      ...explain({ ...general, rule: `**${name}${isOnValue ? ` = ${value}` : ''}:** ${general.rule}` }),
    ],
  };
}

export function manifestHover(context: Context, offset: number): Hover | undefined {
  const { project } = context;
  const { element, attribute } = (project.generator ? undefined : tagAt(project.opened.document, offset)) ?? {};
  if (!element) return undefined;
  const activity = activityAt(project, element);
  if (!isActivityElement(element) && element.name !== 'application') {
    return activity && filterHover(project, activity, element, attribute);
  }
  if (attribute?.namespace !== ANDROID) return undefined;
  if (isTaskAttribute(attribute.local)) return attributeHover(context, element, attribute, attribute.local, offset);
  if (attribute.local !== 'name' || !activity) return undefined;
  return { start: attribute.start, end: attribute.end, blocks: activityInThisApp(context, activity) };
}
