import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STATES } from '../../src/engine/device';
import { FLAGS } from '../../src/engine/flags';
import { CALLBACKS, EXCEPTIONS } from '../../src/engine/turn';
import { ALL_LEVELS } from '../../src/engine/versions';
import { defaultActivity } from '../../src/manifest/app';
import { CONFIG_KEYS } from '../../src/manifest/attributes';
import { Names } from '../../src/scenario/names';
import { parseScenarios } from '../../src/scenario/parse';
import { printScenario, printStatement } from '../../src/scenario/print';

const oneOf = (...values) => fc.constantFrom(...values);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const record = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });

// Every character that means something to the parser.
const text = fc.string({ unit: oneOf(...'ab.:/=#"\\[] \t\r\n\u2028é'), minLength: 1, maxLength: 6 });
const name = oneOf('Main', '.ui.Main', 'com.a/com.a.Main', '@Other', 'Outer$Inner', '.home', 'Écran', 'a b', 'a]');
const action = fc.oneof(
  text,
  text.map((end) => `android.intent.action.${end}`),
  oneOf('android.intent.action.VIEW'),
);
const content = { flags: some(oneOf(...FLAGS)), action, categories: some(text), data: text, type: text, choose: name };
const options = record({}, content);
const activityOptions = record({}, { ...content, forResult: oneOf(true) });

const statement = fc.oneof(
  record({ kind: oneOf('icon', 'finish', 'finish-affinity', 'finish-task') }, { target: name }),
  record({ kind: oneOf('finish', 'finish-affinity', 'finish-task'), target: name, nth: oneOf(1, 2) }),
  record({ kind: oneOf('start'), target: name, options: activityOptions }),
  record({ kind: oneOf('start'), options: record({ from: oneOf('context', 'finishing') }, content) }),
  record({ kind: oneOf('notification'), target: name, options }),
  record({ kind: oneOf('link', 'share'), subject: text, options: activityOptions }),
  record({ kind: oneOf('recents', 'swipe'), target: name }, { nth: fc.integer({ min: 1, max: 12 }) }),
  record({ kind: oneOf('config'), keys: some(oneOf(...CONFIG_KEYS)) }),
  record({ kind: oneOf('back', 'home', 'up', 'rotate', 'kill', 'pip', 'pip-expand', 'pip-close') }),
  record({
    expect: oneOf('tasks'),
    layers: fc
      .tuple(fc.array(some(name), { maxLength: 3 }), fc.nat(4))
      .map(([tasks, at]) => (at > 3 ? tasks : tasks.toSpliced(at, 0, 'home'))),
  }),
  record({ expect: oneOf('top'), activity: fc.option(name) }),
  record({ expect: oneOf('state'), activity: name, state: oneOf(...STATES) }),
  record({ expect: oneOf('recents', 'choice', 'pinned'), activities: fc.array(name, { maxLength: 3 }) }),
  record({
    expect: oneOf('calls', 'no-calls'),
    calls: some(
      fc.oneof(
        record({ activity: name, callback: oneOf(...CALLBACKS) }),
        oneOf({ activity: null, callback: 'onCreate' }),
      ),
    ),
  }),
  record({ expect: oneOf('throws'), exception: oneOf(...EXCEPTIONS) }),
);

const scenario = record({
  name: fc.oneof(text, oneOf('')),
  manifests: some(text),
  variant: fc.option(text),
  levels: fc.option(fc.subarray(ALL_LEVELS, { minLength: 1 })),
  statements: fc.array(statement, { maxLength: 8 }),
});

test('printing then parsing a scenario changes nothing', () => {
  const check = (given) => {
    const { scenarios, errors } = parseScenarios(
      printScenario({ ...given, lines: given.statements.map(printStatement) }),
    );
    expect(errors).toEqual([]);
    const read = scenarios.map(({ name, manifests, variant, levels, statements }) => ({
      name,
      manifests: manifests.map(({ value }) => value),
      variant,
      levels,
      statements: statements.map(({ value }) => value),
    }));
    expect(read).toEqual([given]);
  };
  fc.assert(fc.property(scenario, check), { seed: 3, numRuns: 500 });
});

test('each activity is printed by the shortest name that finds it again', () => {
  const appOf = (applicationId, ...classes) => ({
    applicationId,
    minSdk: null,
    targetSdk: null,
    visiblePackages: [],
    activities: classes.map((one) => defaultActivity(applicationId, one)),
  });
  const apps = [
    appOf('a', 'a.Main', 'a.x.List', 'a.y.List', 'a.home', 'a.CLEAR_TOP', 'lib.Pay'),
    appOf('b', 'lib.Pay'),
  ];
  const names = new Names(apps);
  const activities = apps.flatMap((app) => app.activities);
  const printed = activities.map(names.nameOf);
  expect(printed).toEqual(['Main', '.x.List', '.y.List', '.home', '.CLEAR_TOP', 'a/lib.Pay', 'b/lib.Pay']);
  expect(printed.map(names.find)).toEqual(activities);
});
