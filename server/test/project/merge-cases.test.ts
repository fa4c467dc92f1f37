import { expect, test } from 'vitest';
import { CASES, merged } from '../support/merge-cases';

test.each(CASES)('merging: $name', (one) => {
  expect(merged(one)).toBe(one.expected);
});
