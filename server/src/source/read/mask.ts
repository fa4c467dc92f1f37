// Declarations are found in the text itself, which is far cheaper than a tree of the whole file.

const OPENING = /\/\/|\/\*|"""|["'`]/g;
const COMMENT_MARK = /\/\*|\*\//g;
const CHARACTER = /'(?:\\.[^'\n]{0,4}|[^'\\\n])'|`[^`\n]*`/y;
const BRACKET = /[(){}[\]]/g;

export function matchAt(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The text with spaces for its comments, and for each literal but its last quote. Offsets stay as they were. */
export function mask(text: string, isKotlin: boolean): string {
  const parts: string[] = [];
  let done = 0;
  for (let match; (match = matchAt(OPENING, text, done));) {
    const [opening] = match;
    const end = Math.min(endOf(text, match.index, opening, isKotlin), text.length);
    const kept = opening === '`' ? text.slice(match.index, end).replace(/\W/g, ' ') : opening[0] === '/' ? '' : '"';
    parts.push(text.slice(done, match.index), kept.padStart(end - match.index));
    done = end;
  }
  parts.push(text.slice(done));
  return parts.join('');
}

function endOf(text: string, start: number, opening: string, isKotlin: boolean): number {
  if (opening === '//') return endOfLine(text, start);
  if (opening === '/*') return endOfComment(text, start, isKotlin);
  if (opening[0] === '"') return endOfString(text, start + opening.length, opening, isKotlin);
  return start + (matchAt(CHARACTER, text, start)?.[0].length ?? 1);
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function endOfComment(text: string, start: number, nests: boolean): number {
  let depth = 1;
  for (let at = start + 2, match; (match = matchAt(COMMENT_MARK, text, at));) {
    const closes = match[0] === '*/';
    at = match.index + (closes || nests ? 2 : 1);
    if (closes && --depth === 0) return at;
    if (!closes && nests) depth++;
  }
  return text.length;
}

function endOfString(text: string, from: number, quote: string, isKotlin: boolean): number {
  const isRaw = quote.length > 1;
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && !(isRaw && isKotlin)) at++;
    else if (character === '\n' && !isRaw) return at;
    else if (character === '$' && isKotlin && text[at + 1] === '{') at = endOfTemplate(text, at + 2) ?? at;
    else if (character === '"' && text.startsWith(quote, at) && !(isRaw && text[at + 3] === '"')) {
      return at + quote.length;
    }
  }
  return text.length;
}

const MAX_TEMPLATE = 2000;

/** The offset of the brace that closes `${`. Quotes inside it are taken in pairs. */
function endOfTemplate(text: string, from: number): number | undefined {
  let depth = 1;
  let isQuoted = false;
  for (let at = from; at < Math.min(text.length, from + MAX_TEMPLATE); at++) {
    const character = text[at];
    if (character === '\\' || (character === "'" && !isQuoted && text[at + 2] === "'")) at++;
    else if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && character === '{') depth++;
    else if (!isQuoted && character === '}' && --depth === 0) return at;
  }
  return undefined;
}

/** The offset after the bracket that closes the one at `open`. Inside braces only braces count, to contain a slip. */
export function afterGroup(masked: string, open: number): number {
  const isBraces = masked[open] === '{';
  let braces = 0;
  let others = 0;
  for (let match = matchAt(BRACKET, masked, open); match; match = BRACKET.exec(masked)) {
    const [bracket] = match;
    if (bracket === '{') braces++;
    else if (bracket === '}') braces--;
    else if (braces === 0) others += bracket === '(' || bracket === '[' ? 1 : -1;
    if (braces < 0) return match.index;
    if (braces === 0 && (isBraces || others === 0)) return match.index + 1;
  }
  return masked.length;
}

/** Text without what stands in brackets of any kind, angle brackets included. Round ones leave `()`. */
export function flatten(text: string): string {
  let flat = '';
  let depth = 0;
  for (const part of text.replaceAll('->', '').split(/([<>()])/)) {
    if (part === '>' || part === ')') depth = Math.max(0, depth - 1);
    if (depth === 0 && part !== '<' && part !== '>') flat += part;
    if (part === '<' || part === '(') depth++;
  }
  return flat;
}
