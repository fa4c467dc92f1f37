import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { failuresOf } from '../../src/scenario/suite';
import { ROOT, suitesUnder } from './suites';

const CTS = '../shared/cases/cts';

function testFolder(folder) {
  const suites = suitesUnder(folder);
  test(`${folder} holds scenarios, all well-formed`, () => {
    expect(suites.flatMap(({ errors }) => errors)).toEqual([]);
    expect(suites.flatMap(({ scenarios }) => scenarios).length).toBeGreaterThan(0);
  });
  for (const { file, scenarios } of suites) {
    describe(file, () => {
      for (const scenario of scenarios) test(scenario.name, () => expect(failuresOf(scenario)).toEqual([]));
    });
  }
}

testFolder('test-fixtures/cases/platform');
testFolder('test-fixtures/cases/field');
testFolder('test-fixtures/cases/versions');
testFolder('test-fixtures/scenarios');

if (existsSync(join(ROOT, CTS))) {
  testFolder(CTS);
} else {
  console.warn(`\n*** SKIPPED: ${CTS} is missing, so the engine was NOT checked against Android's CTS cases. ***\n`);
  test.skip(`${CTS} is missing`);
}
