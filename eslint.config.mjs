import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.mjs';

// A layer may import only those before it. docs/architecture.md says what each is for.
const LAYERS = [
  'text',
  'xml',
  'manifest',
  'engine',
  'sdks',
  'gradle',
  'project',
  'scenario',
  'source',
  'behaviour',
  'explore',
  'fixes',
  'rules',
  'lint',
  'device',
  'preview',
  'features',
  'host',
  'lsp',
  'cli',
];
const FRONT_ENDS = ['host', 'lsp', 'cli'];
// These have no I/O, no XML and no clock, so the same input always gives the same result.
const PURE = ['engine', 'behaviour', 'explore'];

const forbid = (regex, message) => ({ regex, message });
const restrict = (files, patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const fromLayers = (layers) => `^(\\.\\./)+(${layers.join('|')})(/|$)`;
const NO_OUTSIDE = forbid(
  '^(node:)?(child_process|https?|net|dns|vm)$',
  'Nothing is run, and nothing uses the network.',
);

// What touches files or parses them. The rest of project/ and source/ is plain data and questions about it.
const READERS = '^[^.]|/(gradle|text/files|xml/(?!tree$).*|project/(workspace|discover)|source/read.*)$';

function layerRules(layer, index) {
  const patterns = [NO_OUTSIDE, forbid('^vscode$', 'Only client/ imports vscode.')];
  const later = LAYERS.slice(index + 1);
  if (later.length) patterns.push(forbid(fromLayers(later), 'Imports point to earlier layers only.'));
  if (layer !== 'lsp') patterns.push(forbid('^vscode-languageserver(/node)?$', 'Only lsp/ holds a connection.'));
  if (!FRONT_ENDS.includes(layer)) patterns.push(forbid('^(node:)?(fs|os|worker_threads)', 'File access is injected.'));
  if (layer !== 'gradle') patterns.push(forbid('^(\\.\\./)+gradle/', 'The Gradle reader has one entry point: gradle.'));
  if (PURE.includes(layer)) patterns.push(forbid(READERS, `${layer}/ is pure: no I/O, no parsing and no packages.`));
  if (layer === 'engine') patterns.push(forbid(fromLayers(['xml']), 'The engine knows no XML.'));
  return restrict([`server/src/${layer}/**`], patterns);
}

const PROTOCOL_ONLY = forbid('server/src/(?!preview/protocol$)', 'The client knows only the protocol, not Android.');

export default tseslint.config(
  { ignores: ['dist', '.cache', '.vscode-test', 'test-fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/test/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['server/src/**/*.ts', 'client/{src,webview}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: 'error',
    },
  },
  ...LAYERS.map(layerRules),
  restrict(['client/src/**'], [NO_OUTSIDE, PROTOCOL_ONLY]),
  restrict(['client/webview/**'], [PROTOCOL_ONLY, forbid('^(vscode$|node:)', 'The page runs in a browser.')]),
  {
    files: PURE.map((layer) => `server/src/${layer}/**`),
    rules: {
      'no-restricted-globals': [
        'error',
        'Date',
        'performance',
        'process',
        'setTimeout',
        'setInterval',
        'setImmediate',
        'fetch',
        'console',
        'require',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
