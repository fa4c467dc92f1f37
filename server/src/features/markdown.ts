import type { Explanation } from '../manifest/attributes';
import { SHOW_SESSION, type Session } from '../preview/protocol';
import type { Span } from '../text/span';

export interface Hover extends Span {
  /** Paragraphs of Markdown. */
  blocks: (string | false | undefined)[];
  /** The one of them that goes first where a finding's message leaves little room. */
  table?: string;
}

/** A user's text as a code span, in which nothing is markup. */
export function code(text: string): string {
  const line = (text.length > 100 ? `${text.slice(0, 100)}…` : text).replace(/\s+/g, ' ') || '""';
  const longest = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest ? `${fence} ${line} ${fence}` : fence + line + fence;
}

/** A sentence that holds a user's text, so that it stays text. */
export function literal(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&|~$#!(]|:(?=\/\/)|(?<=www)\./g, '\\$&');
}

export function showMeLink(session: Session): string {
  const query = encodeURIComponent(JSON.stringify([session])).replace(/[()]/g, (c) => (c === '(' ? '%28' : '%29'));
  return `[${literal(session.title)}](command:${SHOW_SESSION}?${query})`;
}

export function explain({ rule, diagram, versions, myth }: Explanation): Hover['blocks'] {
  return [
    rule,
    diagram && `\`\`\`text\n${diagram}\n\`\`\``,
    versions && `**Versions:** ${versions}`,
    myth && `**Often said, but wrong:** “${myth.claim}.” ${myth.fact}`,
  ];
}
