import { LimitExceeded, NAME_PATTERN, type Cursor } from './cursor';

const MAX_EXPANSION = 1_000_000;
const MAX_DEPTH = 10;
const REFERENCE = new RegExp(`&(?:(#x[0-9a-fA-F]+|#[0-9]+|${NAME_PATTERN});)?`, 'g');
const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const DOCTYPE_PART =
  /<!--[^]*?-->|<!ENTITY\s+([^\s%"'>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)|"[^"]*"|'[^']*'|[^]/y;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** Expands character references and a DOCTYPE's own entities, within bounds. Nothing external is read. */
export class Entities {
  /** Null marks an external entity. */
  private readonly declared = new Map<string, string | null>();
  private expanded = 0;

  constructor(private readonly cursor: Cursor) {}

  readDoctype(): void {
    const { cursor } = this;
    const start = cursor.at;
    let inSubset = false;
    while (!cursor.done) {
      DOCTYPE_PART.lastIndex = cursor.at;
      const [part = ' ', name, doubleQuoted, singleQuoted] = DOCTYPE_PART.exec(cursor.text) ?? [];
      if (part === '<' && cursor.sees('<!--')) break;
      cursor.at += part.length;
      if (name && !this.declared.has(name)) this.declared.set(name, doubleQuoted ?? singleQuoted ?? null);
      if (part === '[' || part === ']') inSubset = part === '[';
      if (part === '>' && !inSubset) return;
    }
    cursor.error(start, start + 9, 'The DOCTYPE is never closed.');
    cursor.at = cursor.find('<', start + 1);
  }

  /** `raw`, which stands at `offset`, with its references replaced. Null if one of them is bad. */
  expand(raw: string, offset: number, depth = 0): string | null {
    if (!raw.includes('&')) return raw;
    let result = '';
    let copied = 0;
    for (const match of raw.matchAll(REFERENCE)) {
      const start = depth === 0 ? offset + match.index : offset;
      const value = this.valueOf(match[1], start, depth);
      if (value === null) return null;
      result += raw.slice(copied, match.index) + value;
      copied = match.index + match[0].length;
    }
    return result + raw.slice(copied);
  }

  private valueOf(name: string | undefined, start: number, depth: number): string | null {
    const reject = (message: string): null => {
      this.cursor.error(start, start + (name === undefined ? 1 : name.length + 2), message);
      return null;
    };
    if (name === undefined) return reject('A literal & must be written as &amp;.');
    if (name.startsWith('#')) {
      const code = name[1] === 'x' ? parseInt(name.slice(2), 16) : parseInt(name.slice(1), 10);
      return isXmlCharacter(code)
        ? String.fromCodePoint(code)
        : reject(`&${name}; is not a character that XML allows.`);
    }
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return predefined;

    const replacement = this.declared.get(name);
    if (replacement === undefined) return reject(`The entity &${name}; is not declared.`);
    if (replacement === null) throw new LimitExceeded(`&${name}; is an external entity, and those are never read.`);
    this.expanded += replacement.length + 1;
    if (depth >= MAX_DEPTH || this.expanded > MAX_EXPANSION) {
      throw new LimitExceeded(`Entity expansion passes the limit of 1,000,000 characters or ${MAX_DEPTH} levels.`);
    }
    return this.expand(replacement, start, depth + 1);
  }
}
