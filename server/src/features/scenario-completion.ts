import { STATES } from '../engine/device';
import { entriesOf } from '../engine/entries';
import { MODELLED_FLAGS } from '../engine/flags';
import { CALLBACKS, EXCEPTIONS } from '../engine/turn';
import { ALL_LEVELS } from '../engine/versions';
import { isIcon } from '../manifest/app';
import { CONFIG_KEYS } from '../manifest/attributes';
import type { Workspace } from '../project/workspace';
import type { Names } from '../scenario/names';
import { parseScenarios } from '../scenario/parse';
import { EXPECTATIONS } from '../scenario/parse-expectation';
import { CALLERS, OPTION_KEYS, STEPS } from '../scenario/parse-step';
import { install } from '../scenario/suite';
import { Lines } from '../text/lines';
import type { Suggestion } from './completion';

type Choice = Pick<Suggestion, 'label' | 'kind' | 'detail'>;

const KEYWORDS = {
  scenario: 'Begin on a fresh phone',
  manifest: 'Install an app',
  api: 'Run at these API levels',
  variant: 'Read this build variant',
  expect: 'Check the last step',
  ...Object.fromEntries(Object.entries(STEPS).map(([kind, [, help]]) => [kind, help])),
};

function words(labels: readonly string[]): Choice[] {
  return labels.map((label) => ({ label, kind: 'value' }));
}

function described(table: Record<string, string>): Choice[] {
  return Object.entries(table).map(([label, detail]) => ({ label, detail, kind: 'keyword' }));
}

function expectationChoices([kind, ...given]: string[], typed: string, activities: Choice[]): Choice[] {
  if (kind === undefined) return described(EXPECTATIONS);
  if (kind === 'throws') return words(EXCEPTIONS);
  if (kind === 'state') return given.length ? words(STATES) : activities;
  if (kind !== 'calls' && kind !== 'no-calls')
    return [...activities, ...words(kind === 'recents' || kind === 'pinned' ? ['none'] : ['home'])];
  const owner = typed.slice(0, typed.lastIndexOf('.') + 1);
  return owner ? words(CALLBACKS.map((callback) => owner + callback)) : activities;
}

function choicesAfter([keyword, ...given]: string[], typed: string, names: Names | undefined): Choice[] {
  const all = names?.activities ?? [];
  const named = (some: typeof all): Choice[] =>
    some.map((one) => ({ label: names?.nameOf(one) ?? one.name, kind: 'activity', detail: one.launchMode }));
  const keyed = [
    ...OPTION_KEYS.filter((key) => key !== 'from').map((key) => `${key}=`),
    ...CALLERS.map((one) => `from=${one}`),
  ];
  const options = [...described(MODELLED_FLAGS), ...words(['for-result', ...keyed])];
  switch (keyword) {
    case undefined:
      return described(KEYWORDS);
    case 'expect':
      return expectationChoices(given, typed, named(all));
    case 'api':
      return words(ALL_LEVELS.map(String));
    case 'config':
      return words(CONFIG_KEYS);
    case 'icon':
      return given.length ? [] : named(all.filter(isIcon));
    case 'start':
    case 'notification':
      return given.length ? options : named(all);
    case 'link':
    case 'share': {
      const entries = all.flatMap(({ filters }) => filters.flatMap(entriesOf));
      const subjects = entries.flatMap((entry) => (entry.kind === keyword ? [entry.subject] : []));
      return given.length ? options : words([...new Set(subjects)]);
    }
    default:
      return /^(recents|swipe|finish)/.test(keyword) && !given.length ? named(all) : [];
  }
}

export function completeScenario(workspace: Workspace, folder: string, text: string, offset: number): Suggestion[] {
  const lines = new Lines(text);
  const { line, character } = lines.position(offset);
  const before = lines.content(line).slice(0, character);
  if (/(^|\s)#/.test(before)) return [];
  const given = before.trimStart().split(/[\s[\]]+/);
  const typed = given.pop() ?? '';
  const { defaults, scenarios } = parseScenarios(text);
  const settings = scenarios.findLast((scenario) => scenario.line <= line + 1) ?? defaults;
  const names = install(workspace, folder, settings, () => undefined)?.names;
  return choicesAfter(given, typed, names).map((choice) => ({ ...choice, start: offset - typed.length, end: offset }));
}
