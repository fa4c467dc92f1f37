import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MODELLED_FLAGS } from '../../src/engine/flags';
import { CALLBACKS, EXCEPTIONS } from '../../src/engine/turn';
import { STEP_KINDS } from '../../src/scenario/parse';
import { EXPECTATION_KINDS } from '../../src/scenario/parse-expectation';
import { CALLERS, OPTION_KEYS } from '../../src/scenario/parse-step';
import { failuresOf } from '../../src/scenario/suite';
import { ROOT, suiteOf } from '../engine/suites';

const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');

test('the examples in docs/scenarios.md pass', () => {
  const blocks = [...page('scenarios.md').matchAll(/```backstack([^`]*)```/g)];
  const suites = blocks.map(([, text]) => suiteOf('test-fixtures/cases/platform', text));
  const scenarios = suites.flatMap((suite) => suite.scenarios);
  expect(suites.flatMap(({ errors }) => errors)).toEqual([]);
  expect(scenarios.length).toBeGreaterThan(0);
  expect(scenarios.flatMap(failuresOf)).toEqual([]);
});

test('docs/scenarios.md names every word of the language', () => {
  const words = [
    ...STEP_KINDS,
    ...CALLBACKS,
    ...EXCEPTIONS,
    ...EXPECTATION_KINDS.map((kind) => `expect ${kind}`),
    ...OPTION_KEYS.map((key) => `${key}=`),
    ...CALLERS.map((caller) => `from=${caller}`),
  ];
  const text = page('scenarios.md');
  expect(words.filter((word) => !text.includes(`\`${word}`))).toEqual([]);
});

test('docs/simulator.md lists the flags that are modelled', () => {
  const [, listed] = /^\| Flags \| (.*) \|/m.exec(page('simulator.md'));
  expect(listed.split(', ')).toEqual(Object.keys(MODELLED_FLAGS));
});
