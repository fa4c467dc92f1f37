import { Language, Parser, type ParseState, type Tree } from 'web-tree-sitter';
import { cached } from '../text/collections';
import { NOTHING } from './code';
import { isKotlin, type FileFacts, type FunctionCode, type FunctionFact } from './facts';
import { outlineFile } from './read/file';
import { javaMember } from './read/java-code';
import { disguiseModifiers, kotlinMember } from './read/kotlin-code';
import { partsOf, plainCode } from './read/nodes';
import type { Chosen } from './read/relevance';
import { Node, TightText } from './read/syntax';

type Grammar = 'tree-sitter-java' | 'tree-sitter-kotlin';

export interface Reader {
  /** Rejects only if a WASM file cannot be loaded. Code that cannot be read has no facts.
   * The facts keep the text alive, until they are sent to another thread. */
  read(file: string, text: string): Promise<FileFacts>;
  /** Parses the whole file and frees it, and no more: the baseline that `read` is measured against. */
  parseOnly(file: string, text: string): Promise<void>;
}

/** web-tree-sitter has one runtime for the process, however many readers there are. */
let runtime: Promise<void> | undefined;

function grammarOf(file: string): Grammar {
  return isKotlin(file) ? 'tree-sitter-kotlin' : 'tree-sitter-java';
}

/** On some broken text, error recovery circles for ever. Sound text stalls too, but no longer than its length explains. */
function stallDetector(text: string): (state: ParseState) => boolean {
  let furthest = 0;
  let stalls = 0;
  return ({ currentOffset }) => {
    stalls = currentOffset > furthest ? 0 : stalls + 1;
    furthest = Math.max(furthest, currentOffset);
    return stalls > 100 + text.length / 20;
  };
}

function withTree<T>(parser: Parser, text: string, use: (tree: Tree) => T): T | undefined {
  try {
    parser.reset();
    // The Kotlin scanner never returns from an annotation that the end of the text cuts short.
    const tree = parser.parse(`${text}\n`, null, { progressCallback: stallDetector(text) });
    try {
      return tree ? use(tree) : undefined;
    } finally {
      tree?.delete();
    }
  } catch {
    // Such as nesting deeper than the stack. The other members are still worth reading.
    return undefined;
  }
}

/** Parses one member by itself, in a class made for it. */
function readMember(
  parser: Parser,
  file: string,
  { member, source, calls, isDirect }: Chosen,
): FunctionFact | undefined {
  const { role, name, span, owner, isStatic, isOverride, start, isEntries } = member;
  const opening = `${!isEntries ? 'class' : isKotlin(file) ? 'enum class' : 'enum'} A {\n`;
  const convert = isKotlin(file) ? kotlinMember : javaMember;
  const text = new TightText(`${opening}${isKotlin(file) ? disguiseModifiers(source) : source}\n}`);
  return withTree(parser, text.tight, ({ rootNode }) => {
    const root = new Node(rootNode, text);
    const body = root.firstNamedChild?.lastNamedChild;
    const parts = body?.type.endsWith('_body') ? partsOf(body).map(convert) : [];
    const together = (): FunctionCode => plainCode({ kind: 'other', parts: parts.map((part) => part.body ?? NOTHING) });
    const code = (isEntries ? undefined : parts[0]) ?? together();
    const offset = start - opening.length;
    return {
      ...code,
      role,
      name,
      span,
      owner: owner?.name ?? null,
      isStatic,
      isOverride,
      offset,
      isBroken: root.hasError,
      calls,
      isDirect,
    };
  });
}

/** An old Mac's line end, which the grammars do not know. */
const LONE_RETURN = /\r(?!\n)/g;

export function createReader(loadWasm: (name: 'web-tree-sitter' | Grammar) => Uint8Array): Reader {
  const parsers = new Map<Grammar, Promise<Parser>>();

  async function loadParser(grammar: Grammar): Promise<Parser> {
    await (runtime ??= Parser.init({ wasmBinary: loadWasm('web-tree-sitter') }));
    const language = await Language.load(loadWasm(grammar));
    return new Parser().setLanguage(language);
  }

  const parserFor = (file: string): Promise<Parser> =>
    cached(parsers, grammarOf(file), () => loadParser(grammarOf(file)));

  return {
    async read(file, text) {
      const { facts, wanted } = outlineFile(file, text.replace(LONE_RETURN, '\n'));
      if (wanted.length) {
        const parser = await parserFor(file);
        facts.functions = wanted.flatMap((chosen) => readMember(parser, file, chosen) ?? []);
      }
      return facts;
    },
    async parseOnly(file, text) {
      withTree(await parserFor(file), text, () => undefined);
    },
  };
}
