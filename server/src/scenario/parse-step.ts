import type { Action, StartOptions } from '../engine/action';
import { flagNamed, FLAGS } from '../engine/flags';
import { CONFIG_KEYS } from '../manifest/attributes';
import { quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { ScenarioError } from './model';
import { needs, noMore, oneOf } from './words';

/** Each step with how it is written, and what it does. */
export const STEPS = {
  icon: ['icon [NAME]', 'Go Home, then tap the icon'],
  start: ['start [NAME] OPTION…', 'The resumed activity calls startActivity'],
  notification: ['notification NAME OPTION…', 'Tap a notification that opens this activity'],
  link: ['link URI OPTION…', 'Another app opens a link'],
  share: ['share TYPE OPTION…', 'Another app shares content'],
  back: ['back', 'Press Back'],
  home: ['home', 'Press Home'],
  up: ['up', "Press the toolbar's Up arrow"],
  recents: ['recents NAME [N]', 'Open a Recents card'],
  swipe: ['swipe NAME [N]', 'Dismiss a Recents card'],
  finish: ['finish [NAME [N]]', 'Call finish()'],
  'finish-affinity': ['finish-affinity [NAME [N]]', 'Call finishAffinity()'],
  'finish-task': ['finish-task [NAME [N]]', 'Call finishAndRemoveTask()'],
  rotate: ['rotate', 'Turn the phone'],
  config: ['config KEY…', 'Change the configuration'],
  kill: ['kill', "Kill the app's background process"],
  pip: ['pip', 'The resumed activity enters picture-in-picture'],
  'pip-expand': ['pip-expand', 'Expand the picture-in-picture window'],
  'pip-close': ['pip-close', 'Close the picture-in-picture window'],
} as const satisfies Record<Action['kind'], readonly [string, string]>;

export const OPTION_KEYS = ['action', 'category', 'data', 'type', 'from', 'choose'] as const;
export const CALLERS = ['context', 'finishing', 'pinned'] as const;

function qualified(kind: 'action' | 'category', name: string): string {
  if (name.includes('.')) return name;
  // A leading colon keeps an app's own dotless name as it is.
  return name.startsWith(':') ? name.slice(1) : `android.intent.${kind}.${name}`;
}

function addKeyed(options: StartOptions<string>, word: string): void {
  const at = word.indexOf('=');
  const key = oneOf('option', OPTION_KEYS, word.slice(0, at));
  const value = word.slice(at + 1);
  if (!value) throw new ScenarioError(`${key}= needs a value.`, word);
  if (key === 'category') options.categories = [...(options.categories ?? []), qualified(key, value)];
  else if (key in options) throw new ScenarioError(`${key}= is given twice.`, word);
  else if (key === 'from') options.from = oneOf('caller', CALLERS, value);
  else options[key] = key === 'action' ? qualified(key, value) : value;
}

function parseOptions(kind: Action['kind'], words: readonly string[]): StartOptions<string> {
  const options: StartOptions<string> = {};
  for (const word of words) {
    const flag = flagNamed(word);
    if (flag) options.flags = [...(options.flags ?? []), flag];
    else if (word === 'for-result') options.forResult = true;
    else if (word.includes('=')) addKeyed(options, word);
    else {
      const hint = didYouMean(word.replace(/^FLAG_(ACTIVITY_)?/i, ''), [...FLAGS, 'for-result']);
      throw new ScenarioError(`Unknown flag or option ${quote(word)}.${hint}`, word);
    }
  }
  if (options.forResult && (options.from === 'context' || kind === 'notification')) {
    throw new ScenarioError('Only an activity can ask for a result.', 'for-result');
  }
  if (options.from && kind !== 'start') throw new ScenarioError('from= goes only with start.', 'from=');
  return options;
}

/** A name in mixed case, such as `New_Task`, may be a class; a flag in first place is in one case throughout. */
function isOption(word: string): boolean {
  const isOneCase = word === word.toUpperCase() || word === word.toLowerCase();
  return /^\w+=/.test(word) || word === 'for-result' || (isOneCase && flagNamed(word) !== undefined);
}

function parseNth(words: readonly string[], usage: string): { nth?: number } {
  const hasNumber = /^[1-9]\d*$/.test(words[0] ?? '');
  noMore(words.slice(hasNumber ? 1 : 0), usage);
  return hasNumber ? { nth: Number(words[0]) } : {};
}

export function parseStep(kind: Action['kind'], words: readonly string[]): Action<string> {
  const [usage] = STEPS[kind];
  const [first, ...rest] = words;
  switch (kind) {
    case 'start':
      if (!isOption(needs(first, usage))) return { kind, target: first, options: parseOptions(kind, rest) };
      return { kind, options: parseOptions(kind, words) };
    case 'notification':
      return { kind, target: needs(first, usage), options: parseOptions(kind, rest) };
    case 'link':
    case 'share':
      return { kind, subject: needs(first, usage), options: parseOptions(kind, rest) };
    case 'recents':
    case 'swipe':
      return { kind, target: needs(first, usage), ...parseNth(rest, usage) };
    case 'config':
      return { kind, keys: [first, ...rest].map((key) => oneOf('configuration key', CONFIG_KEYS, key)) };
    case 'icon':
      noMore(rest, usage);
      return first === undefined ? { kind } : { kind, target: first };
    case 'finish':
    case 'finish-affinity':
    case 'finish-task':
      return first === undefined ? { kind } : { kind, target: first, ...parseNth(rest, usage) };
    default:
      noMore(words, usage);
      return { kind };
  }
}
