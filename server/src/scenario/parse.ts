import type { Action } from '../engine/action';
import { levelsBetween, NEWEST_API, OLDEST_API } from '../engine/versions';
import { quote } from '../text/prose';
import { ScenarioError, type Located, type Scenario, type ScenarioFile, type Settings, type Statement } from './model';
import { parseExpectation } from './parse-expectation';
import { parseStep, STEPS } from './parse-step';
import { needs, oneOf, splitWords, unquote, withoutComment } from './words';

export const STEP_KINDS = Object.keys(STEPS) as Action['kind'][];
const KEYWORDS = ['scenario', 'manifest', 'api', 'variant', 'expect', ...STEP_KINDS] as const;

function parseLevels(text: string): number[] {
  const words = splitWords(text.replace(/\s*\.\.\s*/g, '..'));
  needs(words[0], 'api 34, or api 28..36');
  const levels = words.flatMap((word) => {
    const [, first, last = first] = /^(\d+)(?:\.\.(\d+))?$/.exec(word) ?? [];
    if (!(OLDEST_API <= Number(first) && Number(first) <= Number(last) && Number(last) <= NEWEST_API)) {
      const message = `${quote(word)} is not an API level from ${OLDEST_API} to ${NEWEST_API}, nor a range such as 28..36.`;
      throw new ScenarioError(message, word);
    }
    return levelsBetween(Number(first), Number(last));
  });
  return [...new Set(levels)].sort((a, b) => a - b);
}

function splitKeyword(text: string): [keyword: string, rest: string] {
  const [keyword = ''] = text.split(/\s/, 1);
  return [keyword, text.slice(keyword.length).trim()];
}

/** Reads one step or expectation. Throws a ScenarioError. */
export function parseStatement(line: string): Statement<string> {
  const [keyword, rest] = splitKeyword(withoutComment(line).trim());
  if (keyword === 'expect') return parseExpectation(rest);
  return parseStep(oneOf('step', STEP_KINDS, keyword), splitWords(rest));
}

/** Points an error at its word, where that can be found in the line. */
export function locateError(error: unknown, at: Located<unknown>, fileText: string): Located<string> {
  if (!(error instanceof ScenarioError)) throw error;
  const { word = '', message } = error;
  const index = word ? fileText.slice(at.start, at.end).lastIndexOf(word) : -1;
  const span = index < 0 ? at : { start: at.start + index, end: at.start + index + word.length };
  return { line: at.line, start: span.start, end: span.end, value: message };
}

function linesOf(text: string): Located<string>[] {
  return [...text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)].flatMap(({ 1: whole = '', index }, number) => {
    const content = withoutComment(whole);
    const value = content.trim();
    const end = index + content.length;
    return value ? [{ value, line: number + 1, start: end - value.length, end }] : [];
  });
}

/** Never throws: each line that cannot be read becomes an error, and the rest is kept. */
export function parseScenarios(text: string): ScenarioFile {
  const noSettings = (): Settings => ({ manifests: [], levels: null, variant: null });
  const defaults = noSettings();
  const written: Scenario[] = [];
  const errors: Located<string>[] = [];
  let settings = defaults;
  const begin = (name: string, line: number): Scenario => {
    const scenario = { ...noSettings(), name, line, statements: [] };
    written.push(scenario);
    return scenario;
  };

  for (const at of linesOf(text)) {
    try {
      const [word, rest] = splitKeyword(at.value);
      const keyword = oneOf('statement', KEYWORDS, word);
      const argument = /^".*"$/.test(rest) ? unquote(rest) : rest;
      if (keyword === 'scenario') settings = begin(argument, at.line);
      else if (keyword === 'api') settings.levels = parseLevels(rest);
      else if (keyword === 'variant') settings.variant = needs(argument || undefined, 'variant NAME');
      else if (keyword === 'manifest')
        settings.manifests.push({ ...at, value: needs(argument || undefined, 'manifest PATH') });
      else (written.at(-1) ?? begin('', at.line)).statements.push({ ...at, value: parseStatement(at.value) });
    } catch (error) {
      errors.push(locateError(error, at, text));
    }
  }

  const scenarios = written.map((scenario) => ({
    ...scenario,
    manifests: scenario.manifests.length ? scenario.manifests : defaults.manifests,
    levels: scenario.levels ?? defaults.levels,
    variant: scenario.variant ?? defaults.variant,
  }));
  return { defaults, scenarios, errors };
}
