import { expect, test } from 'vitest';
import { CODE, kotlin, lintFiles, MAIN, manifest } from './app';
import { expectHonest } from './proofs';

/** Takes the «marks» out of some files, and gives the ranges that they held. */
function unmark(marked) {
  const ranges = [];
  const entries = Object.entries(marked).map(([file, text]) => {
    let removed = 0;
    const clean = text.replace(/«(.*?)»/gs, (_, inner, offset) => {
      ranges.push({ file, start: offset - removed, end: offset - removed + inner.length });
      removed += 2;
      return inner;
    });
    return [file, clean];
  });
  return { contents: Object.fromEntries(entries), ranges };
}

/**
 * Each case is `[activities, options]`. The rule must report exactly the «marked» ranges, so a case without a mark is a
 * near miss. Options: those of `manifest`; `code`, `files` and `variant`; and `severity`, `message` and `fixes` to check.
 */
export function testRule(id, cases) {
  test.each(Object.entries(cases))(`${id}: %s`, async (_name, [activities, options = {}]) => {
    const { code, files, variant, severity, message, fixes } = options;
    const { contents, ranges } = unmark({
      [MAIN]: manifest(activities, options),
      ...(code && { [CODE]: kotlin(code) }),
      ...files,
    });
    const linted = await lintFiles(contents, { variant });
    const found = linted.findings.filter(({ rule }) => rule === id);
    expect(found.map(({ place }) => place)).toEqual(ranges);
    for (const finding of found) {
      expect(finding.severity).toBe(severity);
      if (message) expect(finding.message).toMatch(message);
      const titles = await expectHonest(linted, finding);
      if (fixes) expect(titles).toEqual(fixes);
    }
  });
}
