import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { GENERATED } from '../../../scripts/generated';

test.each(Object.entries(GENERATED))('%s is current (npm run generate)', (file, text) => {
  expect(readFileSync(file, 'utf8').replaceAll('\r\n', '\n')).toBe(text);
});

const pages = ['README.md', ...readdirSync('docs', { recursive: true }).map((file) => join('docs', file))];

test.each(pages.filter((file) => file.endsWith('.md')))('every link in %s leads to a file', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test('the lock file names no registry', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});
