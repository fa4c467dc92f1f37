import { expect, test } from 'vitest';
import { failuresOf } from '../../src/scenario/suite';
import { suiteOf } from '../engine/suites';

const FOLDER = 'test-fixtures/cases/platform';

const errorsIn = (text) => suiteOf(FOLDER, text).errors.map(({ line, value }) => [line, value]);

function failuresIn(...lines) {
  const { scenarios, errors } = suiteOf(FOLDER, ['manifest modes/AndroidManifest.xml', ...lines].join('\n'));
  expect(errors).toEqual([]);
  return scenarios.flatMap(failuresOf);
}

test.each([
  ['tasks [Main] [B]', '[Main B] home'],
  ['tasks [B Main]', '[Main B] home'],
  ['tasks home [Main B]', '[Main B] home'],
  ['tasks none', '[Main B] home'],
  ['top Main', 'B'],
  ['top home', 'B'],
  ['state Main paused', 'Main stopped'],
  ['state C stopped', 'C is in no task'],
  ['recents B', 'Main'],
  ['recents none', 'Main'],
  ['calls B.onStart B.onCreate', expect.stringContaining('Main.onPause B.onCreate B.onStart')],
  ['calls B.onCreate B.onCreate', expect.stringContaining('Main.onPause B.onCreate B.onStart')],
  ['calls Application.onCreate', expect.stringMatching(/^Main.onUserLeaveHint /)],
  ['no-calls B.onDestroy Main.onStop', expect.stringContaining('Main.onStop')],
  ['throws SecurityException', 'nothing was thrown'],
  ['choice B C', 'none'],
])('a wrong "expect %s" fails, with what was there', (expected, actual) => {
  expect(failuresIn('icon', 'start B', `expect ${expected}`)).toEqual([{ line: 4, api: 36, expected, actual }]);
});

test('a failure names each level at which it happens', () => {
  const failures = failuresIn('api 29..32', 'icon', 'back', 'expect tasks none');
  expect(failures).toEqual([31, 32].map((api) => ({ line: 5, api, expected: 'tasks none', actual: 'home [Main]' })));
});

test('a scenario that checks nothing fails', () => {
  expect(failuresIn('scenario idle', 'icon', 'scenario empty')).toEqual(
    [2, 4].map((line) => ({ line, api: 36, expected: 'an expect line', actual: 'the scenario checks nothing' })),
  );
});

test('an exception that the next line does not expect fails the step, and ends the run', () => {
  expect(failuresIn('icon', 'start B from=context', 'expect top B', 'expect throws AndroidRuntimeException')).toEqual([
    {
      line: 3,
      api: 36,
      expected: 'start B from=context',
      actual: 'AndroidRuntimeException: A start from outside an activity needs NEW_TASK.',
    },
  ]);
});

test('a choice that nobody makes fails, and says how to make it', () => {
  const text = 'manifest links\nicon\nstart action=com.example.READ\nexpect top Reader';
  const [failure] = suiteOf('test-fixtures/scenarios', text).scenarios.flatMap(failuresOf);
  expect(failure.actual).toBe('Reader and Skimmer all match, so Android asks the user to choose. Add choose=NAME.');
});

test.each([
  ['manifest modes\nicon\nstart Mian', 3, 'Unknown activity "Mian". Did you mean "Main"?'],
  ['manifest modes\nmanifest filters\nicon Main', 3, '"Main" is ambiguous. Use .modes.Main or .filters.Main.'],
  ['\nmanifest nowhere.xml\nicon', 2, 'nowhere.xml: There is no such file.'],
  ['manifest modes\nmanifest modes\nicon', 2, 'Another installed app has the applicationId com.example.modes.'],
  ['manifest modes\nvariant paid\nicon', 1, 'Unknown variant "paid".'],
  ['scenario bare\nicon', 2, 'No app is installed. Add a line such as: manifest'],
])('%j cannot be used at line %i', (text, line, message) => {
  expect(errorsIn(text)).toEqual([[line, expect.stringContaining(message)]]);
});

test.each([
  ['LF', '', '\n'],
  ['CRLF', '', '\r\n'],
  ['CR', '', '\r'],
  ['a byte order mark', '\uFEFF', '\r\n'],
])('%s gives the same lines and results', (_, start, ending) => {
  const lines = ['manifest modes', '', 'scenario one # note', '  icon', '  expect top B', '  bakc', ''];
  const { scenarios, errors } = suiteOf(FOLDER, start + lines.join(ending));
  expect(errors.map(({ line, value }) => [line, value])).toEqual([
    [6, 'Unknown statement "bakc". Did you mean "back"?'],
  ]);
  expect(scenarios.map(({ name }) => name)).toEqual(['one']);
  expect(scenarios.flatMap(failuresOf)).toEqual([{ line: 5, api: 36, expected: 'top B', actual: 'Main' }]);
});
