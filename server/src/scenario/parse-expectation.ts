import { STATES } from '../engine/device';
import { CALLBACKS, EXCEPTIONS } from '../engine/turn';
import { quote } from '../text/prose';
import { ScenarioError, type Expectation, type ExpectedCall } from './model';
import { needs, noMore, oneOf, splitWords } from './words';

export const EXPECTATIONS = {
  tasks: 'expect tasks [A B] home [C]',
  pinned: 'expect pinned [A B]',
  top: 'expect top NAME',
  state: 'expect state NAME STATE',
  recents: 'expect recents A B',
  calls: 'expect calls A.onPause B.onCreate',
  'no-calls': 'expect no-calls A.onDestroy',
  throws: 'expect throws EXCEPTION',
  choice: 'expect choice A B',
} as const satisfies Record<Expectation['expect'], string>;

export const EXPECTATION_KINDS = Object.keys(EXPECTATIONS) as Expectation['expect'][];

function parseLayers(text: string, form: string): (string[] | 'home')[] {
  const usage = `Write: ${form}, or none.`;
  const parts = text.match(/\[(?:"(?:\\.|[^"\\])*"|[^[\]"])*\]|\S+/g) ?? [];
  const layers = parts.flatMap((part): (string[] | 'home')[] => {
    if (part === 'home') return [part];
    if (part === 'none' && !text.includes('[')) return [];
    const names = /^\[.*\]$/.test(part) ? splitWords(part.slice(1, -1)) : [];
    if (!names.length) throw new ScenarioError(`${quote(part)} is not a task. ${usage}`, part);
    return [names];
  });
  if (layers.filter((layer) => layer === 'home').length > 1) throw new ScenarioError('home is given twice.', 'home');
  return layers;
}

function parseCall(word: string): ExpectedCall<string> {
  const dot = word.lastIndexOf('.');
  if (dot <= 0) throw new ScenarioError(`${quote(word)} is not a call. Write it as Main.onCreate.`, word);
  const name = word.slice(0, dot);
  if (name === 'Application') return { activity: null, callback: oneOf('callback', ['onCreate'], word.slice(dot + 1)) };
  return { activity: name, callback: oneOf('callback', CALLBACKS, word.slice(dot + 1)) };
}

/** `text` is what follows `expect`. */
export function parseExpectation(text: string): Expectation<string> {
  const [kind, ...words] = splitWords(text);
  const expect = oneOf('expectation', EXPECTATION_KINDS, kind);
  const usage = EXPECTATIONS[expect];
  const first = needs(words[0], usage);
  switch (expect) {
    case 'tasks':
      return { expect, layers: parseLayers(text.slice(text.search(/\s/)), usage) };
    case 'pinned': {
      const [task = [], second] = parseLayers(text.slice(text.search(/\s/)), usage);
      if (task === 'home' || second) throw new ScenarioError(`Only one task can be pinned. Write: ${usage}, or none.`);
      return { expect, activities: task };
    }
    case 'top':
      noMore(words.slice(1), usage);
      return { expect, activity: first === 'home' ? null : first };
    case 'state':
      noMore(words.slice(2), usage);
      return { expect, activity: first, state: oneOf('state', STATES, words[1]) };
    case 'recents':
    case 'choice':
      return { expect, activities: first === 'none' && words.length === 1 ? [] : words };
    case 'calls':
    case 'no-calls':
      return { expect, calls: words.map(parseCall) };
    case 'throws':
      noMore(words.slice(1), usage);
      return { expect, exception: oneOf('exception', EXCEPTIONS, first.slice(first.lastIndexOf('.') + 1)) };
  }
}
