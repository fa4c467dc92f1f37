import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isLoud } from '../../src/lint/costs';
import { scenarioOf } from '../../src/lint/witness-text';
import { simpleName } from '../../src/manifest/app';
import { failuresOf } from '../../src/scenario/suite';
import { normalize } from '../../src/text/paths';
import { suitesUnder } from '../engine/suites';
import { lintFiles } from '../support/app';
import { expectHonest } from '../support/proofs';

// Small apps: each with one bug, the same ones cured, and some that only look wrong. CHECKS holds what EXPECT may say.

const FOLDER = 'test-fixtures/journeys';

async function lintApp(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  const contents = Object.fromEntries(paths.map((path) => [normalize(`/${path}`), readFileSync(join(folder, path))]));
  return lintFiles(contents, { file: Object.keys(contents).find((file) => file.endsWith('/AndroidManifest.xml')) });
}

/** The findings that have a witness, and in which a screen takes part. */
function showing({ project, findings }, screen) {
  return findings.filter(({ activity, message, witnesses = [] }) => {
    const texts = [activity && simpleName(activity), message, ...witnesses.map((one) => scenarioOf(project, one, '/'))];
    return witnesses.length && new RegExp(`\\b${screen}\\b`).test(texts.join(' '));
  });
}

const rulesOf = (findings) => findings.map(({ rule }) => rule);

const CHECKS = {
  warns: ({ linted }, screen) => expect(showing(linted, screen).filter(isLoud)).not.toEqual([]),
  /** `shows SCREEN not RULE`: at any severity, and by another rule than that. */
  shows: ({ linted }, screen, _not, rule) =>
    expect(rulesOf(showing(linted, screen)).filter((one) => one !== rule)).not.toEqual([]),
  quiet({ linted }, screen) {
    const about = linted.findings.filter(({ activity }) => activity && simpleName(activity) === screen);
    expect(rulesOf(about.filter(isLoud))).toEqual([]);
  },
  /** A rule that shows the screen in the broken twin no longer does. */
  async ends({ linted, name }, screen) {
    const before = rulesOf(showing(await lintApp(join(FOLDER, 'broken', name)), screen));
    const after = rulesOf(showing(linted, screen));
    expect(before.filter((rule) => !after.includes(rule))).not.toEqual([]);
  },
};

describe.each(['broken', 'mended', 'noise'])('%s', (group) => {
  test.each(readdirSync(join(FOLDER, group)))('%s', async (name) => {
    const folder = join(FOLDER, group, name);
    const linted = await lintApp(folder);
    const lines = readFileSync(join(folder, 'EXPECT'), 'utf8').match(/^\w.*/gm);
    for (const [word, ...rest] of lines.map((line) => line.split(' '))) await CHECKS[word]({ linted, name }, ...rest);
    for (const finding of linted.findings) await expectHonest(linted, finding);
  });
});

test.each(suitesUnder(FOLDER))('$file passes', ({ scenarios, errors }) => {
  expect(errors).toEqual([]);
  expect(scenarios.length).toBeGreaterThan(0);
  expect(scenarios.flatMap(failuresOf)).toEqual([]);
});
