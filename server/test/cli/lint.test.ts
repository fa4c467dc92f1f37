import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { activity, DETAIL, LAUNCHER, manifest } from '../support/app';
import { backstack, rulesFound } from '../support/cli';
import { folderWith, write } from '../support/folder';

const FILE = 'AndroidManifest.xml';
const CALL = activity('Call', 'android:launchMode="singleInstance"');
const FAULTY = manifest([LAUNCHER, CALL, DETAIL]);
const CLEAN = manifest([LAUNCHER, DETAIL]);

describe('reports', () => {
  test('JSON has the promised form, and its witnesses pass', () => {
    const cwd = folderWith({ [`my app #1/${FILE}`]: FAULTY });
    const { status, json } = backstack(['lint', '--format', 'json'], { cwd });
    const range = { start: { line: 5, column: 36 }, end: { line: 5, column: 71 } };
    expect([status, json]).toMatchObject([
      1,
      {
        version: 1,
        findings: [
          {
            rule: 'single-instance-back-stack',
            severity: 'warning',
            file: `my app #1/${FILE}`,
            activity: 'com.example.Call',
            range,
          },
        ],
      },
    ]);
    const replays = json.findings[0].witnesses.map(
      ({ scenario }) => backstack(['test', '-'], { cwd, input: scenario }).status,
    );
    expect(replays).toEqual([0, 0, 0]);
  });

  test('text has a code frame and the steps, and colour only where it is wanted', () => {
    const cwd = folderWith({ [FILE]: FAULTY });
    const lintWith = (env) => backstack(['lint', '--show-fixes'], { cwd, env }).stdout;
    const text = lintWith({});
    expect(text).toContain(`  5 |     ${CALL}\n    | ${' '.repeat(35)}${'^'.repeat(35)}\n`);
    expect(text).toContain('  Back from Detail skips Call (Android 5–16)\n    icon\n    start Call\n');
    expect(text).toContain('Fix: Use singleTop');
    expect(
      [{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map((env) => lintWith(env).includes('\x1b[')),
    ).toEqual([false, true, false]);
  });

  test('what could not be seen is in JSON, in SARIF and in a line of the text, and fails nothing', () => {
    const gradle = "apply plugin: 'com.android.application'\nandroid.defaultConfig { minSdk level(); targetSdk 36 }";
    const cwd = folderWith({ [`src/main/${FILE}`]: manifest([LAUNCHER], { sdk: null }), 'build.gradle': gradle });
    const lintAs = (format) => backstack(['lint', '--format', format], { cwd });
    const { status, json } = lintAs('json');
    expect([status, json.unseen]).toMatchObject([
      0,
      [{ message: expect.stringContaining('minSdk'), file: 'build.gradle' }],
    ]);
    const text = `${json.unseen[0].message} ${json.unseen[0].advice}`;
    expect(lintAs('text').stdout.split('\n')[0]).toMatch(/^Not seen \(build.gradle:2:\d+\): /);
    expect(lintAs('text').stdout).toContain(text);
    expect(lintAs('github').stdout).toMatch(/^::notice file=build.gradle,line=2,.*title=Not seen::/);
    expect(lintAs('sarif').json.runs[0].invocations[0].toolExecutionNotifications).toHaveLength(1);
  });

  test('SARIF validates against its schema', () => {
    const schema = JSON.parse(
      readFileSync('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json', 'utf8'),
    );
    // The schema is draft 4, whose only differences here are these two keys.
    delete schema.id;
    delete schema.$schema;
    const ajv = new Ajv({ strict: false, unicodeRegExp: false, validateFormats: false });
    const { json } = backstack(['lint', 'test-fixtures/sample', 'test-fixtures/cases/lint', '--format=sarif']);
    ajv.validate(schema, json);
    expect(ajv.errors).toBeNull();
    expect(json.runs[0].results.length).toBeGreaterThan(14);
    expect(ajv.validate(schema, { ...json, version: '1' })).toBe(false);
  });

  test('a GitHub annotation is one line, whatever the names hold', () => {
    const cwd = folderWith({ [`a,b/${FILE}`]: FAULTY.replace('.Call', '.Ca%l&#10;::error::l') });
    const lines = backstack(['lint', '--format', 'github'], { cwd }).stdout.trimEnd().split('\n');
    expect(lines).toEqual([
      expect.stringMatching(
        /^::warning file=a%2Cb\/AndroidManifest.xml,line=5,.*title=single-instance-back-stack::.*Ca%25l%0A/,
      ),
    ]);
  });
});

test.each([
  ['clean', { [FILE]: CLEAN }, [], 0, ''],
  ['only an info', { [FILE]: manifest([LAUNCHER, activity('Pin', 'android:excludeFromRecents="true"')]) }, [], 0, ''],
  ['malformed XML', { [FILE]: '<manifest' }, [], 1, ''],
  ['an empty file', { [FILE]: '' }, [], 1, ''],
  ['no manifest', {}, [], 2, 'There is no AndroidManifest.xml'],
  ['a missing path', {}, ['nowhere'], 2, 'nowhere: There is no such file.'],
  ['a slip in an option', { [FILE]: CLEAN }, ['--fromat', 'json'], 2, 'Did you mean "--format"?'],
  ['an unknown format', { [FILE]: CLEAN }, ['--format', 'xml'], 2, '--format must be'],
  [
    'a slip in a key',
    { [FILE]: CLEAN, '.backstack.json': '{\n"ignor": [] }' },
    [],
    2,
    '.backstack.json:2: Unknown key "ignor". Did you mean "ignore"?',
  ],
  [
    'a slip in a rule id',
    { [FILE]: CLEAN, '.backstack.json': '{ "rules": { "xml-syntx": "off" } }' },
    [],
    2,
    'Did you mean "xml-syntax"?',
  ],
  [
    'a wrong type',
    { [FILE]: CLEAN, '.backstack.json': '{ "overrides": { "minSdk": "24" } }' },
    [],
    2,
    '"minSdk" must be an integer.',
  ],
  ['broken JSON', { [FILE]: CLEAN, '.backstack.json': '{ "rules": ' }, [], 2, 'not valid JSON'],
  [
    'a broken baseline',
    { [FILE]: CLEAN, '.backstack-baseline.json': '[]' },
    [],
    2,
    '.backstack-baseline.json: This is not a baseline',
  ],
  ['an ignored path', { [`old/${FILE}`]: FAULTY, '.backstack.json': '{ "ignore": ["old"] }' }, [], 0, ''],
])('exit code: %s', (_, contents, args, code, message) => {
  const { status, stderr } = backstack(['lint', ...args], { cwd: folderWith(contents) });
  expect([status, stderr]).toEqual([code, message && expect.stringContaining(message)]);
});

test('dependencies and build output are not linted, and one bad file does not stop the rest', () => {
  const skipped = ['node_modules/x', 'app/build/intermediates/x', '.dart_tool'].map((folder) => [
    `${folder}/${FILE}`,
    FAULTY,
  ]);
  const cwd = folderWith({
    ...Object.fromEntries(skipped),
    [`a/${FILE}`]: Buffer.from([3, 0, 8, 0, 1]),
    [`b/${FILE}`]: FAULTY,
  });
  symlinkSync('..', join(cwd, 'b/loop'));
  const { status, json, stderr } = backstack(['lint', '--format', 'json'], { cwd });
  expect([status, json.findings.map(({ file }) => file)]).toEqual([2, [`b/${FILE}`]]);
  expect(stderr).toMatch(/b\/loop: .*loop.*\na\/AndroidManifest.xml: This is a compiled binary manifest/);
});

test('a baseline accepts old findings wherever they move, and no new one', () => {
  const cwd = folderWith({ [FILE]: FAULTY });
  expect(backstack(['lint', '--write-baseline'], { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, '.backstack-baseline.json'), 'utf8'))).toEqual({
    version: 1,
    findings: [{ rule: 'single-instance-back-stack', file: FILE, activity: 'com.example.Call', count: 1 }],
  });
  write(cwd, { [FILE]: manifest([LAUNCHER, DETAIL, activity('A', 'launchMode="x"'), CALL]) });
  expect(rulesFound(cwd)).toEqual(['missing-prefix']);
  expect(rulesFound(cwd, '--no-baseline')).toHaveLength(2);
});

test('--no-source leaves the code unread', () => {
  expect(rulesFound('test-fixtures/sample')).toContain('flag-ignored');
  expect(rulesFound('test-fixtures/sample', '--no-source')).not.toContain('flag-ignored');
});

test.each([
  ['utf8', '\uFEFF'],
  ['utf16le', '\uFEFF'],
  ['latin1', '<?xml version="1.0" encoding="ISO-8859-1"?>'],
])('--fix changes only its own bytes in %s, and keeps links and permissions', (encoding, start) => {
  const text =
    `${start}<!-- café -->\n${manifest([LAUNCHER, CALL, activity('A', 'android:launchMode="SingleTop"')])}`.replaceAll(
      '\n',
      '\r\n',
    );
  const cwd = folderWith({ 'real.xml': Buffer.from(text, encoding) });
  chmodSync(join(cwd, 'real.xml'), 0o640);
  symlinkSync('real.xml', join(cwd, FILE));
  expect(rulesFound(cwd, '--fix')).toEqual(['single-instance-back-stack']);
  expect(readFileSync(join(cwd, 'real.xml'))).toEqual(Buffer.from(text.replace('SingleTop', 'singleTop'), encoding));
  expect([lstatSync(join(cwd, FILE)).isSymbolicLink(), statSync(join(cwd, FILE)).mode & 0o777]).toEqual([true, 0o640]);
  expect(readdirSync(cwd).sort()).toEqual([FILE, 'real.xml']);
});
