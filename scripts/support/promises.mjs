// Asks a build everything that other programs may rely on. The answers of a release are kept, and tests hold every
// later build to them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, uriOf } from './lsp-client.mjs';
import { ROOT } from './root.mjs';
import { spawn } from './run.mjs';

export const PROMISES = join(ROOT, 'test-fixtures/promises');
export const SHOP = join(PROMISES, 'shop');
const MANIFEST = join(SHOP, 'app/src/main/AndroidManifest.xml');
const CODE = join(SHOP, 'app/src/main/kotlin/com/example/shop/Screens.kt');

const JSON_CALLS = [
  'lint --format json --show-fixes',
  'lint --format sarif',
  'test --format json',
  'simulate navigation.backstack --api 33 --format json',
  'inspect app --format json',
  'inspect app --variant debug --format json',
];
const PLAIN_CALLS = [
  '--version',
  'explain',
  'explain launcher-clears-stack',
  'explain no-such-rule',
  'lint broken --no-source --format github',
  'lint --baseline accepted.json broken',
  'lint nowhere',
  'lint --no-such-option',
  'lint --baseline nowhere.json',
  'test navigation.backstack',
  'simulate failing.backstack',
];
const COMMANDS = ['lint', 'test', 'simulate', 'inspect', 'explain'];

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** The types at each path of some JSON values, such as `.findings[].rule`. A field that some lack may be `undefined`. */
function shapeOf(values, path = '') {
  const objects = values.filter((value) => typeOf(value) === 'object');
  const items = values.filter(Array.isArray).flat();
  // An edit's `changes` has a key for each file.
  const fields = path.endsWith('.changes')
    ? [['*', objects.flatMap(Object.values)]]
    : [...new Set(objects.flatMap(Object.keys))].map((key) => [key, objects.map((one) => one[key])]);
  return Object.assign(
    { [path || '.']: [...new Set(values.map(typeOf))].sort().join('|') },
    items.length ? shapeOf(items, `${path}[]`) : {},
    ...fields.map(([key, inner]) => shapeOf(inner, `${path}.${key}`)),
  );
}

export function commandLineOf(dist) {
  const call = (words) => spawn(process.execPath, [join(dist, 'cli.js'), ...words.split(' ')], { cwd: SHOP });
  const results = Object.fromEntries([...JSON_CALLS, ...PLAIN_CALLS].map((words) => [words, call(words)]));
  const json = JSON_CALLS.map((words) => JSON.parse(results[words].stdout));
  const [lint, sarif] = json;
  return {
    exitCodes: Object.fromEntries(Object.entries(results).map(([words, { status }]) => [words, status])),
    options: COMMANDS.flatMap((name) =>
      [...call(`${name} --help`).stdout.matchAll(/^ {2}(--[\w-]+)/gm)].map(([, option]) => `${name} ${option}`),
    ),
    rules: sarif.runs[0].tool.driver.rules.map(({ id }) => id),
    witnesses: lint.findings.flatMap(({ witnesses }) => witnesses.map(({ scenario }) => scenario)),
    shapes: Object.fromEntries(JSON_CALLS.map((words, index) => [words, shapeOf([json[index]])])),
  };
}

function positionIn(file, word) {
  const lines = readFileSync(file, 'utf8').split(word)[0].split('\n');
  return { line: lines.length - 1, character: lines.at(-1).length + 1 };
}

export async function serverOf(dist) {
  const editor = await connect({ dist, roots: [SHOP] });
  const isOfRule = (rule) => (diagnostics) => diagnostics.some(({ code }) => code === rule);
  try {
    const rule = 'single-instance-back-stack';
    await editor.until(CODE, isOfRule('flag-ignored'));
    const diagnostics = await editor.until(MANIFEST, isOfRule(rule));
    const at = (word) => ({ position: positionIn(MANIFEST, word) });
    const { range } = diagnostics.find(({ code }) => code === rule);
    // A session as the preview saved it.
    const session = {
      manifests: [uriOf(MANIFEST)],
      variant: null,
      api: 33,
      title: 'Saved',
      lines: ['icon', 'start Call', 'start Notes', 'back', 'expect top Main', 'home', 'start Nowhere'],
      finding: { rule, activity: 'com.example.shop.Call' },
      compare: { api: 28 },
    };
    const request = (method, params) => editor.connection.sendRequest(method, params);
    const failing = { uri: uriOf(join(SHOP, 'failing.backstack')) };
    const answers = {
      initialize: editor.initialized,
      'textDocument/publishDiagnostics': diagnostics,
      'textDocument/hover': await editor.ask('textDocument/hover', MANIFEST, at('android:launchMode')),
      'textDocument/completion': await editor.ask('textDocument/completion', MANIFEST, at('singleTop')),
      'textDocument/definition': await editor.ask('textDocument/definition', MANIFEST, at('.Main" />')),
      'textDocument/codeLens': await editor.ask('textDocument/codeLens', MANIFEST),
      'textDocument/codeAction': await editor.ask('textDocument/codeAction', MANIFEST, {
        range,
        context: { diagnostics: [] },
      }),
      'backstack/app': await request('backstack/app', session),
      'backstack/trace': await request('backstack/trace', session),
      'backstack/print': await request('backstack/print', { session, folder: uriOf(SHOP) }),
      'backstack/scenarios': await request('backstack/scenarios', failing),
      'backstack/test': await request('backstack/test', failing),
      'backstack/manifests': await request('backstack/manifests', {}),
    };
    return Object.fromEntries(Object.entries(answers).map(([method, answer]) => [method, shapeOf([answer])]));
  } finally {
    editor.stop();
  }
}
