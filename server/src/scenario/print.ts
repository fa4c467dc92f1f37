import type { Action, StartOptions } from '../engine/action';
import { runsOf } from '../engine/versions';
import { isExpectation, type Expectation, type Statement } from './model';
import { asRest, asWord, quoted } from './words';

function unqualified(kind: 'action' | 'category', name: string): string {
  if (!name.includes('.')) return `:${name}`;
  return name.replace(new RegExp(`^android\\.intent\\.${kind}\\.(?=\\w+$)`), '');
}

function optionWords(options: StartOptions<string>): string[] {
  const { action, categories = [], data, type, flags = [], forResult, from, choose } = options;
  const keyed = (key: string, value: string | undefined): string[] => (value ? [`${key}=${asWord(value)}`] : []);
  return [
    ...keyed('action', action && unqualified('action', action)),
    ...categories.flatMap((category) => keyed('category', unqualified('category', category))),
    ...keyed('data', data),
    ...keyed('type', type),
    ...flags,
    ...(forResult ? ['for-result'] : []),
    ...keyed('from', from),
    ...keyed('choose', choose),
  ];
}

function actionWords(action: Action<string>): string[] {
  return [
    action.kind,
    ...('target' in action && action.target !== undefined ? [asWord(action.target)] : []),
    ...('subject' in action ? [asWord(action.subject)] : []),
    ...('nth' in action && action.nth ? [String(action.nth)] : []),
    ...('keys' in action ? action.keys : []),
    ...('options' in action ? optionWords(action.options) : []),
  ];
}

/** What an expectation asks for, without its first two words. */
export function printExpected(expectation: Expectation<string>): string {
  const inBrackets = (name: string): string => (/[[\]]/.test(name) ? quoted(name) : asWord(name));
  switch (expectation.expect) {
    case 'tasks':
      return (
        expectation.layers
          .map((layer) => (layer === 'home' ? layer : `[${layer.map(inBrackets).join(' ')}]`))
          .join(' ') || 'none'
      );
    case 'pinned':
      return expectation.activities.length ? `[${expectation.activities.map(inBrackets).join(' ')}]` : 'none';
    case 'top':
      return asWord(expectation.activity ?? 'home');
    case 'state':
      return `${asWord(expectation.activity)} ${expectation.state}`;
    case 'recents':
    case 'choice':
      return expectation.activities.map(asWord).join(' ') || 'none';
    case 'calls':
    case 'no-calls':
      return expectation.calls
        .map(({ activity, callback }) => asWord(`${activity ?? 'Application'}.${callback}`))
        .join(' ');
    case 'throws':
      return expectation.exception;
  }
}

export function printStatement(statement: Statement<string>): string {
  return isExpectation(statement)
    ? `expect ${statement.expect} ${printExpected(statement)}`
    : actionWords(statement).join(' ');
}

/** As an `api` line has them: `21..30`, `36`. */
export function printLevels(levels: readonly number[]): string[] {
  return runsOf(levels).map(([first, last]) => (first === last ? `${first}` : `${first}..${last}`));
}

export interface PrintableScenario {
  name: string;
  manifests: readonly string[];
  variant: string | null;
  levels: readonly number[] | null;
  lines: readonly string[];
}

/** A whole scenario file. */
export function printScenario({ name, manifests, variant, levels, lines }: PrintableScenario): string {
  const runs = printLevels(levels ?? []);
  return [
    ...manifests.map((manifest) => `manifest ${asRest(manifest)}`),
    ...(variant === null ? [] : [`variant ${asRest(variant)}`]),
    ...(runs.length ? [`api ${runs.join(' ')}`] : []),
    '',
    name ? `scenario ${asRest(name)}` : 'scenario',
    ...lines.map((line) => `  ${line}`),
    '',
  ].join('\n');
}
