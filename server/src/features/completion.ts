import { simpleName } from '../manifest/app';
import { ATTRIBUTES, isReadOn, isTaskAttribute, TASK_ATTRIBUTES, type AttributeName } from '../manifest/attributes';
import { allowedValues, flagsOf } from '../manifest/values';
import { activityAt, originOf } from '../project/origins';
import type { Project } from '../project/project';
import { androidName } from '../fixes/manifest-edits';
import { groupBy } from '../text/collections';
import { listOf } from '../text/prose';
import type { Span } from '../text/span';
import { ANDROID, tagAt, type XmlElement } from '../xml/tree';

export interface Suggestion extends Span {
  label: string;
  kind: 'attribute' | 'value' | 'activity' | 'keyword';
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** What to insert, if not the label. `$1` marks the cursor. */
  snippet?: string;
}

type Choice = Omit<Suggestion, 'start' | 'end'>;

function affinities(project: Project, element: XmlElement): Choice[] {
  const { app, identity } = project;
  const others = app.activities.filter(
    (one) => !one.aliasOf && originOf(project, one, 'taskAffinity')?.element !== element,
  );
  return [...groupBy(others, ({ taskAffinity }) => taskAffinity)].flatMap(([affinity, users]): Choice[] => {
    const isPrivate = affinity?.startsWith(`${app.applicationId}:`);
    const label = isPrivate ? affinity?.slice(app.applicationId.length) : affinity;
    const detail = `${affinity === identity.applicationId.value ? 'the default, ' : ''}${listOf(users.map(simpleName), 'and', 3)}`;
    return label ? [{ label, kind: 'value', detail }] : [];
  });
}

function classes(project: Project, element: XmlElement): Choice[] {
  const namespace = project.parts.find(({ manifest }) => manifest === project.opened)?.namespace;
  const self = activityAt(project, element);
  return project.app.activities
    .filter((one) => !one.aliasOf && one !== self)
    .map(({ name, launchMode }) => ({
      label: namespace && name.startsWith(`${namespace}.`) ? name.slice(namespace.length) : name,
      kind: 'activity',
      detail: launchMode,
    }));
}

function values(project: Project, element: XmlElement, name: AttributeName, typed: string): Choice[] {
  const { type, valueDocs } = ATTRIBUTES[name];
  if (type === 'affinity') return affinities(project, element);
  if (type === 'class') return classes(project, element);
  const taken = flagsOf(typed).slice(0, -1);
  return allowedValues(name)
    .filter((value) => !taken.includes(value))
    .map((label) => ({ label, kind: 'value', documentation: valueDocs?.[label]?.rule }));
}

function names(element: XmlElement, offset: number, hasValue: boolean): Choice[] {
  const present = element.attributes
    .filter(({ start, end }) => end < offset || start > offset)
    .map(({ local }) => local);
  return TASK_ATTRIBUTES.filter((name) => isReadOn(name, element.name) && !present.includes(name)).map((name) => {
    const label = androidName(element, name);
    return {
      label,
      kind: 'attribute',
      documentation: ATTRIBUTES[name].rule,
      snippet: hasValue ? undefined : `${label}="$1"`,
    };
  });
}

/** Task attributes and their values only: the rest is for a general XML extension. */
export function completeManifest(project: Project, offset: number): Suggestion[] {
  const { document } = project.opened;
  // Half-typed tags end early, so the text decides whether the cursor is still in one.
  const element = tagAt(document, document.text.lastIndexOf('<', offset - 1) + 1)?.element;
  if (!element || element.nameSpan.end >= offset) return [];
  const before = document.text.slice(element.nameSpan.end, offset).replace(/"[^"]*"|'[^']*'/g, '_');
  const after = document.text.slice(offset, offset + 200);
  const at = (typed: string, rest: RegExp, choices: Choice[]): Suggestion[] => {
    const span = { start: offset - typed.length, end: offset + (rest.exec(after)?.[0].length ?? 0) };
    return choices.map((choice) => ({ ...choice, ...span }));
  };

  const [, prefix = '', local = '', value] = /\s([\w.-]+):(\w+)\s*=\s*["']([^"']*)$/.exec(before) ?? [];
  if (before.includes('>')) return [];
  if (value !== undefined) {
    if (element.prefixes.get(prefix) !== ANDROID || !isTaskAttribute(local)) return [];
    return at(value.slice(value.lastIndexOf('|') + 1).trimStart(), /^[\w.:]*/, values(project, element, local, value));
  }
  const typed = /["']/.test(before) ? undefined : /\s([\w:]*)$/.exec(before)?.[1];
  return typed === undefined ? [] : at(typed, /^[\w:]*/, names(element, offset, /^[\w:]*\s*=/.test(after) && !!typed));
}
