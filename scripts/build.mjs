// Writes dist/: the command line, the server, the code reader, the extension and the preview page.
import assert from 'node:assert/strict';
import { isAscii } from 'node:buffer';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { DIST, ROOT } from './support/root.mjs';
import { run } from './support/run.mjs';

const WASM = [
  'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-java/tree-sitter-java.wasm',
  '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
];

// V8 tells a stale code cache only by the source's length, so nothing of an earlier build may stay.
rmSync(DIST, { recursive: true, force: true });

const isDebug = process.argv.includes('--debug');
const common = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: !isDebug,
  sourcemap: isDebug && 'inline',
  metafile: true,
  outdir: DIST,
  logLevel: 'warning',
};
const node = { ...common, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const results = await Promise.all([
  build({ ...node, entryPoints: { cli: 'server/src/cli/launcher.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({
    ...node,
    entryPoints: { commands: 'server/src/cli/main.ts' },
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
    legalComments: 'none',
    minify: true,
    sourcemap: false,
  }),
  build({ ...node, entryPoints: { server: 'server/src/lsp/main.ts' } }),
  build({ ...node, entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] }),
  build({
    ...node,
    entryPoints: { 'code-reader': 'server/src/host/code-reader.ts' },
    // Its ES module needs import.meta, which a CommonJS bundle lacks.
    alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
  }),
  build({
    ...common,
    entryPoints: { preview: 'client/webview/main.tsx' },
    target: 'chrome120',
    loader: { '.ttf': 'file' },
  }),
]);

for (const file of WASM) copyFileSync(join(ROOT, 'node_modules', file), join(DIST, basename(file)));

assert.ok(
  isAscii(readFileSync(join(DIST, 'commands.js'))),
  'The launcher reads ASCII: escape any other letter in a regex.',
);

// In a plain Node, as V8 accepts compiled code only under the flags that it was made with.
run(process.execPath, [join(ROOT, 'scripts/support/code-cache.mjs')], { env: { ...process.env, NODE_OPTIONS: '' } });

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

const inputs = [
  ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  ...WASM.map((file) => `node_modules/${file}`),
];
const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
const licences = [...packages].sort().map((folder) => licenceOf(join(ROOT, folder)));
writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), `${licences.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
