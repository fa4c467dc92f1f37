import type { Node as ParsedNode } from 'web-tree-sitter';

/** The blanks around a line's end, with any plain comments among them, and long runs within a line. */
const GAP = /[ \t]*\r?\n(?:\s|\/\/[^\n"*]*\n)+|[ \t]{8,}/g;

/** A text without its indentation and blanked statements, which would be nearly half of what the parser reads. */
export class TightText {
  readonly tight: string;
  /** Where each gap ends in the tight text, and how much has been left out by then. */
  private readonly ends = [0];
  private readonly shifts = [0];

  constructor(readonly whole: string) {
    let shift = 0;
    this.tight = whole.replace(GAP, (gap, at: number) => {
      shift += gap.length - 1;
      this.ends.push(at + gap.length - shift);
      this.shifts.push(shift);
      return gap.includes('\n') ? '\n' : ' ';
    });
  }

  /** The offset in the whole text of a character of the tight one. */
  offsetOf(index: number): number {
    const { ends } = this;
    let low = 0;
    for (let high = ends.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((ends[middle] ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return index + (this.shifts[low] ?? 0);
  }
}

/** A node of a tight text, as it lies in the whole one. It asks the parser for each thing once, as asking is slow. */
export class Node {
  readonly type: string;
  private named: Node[] | undefined;
  private all: Node[] | undefined;
  private end = -1;

  constructor(
    private readonly parsed: ParsedNode,
    private readonly source: TightText,
  ) {
    this.type = parsed.type;
  }

  get startIndex(): number {
    return this.source.offsetOf(this.parsed.startIndex);
  }

  get endIndex(): number {
    if (this.end < 0) this.end = Math.max(this.source.offsetOf(this.parsed.endIndex - 1) + 1, this.startIndex);
    return this.end;
  }

  get text(): string {
    return this.source.whole.slice(this.startIndex, this.endIndex);
  }

  get hasError(): boolean {
    return this.parsed.hasError;
  }

  get children(): Node[] {
    return (this.all ??= this.wrap(this.parsed.children));
  }

  get namedChildren(): Node[] {
    return (this.named ??= this.wrap(this.parsed.namedChildren));
  }

  get firstNamedChild(): Node | undefined {
    return this.namedChildren[0];
  }

  get lastNamedChild(): Node | undefined {
    return this.namedChildren.at(-1);
  }

  childForFieldName(name: string): Node | null {
    const child = this.parsed.childForFieldName(name);
    return child && new Node(child, this.source);
  }

  descendantsOfType(type: string): Node[] {
    return this.wrap(this.parsed.descendantsOfType(type));
  }

  private wrap(nodes: readonly ParsedNode[]): Node[] {
    return nodes.map((node) => new Node(node, this.source));
  }
}
