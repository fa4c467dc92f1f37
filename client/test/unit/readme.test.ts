import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { forExtensionPage, homeOf } from '../../../scripts/support/readme.mjs';

const README =
  '![A replay](docs/a.png)\n\nSee [`rules`](docs/rules.md#all) and [Android](https://developer.android.com).';

test('a repository gives every link and picture an https address', () => {
  expect(forExtensionPage(README, homeOf({ repository: { url: 'git+https://git.example.test/a/b.git' } }))).toBe(
    '![A replay](https://git.example.test/a/b/raw/HEAD/docs/a.png)\n\n' +
      'See [`rules`](https://git.example.test/a/b/blob/HEAD/docs/rules.md#all) and [Android](https://developer.android.com).',
  );
});

test('without one, nothing is left to break', () => {
  expect(forExtensionPage(README, homeOf({}))).toMatch(/^> .*Open Manual.*\n\nSee `rules` and \[Android\]\(https:/);
});

test('how to build it is left out', () => {
  const page = forExtensionPage(readFileSync('README.md', 'utf8'), undefined);
  expect(page).not.toContain('npm ci');
  expect(page).toContain('What Is Going Wrong?');
});

test('a repository that is no web address is refused', () => {
  expect(() => homeOf({ repository: 'git@example.test:a/b.git' })).toThrow('must be an https address');
});
