import { expect, test } from 'vitest';
import { exampleOf, matchesPattern } from '../../src/engine/patterns';

test.each([
  ['glob', '/a/.*', '/a/', true],
  ['glob', '/a/.*', '/a/b/c', true],
  ['glob', '/.*/edit', '/a/edit', true],
  ['glob', '/.*/edit', '/a/b/edit', false],
  ['glob', '.*\\..*\\.pdf', '/a.b.pdf', true],
  ['glob', '/a*b', '/aaab', true],
  ['glob', '/a*b', '/b', true],
  ['glob', '/a*a', '/aa', false],
  ['glob', '/a*', '/', false],
  ['glob', '/a\\.b', '/axb', true],
  ['glob', '/a\\*', '/a*', true],
  ['glob', '/.*.*', '/abc', false],
  ['glob', '', '/', false],
  ['advanced', '/[a-c]+/[^/]{2,3}', '/abc/xy', true],
  ['advanced', '/[a-c]+/[^/]{2,3}', '/abd/xy', false],
  ['advanced', '/[0-9]{2}', '/123', false],
  ['advanced', '/a*', '/', true],
  ['advanced', '/a\\.b', '/axb', false],
  ['advanced', '/.*x', '/ax', false],
  ['prefix', '/a', '/ab', true],
  ['suffix', '.png', '/a.PNG', false],
  ['literal', '/a', '/a/', false],
])('%s %j against %j is %s', (kind, text, path, matches) => {
  expect(matchesPattern({ kind, text }, path)).toBe(matches);
});

test.each([
  ['glob', '/item/.*/edit', '/item/1/edit'],
  ['advanced', '/[0-9]{3}', '/000'],
  ['suffix', '.png', '/x.png'],
])('the example of %s %j is %j, which it matches', (kind, text, example) => {
  expect(exampleOf({ kind, text })).toBe(example);
  expect(matchesPattern({ kind, text }, example)).toBe(true);
});
