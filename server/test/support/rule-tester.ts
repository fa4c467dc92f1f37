import { expect, test } from 'vitest';
import { CODE, kotlin, lintFiles, MAIN, manifest } from './app';
import { classFiles } from './class-files';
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

const describe = ({ rule, message }) => `${rule}: ${message}`;

/** A case's files, and its marked ranges. */
export function appOf(activities, options) {
  return unmark({
    [MAIN]: manifest(activities, options),
    ...(options.code && { [CODE]: kotlin(options.code) }),
    ...classFiles('kotlin', options.kotlin),
    ...classFiles('java', options.java),
    ...options.files,
  });
}

/** `changes` holds each text to replace, and its replacement. */
export function mended(contents, changes) {
  const change = (text) => Object.entries(changes).reduce((now, [from, to]) => now.replaceAll(from, to), text);
  return Object.fromEntries(Object.entries(contents).map(([file, text]) => [file, change(text)]));
}

/**
 * Each case is `[activities, options]`. The rule must report exactly the «marked» ranges, so a case without a mark is a
 * near miss. Options: those of `manifest`; `code`, `kotlin`, `java`, `files` and `variant`; `severity`, `message` and
 * `fixes` to check; and `mend`, replacements after which the rule is quiet and no other warns.
 */
export function testRule(id, cases) {
  test.each(Object.entries(cases))(`${id}: %s`, async (_name, [activities, options = {}]) => {
    const { variant, severity, message, fixes, mend } = options;
    const { contents, ranges } = appOf(activities, options);
    const linted = await lintFiles(contents, { variant });
    const found = linted.findings.filter(({ rule }) => rule === id);
    expect(found.map(({ place }) => place)).toEqual(ranges);
    for (const finding of found) {
      expect(finding.severity).toBe(severity);
      if (message) expect(finding.message).toMatch(message);
      const titles = await expectHonest(linted, finding);
      if (fixes) expect(titles).toEqual(fixes);
    }
    if (!mend) return;
    const { findings } = await lintFiles(mended(contents, mend), { variant });
    const left = findings.filter((one) => one.rule === id || one.severity !== 'info');
    expect(left.map(describe)).toEqual([]);
  });
}

/** Each case is `[activities, options]`, an app that gets no error and no warning. */
export function testQuiet(cases) {
  test.each(Object.entries(cases))('quiet: %s', async (_name, [activities, options = {}]) => {
    const { findings } = await lintFiles(appOf(activities, options).contents);
    expect(findings.filter(({ severity }) => severity !== 'info').map(describe)).toEqual([]);
  });
}
