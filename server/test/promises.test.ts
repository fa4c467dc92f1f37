// What commit 0935c3f wrote, read and answered. A failure here breaks somebody's CI: mend the code, not the record.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commandLineOf, PROMISES, serverOf, SHOP } from '../../scripts/support/promises.mjs';
import { DIST } from '../../scripts/support/root.mjs';
import { backstack, rulesFound } from './support/cli';

const jsonIn = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const RELEASE = jsonIn(PROMISES, 'release.json');
const STORED = join(PROMISES, 'stored');

/** Fields may be added. None may go, or take a type that it did not have. */
function breaks(promised, shapes) {
  return Object.entries(promised).flatMap(([call, shape]) =>
    Object.entries(shape).flatMap(([path, types]) => {
      const now = shapes[call][path];
      const isKept = now?.split('|').every((type) => types.split('|').includes(type));
      return isKept ? [] : [`${call}: ${path} was ${types}, and is ${now ?? 'gone'}`];
    }),
  );
}

test('a field that goes, or changes its type, is a break; a new one is none', () => {
  const promised = { call: { '.a': 'null|string', '.b': 'number', '.c': 'string' } };
  expect(breaks(promised, { call: { '.a': 'string', '.b': 'number|undefined', '.d': 'string' } })).toEqual([
    'call: .b was number, and is number|undefined',
    'call: .c was string, and is gone',
  ]);
});

test('the command line keeps its options, exit codes, rule ids and JSON', () => {
  const { exitCodes, options, rules, shapes } = commandLineOf(DIST);
  expect(exitCodes).toEqual(RELEASE.commandLine.exitCodes);
  expect(options).toEqual(expect.arrayContaining(RELEASE.commandLine.options));
  expect(rules).toEqual(expect.arrayContaining(RELEASE.commandLine.rules));
  expect(breaks(RELEASE.commandLine.shapes, shapes)).toEqual([]);
});

test('the server keeps its requests, and opens a session that the preview saved', async () => {
  expect(breaks(RELEASE.server, await serverOf(DIST))).toEqual([]);
});

test('the extension keeps its settings and commands', () => {
  const { configuration, commands } = jsonIn('package.json').contributes;
  expect(Object.keys(configuration.properties)).toEqual(expect.arrayContaining(RELEASE.settings));
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(RELEASE.commands));
});

describe('files of the release', () => {
  test('its scenario files and witnesses pass', () => {
    const files = readdirSync(STORED).filter((name) => name.endsWith('.backstack'));
    expect(backstack(['test', '--format', 'json'], { cwd: STORED }).json).toMatchObject({
      passed: files.length,
      failed: 0,
    });
    const replay = (input) => backstack(['test', '-'], { cwd: SHOP, input }).status;
    expect(new Set(RELEASE.commandLine.witnesses.map(replay))).toEqual(new Set([0]));
  });

  test.each([
    [STORED, '.backstack-baseline.json'],
    [SHOP, 'accepted.json'],
  ])('its baseline in %s accepts what it did', (cwd, name) => {
    const accepted = new Set(jsonIn(cwd, name).findings.map(({ rule }) => rule));
    const ofThose = (...args) => new Set(rulesFound(cwd, ...args).filter((rule) => accepted.has(rule)));
    expect(ofThose('--no-baseline')).toEqual(accepted);
    expect(ofThose('--baseline', name)).toEqual(new Set());
  });

  test('its suppressions and its configuration hold', () => {
    const cwd = join(PROMISES, 'suppressed');
    const { status, json } = backstack(['lint', '--format', 'json'], { cwd });
    expect([status, json.findings]).toMatchObject([0, [{ rule: 'launcher-clears-stack', severity: 'info' }]]);
    expect(backstack(['inspect', 'config', '--format', 'json'], { cwd }).json.minSdk).toBe(24);
  });
});
