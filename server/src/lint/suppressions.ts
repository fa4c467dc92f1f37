import { classOf, type Activity } from '../manifest/app';
import type { DeclaredManifest } from '../manifest/declared';
import { toolsValue } from '../project/markers';
import { placeOfSite, sitesOf } from '../project/origins';
import type { Project } from '../project/project';
import type { Report } from '../rules/rule';
import { isCodeFile } from '../source/filter';
import { memoize } from '../text/collections';
import { indentAt, lineEnding, lineStart } from '../text/lines';
import { quote } from '../text/prose';
import { placeIn, type Edit, type Place, type Span } from '../text/span';
import { didYouMean, nearest } from '../text/suggest';
import { insertBefore, removeNode } from '../xml/edits';
import { attributeOf, tagAt, TOOLS, type XmlElement } from '../xml/tree';
import { RULE_IDS, RULES } from './catalog';
import { SUPPRESSION_KEYWORD as KEYWORD } from './digest';
import type { Finding } from './finding';

/** Rule ids, then perhaps a reason after a colon or a dash. */
const DIRECTIVE = /^\s*backstack-ignore(?![\w-]):?((?:[\s,]*[a-z][\w-]*)*)/i;

export interface Suppression {
  /** Null for every rule. */
  rule: string | null;
  place: Place;
  covers: Span;
  /** Removes it, if nothing else is written along with it. */
  removal: Edit | null;
  /** `tools:ignore="all"` is Android Lint's too, so it is never unused. */
  isShared: boolean;
}

function fromComment(text: string, place: Place, covers: Span, removal: Edit): Suppression[] {
  const list = DIRECTIVE.exec(text)?.[1];
  if (list === undefined) return [];
  const words = list.split(/[\s,]+/).filter(Boolean);
  // Plain words after the ids are a reason.
  const ids = words.filter((word, index) => index === 0 || word.includes('-'));
  const rules = ids.length ? ids : [null];
  return rules.map((rule) => ({ rule, place, covers, removal: rules.length === 1 ? removal : null, isShared: false }));
}

function fromToolsIgnore(manifest: DeclaredManifest, element: XmlElement): Suppression[] {
  const attribute = attributeOf(element, TOOLS, 'ignore');
  const ids = attribute ? (toolsValue(element, 'ignore')?.split(/[\s,]+/) ?? []) : [];
  // Android Lint's own ids have no dash.
  const ours = ids.filter((id) => id === 'all' || (id.includes('-') && nearest(id, RULE_IDS)));
  if (!attribute) return [];
  const place = placeIn(manifest.file, attribute);
  const removal = ids.length === 1 ? removeNode(manifest, attribute) : null;
  return ours.map((id) => ({
    rule: id === 'all' ? null : id,
    place,
    covers: element,
    removal,
    isShared: id === 'all',
  }));
}

/** A comment covers the next element and all within it; so does `tools:ignore` its own. */
export const suppressionsInManifest = memoize((manifest: DeclaredManifest): Suppression[] => {
  const { comments, elements } = manifest.document;
  const commented = comments
    .filter(({ text }) => text.includes(KEYWORD))
    .flatMap((comment) => {
      const covers = elements.find(({ start }) => start >= comment.end) ?? comment;
      return fromComment(comment.text, placeIn(manifest.file, comment), covers, removeNode(manifest, comment));
    });
  return [...commented, ...elements.flatMap((element) => fromToolsIgnore(manifest, element))];
});

/** A line comment covers its own line; on a line by itself, the next one. */
export function suppressionsInCode(file: string, text: string): Suppression[] {
  return [...text.matchAll(/\/\/([ \t]*backstack-ignore[^\r\n]*)((?:\r\n|\r|\n)[^\r\n]*)?/g)].flatMap((match) => {
    const { index, 1: comment = '', 0: withNextLine } = match;
    const span = { start: index, end: index + comment.length + 2 };
    const end = indentAt(text, index) === null ? span.end : index + withNextLine.length;
    const removal = removeNode({ file, document: { text } }, span);
    return fromComment(comment, placeIn(file, span), { start: lineStart(text, index), end }, removal);
  });
}

function covers({ place, covers: span }: Suppression, at: Place): boolean {
  return place.file === at.file && span.start <= at.start && at.start < span.end;
}

function isExplored(id: string): boolean {
  return RULES.some((rule) => rule.id === id && rule.isExplored);
}

/** Whether the finding that it is for may show only once the app's code has been read. */
export function mayNeedCode({ rule }: Suppression): boolean {
  return rule === null || isExplored(rule);
}

/** Where an activity is declared, with its target or its aliases. */
function declarationsOf(project: Project, activity: Activity | null): Place[] {
  const twins = activity ? project.app.activities.filter((one) => classOf(one) === classOf(activity)) : [];
  return twins.flatMap((one) => sitesOf(project, one).map(placeOfSite));
}

/**
 * Those that silence a finding. A journey's cause may lie in any of several places, so its activity speaks for it too,
 * and by the rule's name so does each call on the way. The app's main manifest may speak for its libraries.
 */
export function suppressionsFor(project: Project, all: readonly Suppression[], finding: Finding): Suppression[] {
  const { rule, place, cause, activity, witnesses = [], related = [] } = finding;
  const candidates = all.filter((one) => one.rule === null || one.rule === rule);
  if (!candidates.length) return [];
  const { main, parts } = project;
  const isJourney = isExplored(rule);
  const isInLibrary = parts.some(({ role, manifest }) => role === 'library' && manifest.file === place.file);
  const declarations = declarationsOf(project, activity);
  const forAny = [place, cause, ...(isJourney ? declarations : [])];
  const application = main.application ? [placeIn(main.file, main.application.nameSpan)] : [];
  const calls = related.map((one) => one.place).filter(({ file }) => isCodeFile(file));
  const byName = [
    ...forAny,
    ...(isJourney || witnesses.length ? [...declarations, ...calls] : []),
    ...(isJourney || isInLibrary ? [...application, ...declarations.filter(({ file }) => file === main.file)] : []),
  ];
  return candidates.filter((one) => (one.rule === null ? forAny : byName).some((at) => covers(one, at)));
}

export function reportUnused({ rule, place, removal }: Suppression): Report {
  const isKnown = rule === null || RULE_IDS.includes(rule);
  return {
    place,
    activity: null,
    message: isKnown
      ? `This suppresses nothing: there is no ${rule === null ? '' : `${rule} `}finding here.`
      : `Unknown rule ${quote(rule)}.${didYouMean(rule, RULE_IDS)}`,
    fixes: () => (removal && isKnown ? [{ title: 'Remove the suppression', edits: [removal], kind: 'safe' }] : []),
  };
}

export function suppressInManifest(manifest: DeclaredManifest, id: string, at: Place): Edit[] {
  const element = tagAt(manifest.document, at.start + 1)?.element;
  return element ? [insertBefore(manifest, element, `<!-- ${KEYWORD} ${id} -->`)] : [];
}

export function suppressInCode(text: string, id: string, at: Place): Edit[] {
  const start = lineStart(text, at.start);
  const indent = /^[ \t]*/.exec(text.slice(start, at.start))?.[0] ?? '';
  return [{ file: at.file, start, end: start, text: `${indent}// ${KEYWORD} ${id}${lineEnding(text)}` }];
}
