import { adviceFor, type Snippet } from '../fixes/advice';
import type { Finding } from '../lint/finding';
import type { Context } from '../rules/rule';
import { literal } from './markdown';

/** The fence is longer than any that the names in the snippet could close it with. */
function fenced({ language, text }: Snippet): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Paragraphs of Markdown on the cures that no edit can make. */
export function adviceBlocks(context: Context, finding: Finding): string[] {
  return adviceFor(context, finding).flatMap(({ title, snippets }) => [
    `**To do by hand:** ${literal(title)}.`,
    ...snippets.map(fenced),
  ]);
}
