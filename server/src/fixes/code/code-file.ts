import { FLAG_BITS, type Flag } from '../../engine/flags';
import { simpleName } from '../../manifest/app';
import { afterGroup, mask } from '../../source/read/mask';
import { lineEnding, lineStart } from '../../text/lines';
import { applyEdits, type Edit, type Span } from '../../text/span';

export const INTENT = 'android.content.Intent';

const IMPORT = /^[ \t]*import[ \t]+(static[ \t]+)?([\w.*]+)(?:[ \t]+as[ \t]+(\w+))?[ \t]*;?/gm;

/** The limits on a line's length that style checks usually set. */
const [NARROW, WIDE] = [100, 120];

interface Import extends Span {
  path: string;
  /** What the file calls it. */
  name: string;
  isStatic: boolean;
}

export function constantOf(flag: Flag): string {
  return flag in FLAG_BITS ? `FLAG_ACTIVITY_${flag}` : `FLAG_${flag}`;
}

function mentions(text: string, name: string): boolean {
  return new RegExp(`(?<![\\w.])${name}\\b`).test(text);
}

/** A Kotlin or Java file that edits are collected for. They copy its layout, and keep its imports in step. */
export class CodeFile {
  readonly isKotlin: boolean;
  /** The text with comments and strings blanked, at the same offsets. */
  readonly masked: string;
  readonly eol: string;
  /** One level of indentation. */
  readonly unit: string;
  /** What a statement's later lines are indented by. */
  readonly continuation: string;
  private readonly width: number;
  private readonly imports: Import[];
  private readonly wanted = new Map<string, { isStatic: boolean }>();
  private readonly made: Edit[] = [];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.isKotlin = file.endsWith('.kt');
    this.masked = mask(text, this.isKotlin);
    this.eol = lineEnding(text);
    this.unit = /^(?=\S).*\{\s*\n([ \t]+)\S/m.exec(text.replace(/^[ \t]*\/?\*.*\r?\n/gm, ''))?.[1] ?? '    ';
    this.continuation = this.unit.repeat(this.isKotlin ? 1 : 2);
    this.width = text.split(/[\r\n]/).some(({ length }) => length > NARROW) ? WIDE : NARROW;
    this.imports = [...this.masked.matchAll(IMPORT)].map(({ 0: all, 1: modifier, 2: path = '', 3: alias, index }) => ({
      start: index,
      end: index + all.trimEnd().length,
      path,
      name: alias ?? simpleName({ name: path }),
      isStatic: !!modifier,
    }));
  }

  /** The `package` line, as it is written. */
  get packageLine(): Span | undefined {
    const found = /^[ \t]*package[ \t]/m.exec(this.masked);
    const line = found && /^[ \t]*package[ \t]+[\p{L}\p{N}_.`$]+;?/u.exec(this.text.slice(found.index));
    return line ? { start: found.index, end: found.index + line[0].length } : undefined;
  }

  /** How to name a class here. It is imported, unless its simple name already means something else. */
  nameOf(path: string): string {
    const name = simpleName({ name: path });
    const known = this.imports.find((one) => one.path === path);
    if (new RegExp(`\\b(?:class|interface|object|typealias)\\s+${name}\\b`).test(this.masked)) return path;
    if (known) return known.name;
    if (this.imports.some((one) => one.name === name)) return path;
    if (this.imports.some((one) => one.path === path.replace(/\w+$/, '*'))) return name;
    if (mentions(this.masked, name) || !(this.imports.length || this.packageLine)) return path;
    this.wanted.set(path, { isStatic: false });
    return name;
  }

  /** A constant of Intent: bare in a file that imports its flags one by one. */
  constant(name: string): string {
    const path = `${INTENT}.${name}`;
    const known = this.imports.find((one) => one.path === path);
    if (known) return known.name;
    const importsFlags = this.imports.some((one) => one.path.startsWith(`${INTENT}.FLAG_`));
    if (!importsFlags || mentions(this.masked, name)) return `${this.nameOf(INTENT)}.${name}`;
    this.wanted.set(path, { isStatic: !this.isKotlin });
    return name;
  }

  replace({ start, end }: Span, text: string): void {
    this.made.push({ file: this.file, start, end, text });
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  /** Removes a statement, and its line if it has one to itself. */
  removeStatement({ start, end }: Span): void {
    const rest = /^[ \t]*(?:\/\/.*)?(?:\r\n|\r|\n)/.exec(this.text.slice(end))?.[0];
    const from = lineStart(this.text, start);
    const isAlone = rest !== undefined && !this.text.slice(from, start).trim();
    if (isAlone) this.replace({ start: from, end: end + rest.length }, '');
    else this.replace({ start, end: end + (/^ */.exec(this.text.slice(end))?.[0].length ?? 0) }, '');
  }

  /** Lines that are indented by tabs, each after a line break, as this file would have them at `indent`. */
  laidOut(indent: string, lines: readonly string[]): string {
    const putsBracesBelow = !this.isKotlin && /\)\s*\n\s*\{/.test(this.masked) && !/\) \{/.test(this.masked);
    const braced = lines.flatMap((line) =>
      putsBracesBelow && line.endsWith(' {') ? [line.slice(0, -2), line.replace(/(?:\t\t&&|[^\t]).*/, '{')] : line,
    );
    return braced.map((line) => this.eol + (line && indent + line.replaceAll('\t', this.unit))).join('');
  }

  hasRoomFor(line: string): boolean {
    return line.length <= this.width;
  }

  /** Whether a line would keep to this file's length with `text` in place of a span. */
  fits({ start, end }: Span, text: string): boolean {
    const rest = /^.*/.exec(this.text.slice(end, end + WIDE))?.[0] ?? '';
    return this.hasRoomFor(this.leadOf(start) + text + rest);
  }

  /** The indentation of the line that holds an offset. */
  indentOf(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(lineStart(this.text, offset), offset + 1))?.[0] ?? '';
  }

  /** The offset after the last character of code before `offset`. */
  endBefore(offset: number): number {
    let at = offset;
    while (at > 0 && /\s/.test(this.masked.charAt(at - 1))) at--;
    return at;
  }

  /** The offset of the first character of code from `offset` on. */
  startAfter(offset: number): number {
    let at = offset;
    while (/\s/.test(this.masked.charAt(at))) at++;
    return at;
  }

  /** The offset after the bracket that closes the one at `open`. */
  after(open: number): number {
    return afterGroup(this.masked, open);
  }

  /** The innermost bracket that is open at an offset, or -1. */
  openAt(offset: number): number {
    let depth = 0;
    for (let at = offset - 1; at >= 0; at--) {
      if (')]}'.includes(this.masked.charAt(at))) depth++;
      else if ('([{'.includes(this.masked.charAt(at)) && depth-- === 0) return at;
    }
    return -1;
  }

  /** The code on a line up to an offset. */
  leadOf(offset: number): string {
    return this.masked.slice(lineStart(this.text, offset), offset);
  }

  /** Whether a statement of a block begins here, and so another may be put before it or it may be taken out. */
  startsStatement(offset: number): boolean {
    if (this.masked[this.openAt(offset)] !== '{') return false;
    const end = this.endBefore(offset);
    if (/[;{}]/.test(this.masked.charAt(end - 1))) return true;
    if (!this.isKotlin || !/[\r\n]/.test(this.text.slice(end, offset))) return false;
    const headEnd = this.masked[end - 1] === ')' ? this.endBefore(this.openAt(end - 1)) : end;
    const head = this.masked.slice(Math.max(0, headEnd - 8), headEnd);
    if (headEnd < end) return !/\b(?:if|for|while)$/.test(head);
    const endsParameters = head.endsWith('->') && this.leadOf(end).includes('{');
    return endsParameters || !/(?:[-=,.:|&+*>]|\b(?:else|do|or|and))$/.test(head);
  }

  /** With the imports that they need, and without those that they leave unused. */
  edits(): Edit[] {
    if (!this.made.length) return [];
    const bodyOf = (text: string): string => text.replace(IMPORT, '');
    const [before, after] = [bodyOf(this.masked), bodyOf(applyEdits(this.text, this.made))];
    const isOrphan = ({ name }: Import): boolean => name !== '*' && mentions(before, name) && !mentions(after, name);

    for (const orphan of this.imports.filter(isOrphan)) this.removeStatement(orphan);
    const kept = this.imports.filter((one) => !isOrphan(one));
    for (const [index, path] of [...this.wanted.keys()].sort().entries()) this.addImport(path, kept, index === 0);
    return this.made;
  }

  private addImport(path: string, kept: readonly Import[], isFirst: boolean): void {
    const isStatic = !!this.wanted.get(path)?.isStatic;
    const line = `import ${isStatic ? 'static ' : ''}${path}${this.isKotlin ? '' : ';'}`;
    const alike = kept.filter((one) => one.isStatic === isStatic);
    const android = alike.filter((one) => one.path.startsWith('android.'));
    const neighbours = [android, alike, kept].find(({ length }) => length) ?? [];
    const next = neighbours.find((one) => one.path > path);
    const last = neighbours.at(-1) ?? this.packageLine;
    if (next) this.insert(next.start, line + this.eol);
    else if (last) this.insert(this.endOfLine(last.end), (kept.length || !isFirst ? '' : this.eol) + this.eol + line);
  }

  /** Past a comment that ends the line. */
  endOfLine(offset: number): number {
    return offset + (/^[ \t]*\/\/.*/.exec(this.text.slice(offset))?.[0].length ?? 0);
  }
}
