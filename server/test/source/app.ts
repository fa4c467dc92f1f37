import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { FileFacts } from '../../src/source/facts';
import { isWorthParsing } from '../../src/source/filter';
import { linkNavigation } from '../../src/source/link';
import { createReader } from '../../src/source/reader';
import type { Navigation, Start } from '../../src/source/start';

const WASM = {
  'web-tree-sitter': 'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-java': 'tree-sitter-java/tree-sitter-java.wasm',
  'tree-sitter-kotlin': '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
};

export function loadWasm(name: keyof typeof WASM): Uint8Array {
  return readFileSync(createRequire(__filename).resolve(WASM[name]));
}

export const reader = createReader(loadWasm);
export const ACTIVITIES = ['app.Main', 'app.Detail', 'app.Login'];

/** Texts by file name. One without a `package` line is put in `app`. */
export type Sources = Record<string, string>;

export async function navigationOf(sources: Sources, activities = ACTIVITIES): Promise<Navigation> {
  const facts: FileFacts[] = [];
  for (const [file, code] of Object.entries(sources)) {
    const text = /^\s*package /.test(code) ? code : `package app${file.endsWith('.java') ? ';' : ''}\n${code}`;
    if (isWorthParsing(text)) facts.push(await reader.read(file, text));
  }
  return linkNavigation(facts, activities);
}

export async function startsIn(sources: Sources): Promise<readonly Start[]> {
  return (await navigationOf(sources)).starts;
}

/** Such as `Detail [CLEAR_TOP NEW_TASK]`, with `?` for what is unknown. */
export function route({ target, flags }: Start): string {
  const names = flags?.map(({ flag }) => flag).sort();
  return `${target?.replace(/^app\./, '') ?? '?'} ${names ? `[${names.join(' ')}]` : '?'}`;
}

export async function routesIn(sources: Sources): Promise<string> {
  return (await startsIn(sources)).map(route).sort().join(', ');
}

export function inKotlin(body: string, header = 'Main : Activity()', members = ''): Sources {
  return { 'Code.kt': `class ${header} {\n${members}\nfun go() {\n${body}\n}\n}\n` };
}

export function inJava(body: string, header = 'Main extends Activity', members = ''): Sources {
  return { 'Code.java': `class ${header} {\n${members}\nvoid go() {\n${body}\n}\n}\n` };
}

export const KOTLIN_INTENT = 'Intent(this, Detail::class.java)';
export const JAVA_INTENT = 'new Intent(this, Detail.class)';
export const NEW_TASK = 'Intent.FLAG_ACTIVITY_NEW_TASK';
export const CLEAR_TOP = 'Intent.FLAG_ACTIVITY_CLEAR_TOP';
