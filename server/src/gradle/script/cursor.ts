import type { Node, Shape } from './syntax';
import type { Token } from './tokens';

/** A position among the tokens of one bracket pair. */
export class Cursor {
  index = 0;
  depth = 0;

  constructor(
    readonly tokens: Token[],
    readonly kotlin: boolean,
    /** False inside parentheses and square brackets, where a line break means nothing. */
    readonly linesMatter: boolean,
  ) {}

  inside(tokens: Token[], linesMatter = false): Cursor {
    const inner = new Cursor(tokens, this.kotlin, linesMatter);
    inner.depth = linesMatter ? 0 : this.depth;
    return inner;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The next token, unless the statement ends before it. */
  onLine(): Token | undefined {
    const token = this.peek();
    return token?.text === ';' || (this.linesMatter && token?.startsLine) ? undefined : token;
  }

  next(): Token | undefined {
    const token = this.peek();
    if (token) this.index++;
    return token;
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead)?.text === text;
  }

  take(text: string): boolean {
    return this.at(text) && this.next() !== undefined;
  }

  /** The tokens inside the next group, if it opens with `bracket`. */
  takeGroup(bracket: string): Token[] | null {
    const token = this.peek();
    return token?.kind === 'group' && this.take(bracket) ? token.tokens : null;
  }

  /** Passes over `<A, B<C>>`, and stays put if what follows is a comparison. */
  skipTypeArguments(): void {
    if (!this.at('<')) return;
    for (let ahead = 0, open = 0; ahead < 40; ahead++) {
      const token = this.peek(ahead);
      if (!token || (token.kind !== 'word' && !/^[<>,.?*]$/.test(token.text))) return;
      if (token.text === '<') open++;
      if (token.text === '>' && --open === 0) {
        this.index += ahead + 1;
        return;
      }
    }
  }

  /** Passes over a type, and returns its simple name. */
  takeType(): string {
    let name = this.next()?.text ?? '';
    while (this.take('.')) name = this.next()?.text ?? '';
    this.skipTypeArguments();
    const next = this.onLine();
    if (next?.kind === 'group' ? next.text === '[' && !next.tokens.length : this.kotlin && this.at('?')) this.next();
    return name;
  }

  get offset(): number {
    return this.peek()?.start ?? this.tokens.at(-1)?.end ?? 0;
  }

  /** A node that runs from `start` to the last token taken. */
  node(start: number, shape: Shape): Node {
    const node = shape as Node;
    node.start = start;
    node.end = Math.max(start, this.tokens[this.index - 1]?.end ?? start);
    return node;
  }

  opaque(start: number, ...inner: Node[]): Node {
    return this.node(start, { kind: 'opaque', inner });
  }
}
