import type { Span } from '../../text/span';
import { statementsIn, type Statement } from './statements';

// Most of a relevant function still has nothing to do with navigation, and parsing it would be most of the cost.

const MIN_LENGTH = 240;
const ABOUT_INTENT = /[iI]ntent|Shortcut|TaskStack|CustomTabs/;
const MAKES_INTENT = /^[^({]*Intent\.|^[^{=]*\)\s*:\s*Intent\b|^[^({]*\bIntent\s+\w+\s*\(/;
const SCOPED = /\b(?:apply|also|let|run)\s*\{|\bwith\s*\(/;
const DEFINED = /\bva[lr]\s+\w+|\b\w+(?=\s*[|&+]?=(?!=))|\b\w+(?=;)(?<=[\w>\]] +\w+)/g;
const INTENT_VARIABLE =
  /\b\w+(?=\s*:\s*\w*Intent\b)|(?<=Intent\s+)\w+|(?<=\b(?:startActivit\w*|launch|addNextIntent\w*)\()\w+(?=[,)])|(?<=getActivity\([^()]{0,80}, )[a-z]\w*(?=,[^,]*\))/g;
const NAME = /(?<![.\w])[a-z]\w*/g;
const JUMP = /\b(?:return|break|continue|throw|yield)\b/;
const RETURNS_VALUE = /\breturn +[^\s;}]/;
/** A case of a `when` or a `switch`, or a lambda's parameters. */
const STRUCTURE = /->|^\s*(?:case\b|default\s*:)/;

/**
 * A member's text, with spaces for the statements that cannot matter: those that hold nothing relevant, touch no
 * intent, and neither jump over nor define anything for a statement that does.
 */
export function slice(
  text: string,
  masked: string,
  member: Span,
  isKotlin: boolean,
  isRelevant: (code: string) => boolean,
): string {
  const whole = text.slice(member.start, member.end);
  if (whole.length < MIN_LENGTH || MAKES_INTENT.test(masked.slice(member.start, member.start + 400))) return whole;
  const roots = statementsIn(masked, member, isKotlin);
  const kept = keptAmong(roots, isRelevant);
  let sliced = '';
  let done = member.start;
  const visit = (statement: Statement): void => {
    if (kept.has(statement)) return statement.inner.forEach(visit);
    // The line's end stays, since it may be all that parts the statements around it.
    sliced += `${text.slice(done, statement.start)}${' '.repeat(statement.end - statement.start - 1)}\n`;
    done = statement.end;
  };
  roots.forEach(visit);
  return sliced + text.slice(done, member.end);
}

function keptAmong(roots: readonly Statement[], isRelevant: (code: string) => boolean): Set<Statement> {
  const parents = new Map<Statement, Statement | null>(roots.map((root) => [root, null]));
  for (const [statement] of parents) for (const inner of statement.inner) parents.set(inner, statement);
  const intents = new Set<string>();
  const all = Array.from(parents.keys(), (statement) => {
    const own = statement.own.trim();
    const defines = (own.match(DEFINED) ?? []).map((name) => name.replace(/^va[lr]\s+/, ''));
    if (/Intent|Activit|launch/.test(own)) for (const name of own.match(INTENT_VARIABLE) ?? []) intents.add(name);
    if (ABOUT_INTENT.test(own) && parents.get(statement)) intents.add(defines[0] ?? '');
    return { statement, defines, names: own.match(NAME) ?? [] };
  });

  const kept = new Set<Statement>();
  const keep = (statement: Statement | null | undefined): void => {
    if (!statement || kept.has(statement)) return;
    kept.add(statement);
    keep(parents.get(statement));
    for (const inner of statement.inner) if (inner.isLast || STRUCTURE.test(inner.own)) keep(inner);
  };
  const keepWhole = (statement: Statement): void => {
    keep(statement);
    statement.inner.forEach(keepWhole);
  };
  let lastRelevant = 0;
  roots.forEach(keep);
  for (const { statement, names } of all) {
    const { own } = statement;
    const holdsIntent = names.some((name) => intents.has(name));
    if (!holdsIntent && !isRelevant(own)) continue;
    lastRelevant = Math.max(lastRelevant, statement.start);
    // Inside `apply`, any bare name may be the intent's.
    if (SCOPED.test(own) && parents.get(statement)) keepWhole(statement);
    else keep(statement);
  }
  for (const { statement } of all) {
    if (RETURNS_VALUE.test(statement.own) || (statement.start <= lastRelevant && JUMP.test(statement.own)))
      keep(statement);
  }
  const used = new Set<string>();
  for (let count = 0; count !== kept.size;) {
    count = kept.size;
    for (const { statement, names } of all) if (kept.has(statement)) for (const name of names) used.add(name);
    for (const { statement, defines } of all) if (defines.some((name) => used.has(name))) keep(statement);
  }
  return kept;
}
