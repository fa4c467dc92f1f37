import { expect, test } from 'vitest';
import { newSession } from '../../../server/src/preview/protocol';
import { reduce } from '../../webview/state';

const WITNESS = {
  ...newSession('a'),
  title: 'A story',
  lines: ['icon', 'expect top Main', 'start Call', 'expect top Call', 'back'],
};
const after = (...events) =>
  events.reduce(reduce, reduce({ session: null, undoable: [] }, { kind: 'show', session: WITNESS }));

test('a witness plays from its first step, and stops at its last', () => {
  expect(after()).toMatchObject({ cursor: 1, isPlaying: true });
  expect(after({ kind: 'go', cursor: 9, isPlaying: true })).toMatchObject({ cursor: 3, isPlaying: false });
});

test('a step taken midway replaces the later ones, and undo brings them back', () => {
  const take = { kind: 'take', lines: ['home'] };
  expect(after(take)).toMatchObject({
    cursor: 2,
    isPlaying: false,
    session: { title: '', lines: ['icon', 'expect top Main', 'home'] },
  });
  expect(after(take, { kind: 'reset' }, { kind: 'undo' }, { kind: 'undo' })).toMatchObject({
    cursor: 1,
    session: WITNESS,
    undoable: [],
  });
});

test('opening the preview again keeps the steps of the same app only', () => {
  const reopen = (manifest) => after({ kind: 'show', session: newSession(manifest), keepsSteps: true }).session.lines;
  expect([reopen('a'), reopen('b')]).toEqual([WITNESS.lines, []]);
});
