import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { version } from '../../../package.json';
import { activity, kotlin, LAUNCHER, manifest } from '../support/app';
import { backstack } from '../support/cli';
import { folderWith } from '../support/folder';

const cwd = 'test-fixtures/sample';
const scenario = (...lines) => ['manifest app/src/main/AndroidManifest.xml', ...lines].join('\n');

describe('test', () => {
  const input = scenario(
    'api 30..31',
    'scenario kept',
    'icon',
    'back',
    'expect tasks home [Main]',
    'scenario open',
    'icon',
    'expect top Main',
  );

  test('a failure shows its file, line, level, expected and actual', () => {
    const { status, stdout } = backstack(['test', '-'], { cwd, input });
    expect(status).toBe(1);
    expect(stdout).toContain('<stdin>:6, API 30\n    expected: tasks home [Main]\n    actual:   none\n');
  });

  test('a scenario counts once in JSON', () => {
    expect(backstack(['test', '-', '--format', 'json'], { cwd, input }).json).toMatchObject({
      version: 1,
      passed: 1,
      failed: 1,
      scenarios: [
        { name: 'kept', ok: false, failures: [{ line: 6, api: 30 }] },
        { name: 'open', ok: true, failures: [] },
      ],
    });
  });

  test.each([
    ['a slip', scenario('icon', 'strat Pay'), 2, '<stdin>:3: Unknown statement "strat". Did you mean "start"?'],
    ['nothing at all', '', 2, 'no scenario'],
    ['no expectation', scenario('icon'), 1, 'checks nothing'],
  ])('%s is no pass', (_, text, code, message) => {
    const { status, stdout, stderr } = backstack(['test', '-'], { cwd, input: text });
    expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(message)]);
  });
});

test('simulate gives tasks, callbacks and reasons at the level asked for', () => {
  const input = scenario('icon', 'back');
  const last = (api) =>
    backstack(['simulate', '-', '--api', api, '--format', 'json'], { cwd, input }).json.scenarios[0].steps[1];
  expect(last('30')).toMatchObject({
    stack: 'none',
    callbacks: expect.arrayContaining(['Main.onDestroy']),
    reasons: [{ method: expect.any(String) }],
  });
  expect(last('31').stack).toBe('home [Main]');
  expect(backstack(['simulate', '-'], { cwd, input }).stdout).toMatch(
    / {2}icon\n {4}why .*\n(.*\n)* {4}tasks {3}\[Main\] home/,
  );
  expect(backstack(['simulate', '-', '--api', '20'], { cwd, input }).status).toBe(2);
});

describe('inspect', () => {
  test("shows a Flutter plugin's activities, and unknown as null", () => {
    expect(backstack(['inspect', 'test-fixtures/flutter', '--format', 'json']).json).toMatchObject({
      version: 1,
      applicationId: 'com.example.wallet',
      minSdk: null,
      targetSdk: null,
      origins: { applicationId: { file: 'test-fixtures/flutter/android/app/build.gradle.kts' } },
      activities: [
        { name: 'com.example.wallet.MainActivity', launchMode: 'singleTop', taskAffinity: '', launcher: true },
        {
          name: 'org.example.login.LoginActivity',
          launchMode: 'singleTask',
          taskAffinity: 'com.example.wallet',
          launcher: false,
        },
        { name: 'org.example.login.RedirectActivity' },
      ],
    });
  });

  test('reads a variant, and says where each value is', () => {
    expect(backstack(['inspect', '.', '--variant', 'debug'], { cwd }).stdout).toMatch(
      /applicationId +com\.example\.shop\.debug .*app\/build\.gradle\.kts:\d+/,
    );
  });

  test('lists the SDKs, and what was not seen', () => {
    const cwd = folderWith({
      'app.json': '{ "expo": {} }',
      'package.json': '{ "dependencies": { "expo": "*", "react-native-app-auth": "*" } }',
    });
    expect(backstack(['inspect', '.', '--format', 'json'], { cwd }).json).toMatchObject({
      generator: 'expo',
      manifests: ['app.json'],
      sdks: [{ name: 'AppAuth', fromTable: true, file: 'package.json' }],
      unseen: [{ kind: 'missing-library' }, { kind: 'sdk-level' }],
    });
    expect(backstack(['inspect', '.'], { cwd }).stdout).toMatch(/AppAuth +login, package\.json[^]*npm install/);
  });

  test("tells a screen's starts from its code, unless asked not to", () => {
    const cwd = folderWith({
      'AndroidManifest.xml': manifest([LAUNCHER, activity('Cart')]),
      'kotlin/Main.kt': kotlin(`class Main : Activity() {
        fun buy() = startActivity(Intent(this, Cart::class.java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP))
      }`),
    });
    expect(backstack(['inspect', '.', '--format', 'json'], { cwd }).json.behaviour).toMatchObject({
      doors: [{ kind: 'icon', landing: 'com.example.Main' }],
      screens: [{ moves: [{ flags: ['CLEAR_TOP'], evidence: { kind: 'code', file: 'kotlin/Main.kt' } }] }, {}],
    });
    expect(backstack(['inspect', '.'], { cwd }).stdout).toMatch(/Main +opens Cart CLEAR_TOP \(kotlin/);
    expect(backstack(['inspect', '.', '--no-source'], { cwd }).stdout).not.toContain('CLEAR_TOP');
  });

  test('guesses nothing about a lone manifest', () => {
    const folder = folderWith({
      'AndroidManifest.xml': manifest(activity('A', 'android:launchMode="${mode}"'), { id: '', sdk: null }),
    });
    expect(backstack(['inspect', '.', '--format', 'json'], { cwd: folder }).json).toMatchObject({
      applicationId: null,
      activities: [{ name: '.A', launchMode: null, taskAffinity: null }],
    });
  });

  test('asks which app is meant', () => {
    expect(backstack(['inspect', 'test-fixtures/cases/field'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('several apps'),
    });
  });
});

test("explain prints a rule's page, and suggests one for a slip", () => {
  expect(backstack(['explain', 'xml-syntax']).stdout).toBe(readFileSync('docs/rules/xml-syntax.md', 'utf8'));
  expect(backstack(['explain', 'xml-sintax'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "xml-syntax"?'),
  });
});

test('--help and --version succeed, and a wrong call does not', () => {
  expect(backstack(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(backstack(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('simulate FILE|-') });
  expect(backstack(['lint', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--format text|json|sarif|github'),
  });
  expect([[], ['lnit'], ['inspect']].map((args) => backstack(args).status)).toEqual([2, 2, 2]);
});
