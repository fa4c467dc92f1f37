import { expect, test } from 'vitest';
import { run } from '../../src/scenario/run';
import { suiteOf } from './suites';

function lastOutcome(api, ...steps) {
  const { scenarios, errors } = suiteOf('test-fixtures/scenarios', ['manifest app', ...steps].join('\n'));
  expect(errors).toEqual([]);
  const [{ names, statements }] = scenarios;
  return run(
    names.apps,
    api,
    statements.map(({ value }) => value),
  ).outcomes.at(-1);
}

test('each decision of a start has its sentence and method, in order', () => {
  expect(lastOutcome(34, 'icon', 'start Hub', 'start A', 'start Hub').reasons).toEqual([
    { method: 'ActivityStarter.computeLaunchingTaskFlags', text: 'Hub is singleTask, which implies NEW_TASK.' },
    { method: 'RootWindowContainer.findTask', text: "Main's task has Hub's affinity, so that task is used." },
    {
      method: 'ActivityStarter.complyActivityFlags',
      text: 'Hub is singleTask, so everything above Hub is destroyed: A.',
    },
    {
      method: 'ActivityStarter.complyActivityFlags',
      text: 'The existing Hub gets onNewIntent, and no new one is made.',
    },
  ]);
});

test('a flag that is not modelled is accepted with a note', () => {
  const { reasons, refusal } = lastOutcome(34, 'icon', 'start A NO_ANIMATION');
  expect(refusal).toBeNull();
  expect(reasons[0].text).toBe('NO_ANIMATION is accepted, but is not modelled.');
});

test('a step marks the instances that it made, reused, moved and destroyed', () => {
  const changesOf = (last) => Object.fromEntries(lastOutcome(34, 'icon', 'start A', 'start B', last).changes);
  expect(changesOf('start A CLEAR_TOP')).toEqual({ 2: 'destroyed', 3: 'destroyed', 4: 'created' });
  expect(changesOf('start A REORDER_TO_FRONT')).toEqual({ 2: 'moved' });
  expect(changesOf('start B SINGLE_TOP')).toEqual({ 3: 'reused' });
});

test.each([
  [['start A'], 'Home is in front, so no activity can do this.'],
  [['icon', 'finish A'], 'A is in no task.'],
  [['icon', 'kill'], 'Main is on screen, and Android kills only background processes. Go Home first.'],
  [['icon', 'recents A'], 'Recents has no such card for A. Its cards: Main.'],
  [['icon A'], 'A has no icon: that needs it enabled, with a MAIN and LAUNCHER filter.'],
])('%j is impossible', (steps, text) => {
  expect(lastOutcome(34, ...steps).refusal).toEqual({ kind: 'impossible', reason: { text, method: '' } });
});
