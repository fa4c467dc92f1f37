import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenarios, parseStatement } from '../../src/scenario/parse';

test.each([
  ['strat B', 'strat', 'Did you mean "start"?'],
  ['start B CLEAR_TPO', 'CLEAR_TPO', 'Did you mean "CLEAR_TOP"?'],
  ['start B FLAG_ACTIVITY_NEW_TSK', 'FLAG_ACTIVITY_NEW_TSK', 'Did you mean "NEW_TASK"?'],
  ['start B acton=VIEW', 'acton', 'Did you mean "action"?'],
  ['start B from=contxt', 'contxt', 'Did you mean "context"?'],
  ['start B data=', 'data=', 'data= needs a value.'],
  ['start B data=a data=b', 'data=b', 'data= is given twice.'],
  ['start B for-result from=context', 'for-result', 'Only an activity can ask for a result.'],
  ['link a:b from=context', 'from=', 'from= goes only with start.'],
  ['start', 'start', 'Write: start [NAME] OPTION…'],
  ['back twice', 'twice', '"twice" is one word too many. Write: back'],
  ['recents Main 0', '0', 'Write: recents NAME [N]'],
  ['config orientaton', 'orientaton', 'Did you mean "orientation"?'],
  ['api 20', '20', 'is not an API level from 21 to 36'],
  ['api 30..28', '30..28', 'nor a range such as 28..36.'],
  ['manifest', 'manifest', 'Write: manifest PATH'],
  ['expect task [A]', 'task', 'Did you mean "tasks"?'],
  ['expect tasks [A B', '[A', 'Write: expect tasks [A B] home [C], or none.'],
  ['expect tasks []', '[]', '"[]" is not a task.'],
  ['expect tasks home [A] home', 'home', 'home is given twice.'],
  ['expect state A stoped', 'stoped', 'Did you mean "stopped"?'],
  ['expect no-calls A.onDestory', 'onDestory', 'Did you mean "onDestroy"?'],
  ['expect no-calls', 'expect no-calls', 'Write: expect no-calls A.onDestroy'],
  ['expect calls onCreate', 'onCreate', 'Write it as Main.onCreate.'],
  ['expect throws SecurityExeption', 'SecurityExeption', 'Did you mean "SecurityException"?'],
])('%j is an error at %j', (line, word, advice) => {
  const text = `scenario one\n\n  icon\n  ${line}  # why\n  back\n`;
  const { errors, scenarios } = parseScenarios(text);
  expect(errors.map(({ line, start, end, value }) => [line, text.slice(start, end), value])).toEqual([
    [4, word, expect.stringContaining(advice)],
  ]);
  expect(scenarios[0].statements.map(({ value }) => value)).toEqual([{ kind: 'icon' }, { kind: 'back' }]);
});

test.each([
  ['start B flag_activity_clear_top', { kind: 'start', target: 'B', options: { flags: ['CLEAR_TOP'] } }],
  ['start B CLEAR_WHEN_TASK_RESET', { kind: 'start', target: 'B', options: { flags: ['NEW_DOCUMENT'] } }],
  [
    'start new_task action=VIEW',
    { kind: 'start', options: { flags: ['NEW_TASK'], action: 'android.intent.action.VIEW' } },
  ],
  [
    'start action=:go category=a.B category=HOME',
    { kind: 'start', options: { action: 'go', categories: ['a.B', 'android.intent.category.HOME'] } },
  ],
  ['link https://a.test/#top # a comment', { kind: 'link', subject: 'https://a.test/#top', options: {} }],
  ['start B data="a #\\"b"', { kind: 'start', target: 'B', options: { data: 'a #"b' } }],
  ['expect throws java.lang.SecurityException', { expect: 'throws', exception: 'SecurityException' }],
  ['expect tasks [A B][C] home', { expect: 'tasks', layers: [['A', 'B'], ['C'], 'home'] }],
])('%j is read', (line, statement) => {
  expect(parseStatement(line)).toEqual(statement);
});

test("a scenario's own settings replace the defaults, and steps before any scenario form an unnamed one", () => {
  const { scenarios } = parseScenarios(
    'manifest my app/a.xml\napi 21 30 .. 31\nvariant free\nicon\nscenario own\nmanifest b\nmanifest c\napi 36\nscenario plain',
  );
  expect(
    scenarios.map((one) => [one.name, one.line, one.manifests.map(({ value }) => value), one.levels, one.variant]),
  ).toEqual([
    ['', 4, ['my app/a.xml'], [21, 30, 31], 'free'],
    ['own', 5, ['b', 'c'], [36], 'free'],
    ['plain', 9, ['my app/a.xml'], [21, 30, 31], 'free'],
  ]);
});

test('any text is parsed without throwing, and each error lies inside it', () => {
  const words = [
    'scenario',
    'expect',
    'tasks',
    'calls',
    'start',
    'api',
    'A',
    '.',
    '..',
    '[',
    ']',
    '"',
    '\\',
    '=',
    '#',
    ' ',
    ' ',
    '\n',
  ];
  const check = (text) =>
    parseScenarios(text).errors.every(({ start, end }) => 0 <= start && start < end && end <= text.length);
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...words), maxLength: 20, size: 'max' }), check), {
    seed: 3,
    numRuns: 2000,
  });
});
