import { expect, test } from 'vitest';
import { FIRST_FIX, newSession } from '../../../server/src/preview/protocol';
import { reduce } from '../../webview/state';

const WITNESS = {
  ...newSession('a'),
  title: 'A story',
  lines: ['icon', 'expect top Main', 'start Call', 'expect top Call', 'back'],
};
const after = (...events) =>
  events.reduce(reduce, reduce({ session: null, undoable: [] }, { kind: 'show', session: WITNESS }));

test('a journey opens at its end, and playing it stops there', () => {
  expect(after()).toMatchObject({ page: 'simulator', cursor: 3, isPlaying: false, session: { compare: null } });
  expect(after({ kind: 'go', cursor: 1, isPlaying: true })).toMatchObject({ cursor: 1, isPlaying: true });
  expect(after({ kind: 'go', cursor: 9, isPlaying: true })).toMatchObject({ cursor: 3, isPlaying: false });
});

test('a finding opens beside its first fix', () => {
  const session = { ...WITNESS, finding: { rule: 'r', activity: null } };
  expect(after({ kind: 'show', session }).session.compare).toEqual({ fix: FIRST_FIX });
});

test('a step taken midway replaces the later ones, and undo brings them back', () => {
  const midway = [
    { kind: 'go', cursor: 1 },
    { kind: 'take', lines: ['home'] },
  ];
  expect(after(...midway)).toMatchObject({
    cursor: 2,
    isPlaying: false,
    session: { title: '', lines: ['icon', 'expect top Main', 'home'] },
  });
  expect(after(...midway, { kind: 'reset' }, { kind: 'undo' }, { kind: 'undo' })).toMatchObject({
    cursor: 1,
    session: WITNESS,
    undoable: [],
  });
});

test('the check-up keeps the steps of the same app only', () => {
  const examine = (manifest, keepsPage) => after({ kind: 'examine', session: newSession(manifest), keepsPage });
  expect(examine('a', true)).toMatchObject({ page: 'simulator', session: WITNESS });
  expect(examine('a', false)).toMatchObject({ page: 'checkup', session: WITNESS });
  expect(examine('b', true)).toMatchObject({ page: 'checkup', session: { manifests: ['b'], lines: [] } });
});

test('what the first release saved goes on as it was', () => {
  const saved = { session: WITNESS, cursor: 2, undoable: [] };
  expect(reduce(saved, { kind: 'take', lines: ['home'] }).session.lines).toEqual([
    ...WITNESS.lines.slice(0, 4),
    'home',
  ]);
});
