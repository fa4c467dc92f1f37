import { cached } from '../../text/collections';
import { basename, child } from '../../text/paths';
import type { Inputs } from '../inputs';

const MAX_FOLDERS = 500;
const SCRIPT = /\.gradle(?:\.kts)?$/;
const SOURCE = /\.(?:kt|groovy|java)$/;
const DESCRIPTOR = /\/META-INF\/gradle-plugins\/([^/]+)\.properties$/;
/** A declaration at the start of a line, less what is private to its file. It captures the name after any receiver. */
const DECLARATION =
  /^(?:@\w+ )*(?:(?!private)[a-z]+ ){0,4}(?:fun|va[lr]|object|class|enum(?! class)|interface) +(?:<[^(=\r\n]{0,200}> +)?(?:\w+(?:<[^(=\r\n]{0,200}>)?\??\.){0,10}(\w+)/gm;
/** The words of the settings, of dependencies, and of the ways to name a plugin that is Android's or Kotlin's. */
const MATTERS = new RegExp(
  String.raw`[nN]amespace [aA]pplicationId inSdk argetSdk anifestPlaceholders lavor \b(?:b|getB)uildTypes
  \b(?:s|getS)ourceSets ynamicFeatures mplementation (?:\bapi|Api)["'(\s] untimeOnly \bext\b [eE]xtra(?:Properties)?\b
  setProperty \bfrom\s?[=:(] com\.android\. ['"]android(?:-library)?['"] (?:App|Library|Feature|Test)Plugin
  kotlin[.-](?:android|multiplatform|jvm) findPlugin \.plugins\.(?!apply|with|has)`
    .split(/\s+/)
    .join('|'),
);

/** A module of buildSrc, or of an included build of plugins. */
export interface LogicModule {
  folder: string;
  /** Either part is null if it is unknown. */
  registrations: { id: string | null; className: string | null }[];
}

export type OwnPlugin = { script: string } | { className: string };

interface Index {
  plugins: Map<string, OwnPlugin>;
  declarers: Map<string, string[]>;
  isComplete: boolean;
}

/** Where the repository's own plugins, and the names that they declare, are. It is read on first use. */
export class BuildLogic {
  private index: Index | undefined;
  private readonly verdicts = new Map<string, boolean>();

  /** A null among the modules stands for a build that is out of view. */
  constructor(
    private readonly inputs: Inputs,
    private readonly modules: () => (LogicModule | null)[],
  ) {}

  /** False if a plugin that is not found here may be the repository's own all the same. */
  get isComplete(): boolean {
    return this.indexed().isComplete;
  }

  plugin(id: string): OwnPlugin | undefined {
    return this.indexed().plugins.get(id);
  }

  /** The source files that declare a name at their top level. */
  declarers(name: string): string[] | undefined {
    return this.indexed().declarers.get(name);
  }

  /** Whether a class, or anything that it names in turn, speaks of what is read. Most plugins set up other tools. */
  mayMatter(className: string): boolean {
    return cached(this.verdicts, className, () => {
      const ids = [...this.indexed().plugins.keys()];
      const files = new Set(this.declarers(className));
      for (const file of files) {
        const code = this.inputs.read(file, codeOf, []) ?? '';
        if (MATTERS.test(code) || ids.some((id) => code.includes(`"${id}"`) || code.includes(`'${id}'`))) return true;
        for (const word of new Set(code.match(/\w+/g))) for (const each of this.declarers(word) ?? []) files.add(each);
      }
      return files.size === 0;
    });
  }

  private indexed(): Index {
    if (this.index) return this.index;
    const index: Index = (this.index = { plugins: new Map(), declarers: new Map(), isComplete: true });
    for (const module of this.modules()) {
      for (const { id, className } of module?.registrations ?? [{ id: null, className: null }]) {
        if (id === null || className === null) index.isComplete = false;
        else index.plugins.set(id, { className });
      }
      if (module) for (const file of this.filesUnder(child(module.folder, 'src/main'))) this.add(file, index);
    }
    return index;
  }

  private add(file: string, { plugins, declarers }: Index): void {
    const read = <T>(reader: (file: string, text: string) => T): T | null => this.inputs.read(file, reader, []);
    const described = DESCRIPTOR.exec(file)?.[1];
    if (described !== undefined) plugins.set(described, { className: read(implementationClass) ?? '' });
    else if (SCRIPT.test(file))
      plugins.set((read(packagePrefix) ?? '') + basename(file).replace(SCRIPT, ''), { script: file });
    else if (SOURCE.test(file))
      for (const name of read(declaredNames) ?? []) cached(declarers, name, (): string[] => []).push(file);
  }

  private filesUnder(root: string): string[] {
    const folders = [root];
    for (const folder of folders)
      folders.push(...this.inputs.list(folder, 'folder').slice(0, MAX_FOLDERS - folders.length));
    return folders.flatMap((folder) => this.inputs.list(folder, 'file'));
  }
}

/** Less its imports of classes, and the comments that fill a line. */
function codeOf(_: string, text: string): string {
  return text.replace(/^(?:import [a-z.]+\w+;?$|package .*|[ \t]*(?:\/\/|\/?\*).*)/gm, '');
}

function declaredNames(_: string, text: string): Set<string> {
  return new Set(Array.from(text.matchAll(DECLARATION), ([, name = '']) => name));
}

/** A precompiled script's package is part of its id. */
function packagePrefix(_: string, text: string): string {
  return /^package +([\w.`]+)/m.exec(text)?.[1]?.replaceAll('`', '').concat('.') ?? '';
}

function implementationClass(_: string, text: string): string {
  return /^implementation-class *[=:] *([\w.]+)/m.exec(text)?.[1] ?? '';
}
