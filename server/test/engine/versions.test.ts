import { expect, test } from 'vitest';
import { BEHAVIOURS, changesAt, describeLevels, NEWEST_API, runsOf } from '../../src/engine/versions';
import { failuresOf } from '../../src/scenario/suite';
import { suiteOf, suitesUnder } from './suites';

const scenarios = suitesUnder('test-fixtures/scenarios').flatMap((suite) => suite.scenarios);

/** Whether some scenario fails at `api` while a row of the table is changed. */
function isNoticed(name, change, api) {
  const row = BEHAVIOURS[name];
  BEHAVIOURS[name] = { ...row, ...change };
  try {
    return scenarios.some((one) => one.levels.includes(api) && failuresOf({ ...one, levels: [api] }).length > 0);
  } finally {
    BEHAVIOURS[name] = row;
  }
}

// At these levels another row decides the outcome, so this one cannot be seen.
const MASKED = [
  'clearTaskExpandsPip 25',
  'contextStartSparesTargets24To27 24',
  'pullsInAllAbove 29',
  'pullsInOnlyResultChain 33',
  'reuseUpdatesLaunchSource 35',
];

const shifts = Object.entries(BEHAVIOURS)
  .flatMap(([name, { from, until }]) => [
    { name, api: from - 1, change: { from: from - 1 } },
    { name, api: from, change: { from: from + 1 } },
    ...(until === undefined ? [] : [{ name, api: until, change: { until: until - 1 } }]),
    ...(until === undefined ? [] : [{ name, api: until + 1, change: { until: until + 1 } }]),
  ])
  .filter(({ name, api }) => !MASKED.includes(`${name} ${api}`))
  // No scenario can expect a step to be impossible, so this one has a test of its own.
  .filter(({ name, api }) => name !== 'pictureInPicture' || api !== 25);

test.each(shifts)('a scenario pins $name at $api', ({ name, change, api }) => {
  expect(isNoticed(name, change, api)).toBe(true);
});

test('picture-in-picture needs Android 8, and an activity that supports it', () => {
  const refusals = (steps) =>
    failuresOf(
      suiteOf('test-fixtures/scenarios', `manifest video\napi 25..26\n${steps}\nexpect top Main`).scenarios[0],
    );
  expect(refusals('icon\nstart Video\npip')).toMatchObject([{ api: 25, actual: expect.stringContaining('Android 8') }]);
  expect(refusals('icon\npip')[1].actual).toBe('Main does not have supportsPictureInPicture.');
  expect(refusals('icon\npip-close')[1].actual).toBe('Nothing is in picture-in-picture.');
});

test('a level changes only at a boundary of the table', () => {
  expect([22, 24, 31, 23, NEWEST_API].map(changesAt)).toEqual([false, true, true, false, true]);
});

test('levels are described as runs of releases', () => {
  expect(runsOf([21, 22, 23, 30, 35, 36])).toEqual([
    [21, 23],
    [30, 30],
    [35, 36],
  ]);
  expect(describeLevels([31, 32, 36])).toBe('Android 12–12L and 16');
});
