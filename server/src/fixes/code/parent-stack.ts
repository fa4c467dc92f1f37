import type { Start } from '../../source/start';
import type { Span } from '../../text/span';
import type { Draft } from '../draft';
import type { CodeFile } from './code-file';
import { nameAt } from './flag-chain';
import { CLOSES_ALL, isInSharedHelper } from './flags';

/** The arguments within the bracket at `open`, as they are written. */
function argumentsAt(code: CodeFile, open: number): string[] {
  const close = code.after(open) - 1;
  const spans: Span[] = [];
  let start = open + 1;
  for (let at = start; at <= close; at = '([{'.includes(code.masked.charAt(at)) ? code.after(at) : at + 1) {
    if (at < close && code.masked[at] !== ',') continue;
    spans.push({ start, end: at });
    start = at + 1;
  }
  return spans.map((span) => code.text.slice(span.start, span.end).trim()).filter(Boolean);
}

/** Turns `PendingIntent.getActivity(…)` into the platform's TaskStackBuilder. False for any other call. */
export function buildParentStack(draft: Draft, call: Start): boolean {
  const { place } = call;
  const code = draft.code(place.file);
  if (!code || isInSharedHelper(call)) return false;
  const name = nameAt(code, place.end);
  const open = code.startAfter(name.end);
  const isGetActivity = /^(?:android\.app\.)?PendingIntent\.getActivity$/.test(code.text.slice(name.start, name.end));
  if (!isGetActivity || code.masked[open] !== '(') return false;
  const end = code.after(open);
  const all = argumentsAt(code, open);
  // A comma between type arguments parts no arguments.
  if (all.some((one) => /<[\w.?]+$/.test(one))) return false;
  const [context, request, intent, ...rest] = all;
  // A comment would swallow what is put after it on its line.
  if (!context || !request || !intent || !rest.length || code.text.slice(open, end).includes('//')) return false;

  const builder = code.nameOf('android.app.TaskStackBuilder');
  const link = `${code.eol}${code.indentOf(name.start)}${code.continuation}.`;
  const calls = [`addNextIntentWithParentStack(${intent})`, `getPendingIntent(${[request, ...rest].join(', ')})`];
  code.replace({ start: name.start, end }, [`${builder}.create(${context})`, ...calls].join(link));
  // TaskStackBuilder adds CLEAR_TASK.
  draft.prices.push(CLOSES_ALL);
  return true;
}
