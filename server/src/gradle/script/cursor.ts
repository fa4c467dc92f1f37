import type { Node, Shape } from './syntax';
import type { Token } from './tokens';

/** The rules for statements. Expressions hold statements too, and reach them through this. */
export interface Grammar {
  statements(cursor: Cursor): Node[];
  /** An `if`, a loop or the like; null, with nothing taken, if none begins here. */
  control(cursor: Cursor): Node | null;
}

/** A position among the tokens of one bracket pair. */
export class Cursor {
  index = 0;
  depth = 0;

  constructor(
    readonly grammar: Grammar,
    readonly tokens: Token[],
    readonly kotlin: boolean,
    /** False inside parentheses and square brackets, where a line break means nothing. */
    readonly linesMatter: boolean,
  ) {}

  inside(tokens: Token[], linesMatter = false): Cursor {
    const inner = new Cursor(this.grammar, tokens, this.kotlin, linesMatter);
    inner.depth = linesMatter ? 0 : this.depth;
    return inner;
  }

  /** Most blocks are never run, so each is parsed on first use. */
  lazyBody(tokens: Token[]): () => Node[] {
    let body: Node[] | undefined;
    return () => (body ??= this.grammar.statements(this.inside(tokens, true)));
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

  /** Passes over `<A, B<C>>` and returns the first simple name. Stays put if what follows is a comparison. */
  takeTypeArguments(): string | undefined {
    if (!this.at('<')) return undefined;
    let first: string | undefined;
    for (let ahead = 0, open = 0; ahead < 40; ahead++) {
      const token = this.peek(ahead);
      if (!token || (token.kind !== 'word' && !/^[<>,.?*:]$/.test(token.text))) break;
      if (token.kind === 'word' && token.text !== 'reified' && !this.at('.', ahead + 1)) first ??= token.text;
      if (token.text === '<') open++;
      if (token.text === '>' && --open === 0) {
        this.index += ahead + 1;
        return first;
      }
    }
    return undefined;
  }

  /** Passes over a type, and returns its simple name. */
  takeType(): string {
    let name: string;
    do {
      name = this.next()?.text ?? '';
      this.takeTypeArguments();
    } while (this.take('.') || (name === '(' && this.take('->')));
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
