import { Language, Parser, type Node, type ParseState } from 'web-tree-sitter';
import { cached } from '../text/collections';
import { noFacts, type FileFacts } from './facts';
import { readFile } from './read/file';
import { outlineJava } from './read/java-outline';
import { outlineKotlin } from './read/kotlin-outline';

type Grammar = 'tree-sitter-java' | 'tree-sitter-kotlin';

export interface Reader {
  /** Rejects only if a WASM file cannot be loaded. Code that cannot be read has no facts. */
  read(file: string, text: string): Promise<FileFacts>;
  /** Parses and frees, and no more: the baseline that `read` is measured against. */
  parseOnly(file: string, text: string): Promise<void>;
}

/** web-tree-sitter has one runtime for the process, however many readers there are. */
let runtime: Promise<void> | undefined;

function grammarOf(file: string): Grammar {
  return file.endsWith('.java') ? 'tree-sitter-java' : 'tree-sitter-kotlin';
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

export function createReader(loadWasm: (name: 'web-tree-sitter' | Grammar) => Uint8Array): Reader {
  const parsers = new Map<Grammar, Promise<Parser>>();

  async function loadParser(grammar: Grammar): Promise<Parser> {
    await (runtime ??= Parser.init({ wasmBinary: loadWasm('web-tree-sitter') }));
    const language = await Language.load(loadWasm(grammar));
    return new Parser().setLanguage(language);
  }

  async function withTree<T>(file: string, text: string, use: (root: Node) => T): Promise<T | undefined> {
    const grammar = grammarOf(file);
    const parser = await cached(parsers, grammar, () => loadParser(grammar));
    try {
      parser.reset();
      // The Kotlin scanner never returns from an annotation that the end of the text cuts short.
      const tree = parser.parse(`${text}\n`, null, { progressCallback: stallDetector(text) });
      try {
        return tree ? use(tree.rootNode) : undefined;
      } finally {
        tree?.delete();
      }
    } catch {
      // Such as nesting deeper than the stack. The other files are still worth reading.
      return undefined;
    }
  }

  return {
    async read(file, text) {
      const outline = grammarOf(file) === 'tree-sitter-java' ? outlineJava : outlineKotlin;
      // Cloning copies the strings, which as slices would keep the whole text alive.
      const facts = await withTree(file, text, (root) => structuredClone(readFile(file, text, root, outline(root))));
      return facts ?? noFacts(file);
    },
    async parseOnly(file, text) {
      await withTree(file, text, () => undefined);
    },
  };
}
