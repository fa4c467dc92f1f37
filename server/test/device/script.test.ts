import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scriptFor } from '../../src/device/script';
import { adbShell, phoneWord, shellNamed } from '../../src/device/shells';
import { suiteOf } from '../engine/suites';
import { folderWith } from '../support/folder';

function scriptOf(steps, options = {}) {
  const [{ names, statements }] = suiteOf(
    'test-fixtures/sample',
    `manifest app/src/main\n${steps.join('\n')}`,
  ).scenarios;
  const actions = statements.map(({ value }) => value);
  return scriptFor(names, actions, { title: '', api: 36, shell: 'sh', ...options });
}

/** The line for the last step. */
const lineFor = (steps, options) => scriptOf(steps, options).at(-4);
const LINK = 'link https://shop.example.com/a';

test.each([
  [['icon'], 'am start -a android.intent.action.MAIN -c android.intent.category.LAUNCHER -f 0x10200000'],
  [['icon', 'home', 'kill'], 'am kill com.example.shop'],
  [
    [`${LINK} NEW_TASK CLEAR_TOP`],
    '-d https://shop.example.com/a -f 0x14000000 -n com.example.shop/com.example.shop.Main',
  ],
  // adb would add NEW_TASK, and so hide the second copy.
  [['icon', LINK], 'Open this link from an app that adds no flags'],
  [['icon', 'start Pay'], 'In Main, open Pay'],
  [['notification Main'], 'Tap a real notification'],
  [['icon', 'recents Main'], 'In Recents, open the card that Main began'],
])('%j', (steps, expected) => expect(lineFor(steps)).toContain(expected));

test('from Android 14, a person must tap the icon if Back is to spare the root', () => {
  expect(scriptOf(['icon', 'back'], { api: 33 }).join()).toContain('am start');
  expect(scriptOf(['icon', 'back'], { api: 34 }).join()).toContain('tap the icon');
  expect(scriptOf(['icon', 'start Pay', 'back'], { api: 34 }).join()).toContain('am start');
});

test('a step that nobody could take is refused', () => {
  expect(() => scriptOf(['icon', 'recents Pay'])).toThrow('recents Pay: Recents has no such card');
});

// A stand-in for adb, which like the real one hands its joined arguments to a second shell. Bash reads $'…' as mksh does.
const PHONE = `am() { printf '%s\\0' "$@"; }; input() { :; }; sleep() { :; }; getprop() { :; }; dumpsys() { :; }`;
const ADB = 'adb() { shift; bash -c "$PHONE; $*"; }';
const runInShell = (shell, script, cwd) =>
  spawnSync(shell, ['-c', `${ADB}\n${script}`], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, PHONE },
    input: '\n'.repeat(9),
  }).stdout;

const character = fc.constantFrom(...'\'"\\$`!%&|;<>(){}*?~#^= \t\n\rä€😀a7');
const WORDS = fc.sample(fc.string({ unit: character }), { seed: 2, numRuns: 300 });
const commandFor = (shell) => ['am', ...WORDS].map((word) => phoneWord(shellNamed(shell), word)).join(' ');

test.skipIf(process.platform === 'win32').each(['sh', 'bash'])(
  'any word passes %s and the phone unchanged',
  (shell) => {
    expect(runInShell(shell, adbShell(shellNamed('sh'), commandFor('sh'))).split('\0')).toEqual([...WORDS, '']);
  },
);

test.skipIf(process.platform === 'win32').each([
  ['powershell', /[^ -~]|"/],
  ['cmd', /[^ -~]|["%!]/],
])('for %s, the phone gets as escapes what that shell would alter', (shell, altered) => {
  expect(commandFor(shell)).not.toMatch(altered);
  expect(runInShell('bash', `${PHONE}; ${commandFor(shell)}`).split('\0')).toEqual([...WORDS, '']);
});

test.skipIf(process.platform === 'win32')('a whole script runs, and text in it stays text', () => {
  const data = "https://shop.example.com/?a=1&b=$(touch made);'";
  const script = scriptOf([`link "${data}" NEW_TASK`, `link "${data}"`], { title: 'a\ntouch made' });
  const folder = folderWith({});
  expect(runInShell('sh', script.join('\n'), folder).split('\0')).toContain(data);
  expect(readdirSync(folder)).toEqual(['backstack-dump.txt']);
});
