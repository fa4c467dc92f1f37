import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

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

const forbid = (regex, message) => ({ regex, message });
const restrict = (files, patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const fromLayers = (layers) => `^(\\.\\./)+(${layers.join('|')})/`;
const NO_OUTSIDE = forbid(
  '^(node:)?(child_process|https?|net|dns|vm)$',
  'Nothing is run, and nothing uses the network.',
);

function layerRules(layer, index) {
  const patterns = [NO_OUTSIDE, forbid('^vscode$', 'Only client/ imports vscode.')];
  const later = LAYERS.slice(index + 1);
  if (later.length) patterns.push(forbid(fromLayers(later), 'Imports point to earlier layers only.'));
  if (layer !== 'lsp') patterns.push(forbid('^vscode-languageserver(/node)?$', 'Only lsp/ holds a connection.'));
  if (!FRONT_ENDS.includes(layer)) patterns.push(forbid('^(node:)?(fs|os|worker_threads)', 'File access is injected.'));
  if (layer === 'engine') patterns.push(forbid(`${fromLayers(['xml', 'project'])}|^[^.]`, 'The engine is pure.'));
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
    rules: {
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
    files: ['server/src/engine/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'setTimeout'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
