import type { Node } from 'web-tree-sitter';

// What can be found in the text itself, which is far cheaper than walking the tree.

const CONTEXT_ARGUMENT = String.raw`(?:\w+ = )?(?:this\b|\w+\.this\b|(?:m|get|require|application)?(?:[aA]ctivity|[cC]ontext)\b|ctx\b)`;

/** A function without one of these cannot start an activity, make an intent, or call a helper that does. */
const RELEVANT = new RegExp(
  [
    String.raw`startActivit|Intent|\.launch\(|\bgetActivity\s*\(\s*[^\s)]|(?:::|\.)class\b|Activity>\(`,
    // A static or top-level helper that is handed a context. Getters and tests are the bulk of such calls.
    String.raw`\b[A-Z]\w*\.(?!get|is|has|set|from|inflate|makeText)[a-z]\w*\(\s*${CONTEXT_ARGUMENT}`,
    String.raw`\b(?:start|launch|open|show|go|navigate)\w*\(\s*${CONTEXT_ARGUMENT}`,
  ].join('|'),
  'g',
);

const FRAGMENT_CREATION = /\b([A-Z]\w*(?:Fragment|Dialog))(?:\(|\.(?:new|create)\w*\(|>\()/g;
const RECEIVER_CREATION = /(?<!\bclass |: )\b[A-Z]\w*Receiver(?=\()/g;
const CLASS_NAME = /\b[A-Z]\w*/g;
const LAUNCHER =
  /\b(\w+)\s*(?::[^=\n]{1,100})?=\s*(?:[\w.()]{1,80}\.)?(?:register|rememberLauncher)ForActivityResult\s*(?:<[^()]{1,100}>)?\(\s*(?:new\s+|contract\s*=\s*)?([\w.]+)/g;

export interface Mention {
  name: string;
  offset: number;
}

function inCode(root: Node, text: string, pattern: RegExp): Mention[] {
  return [...text.matchAll(pattern)]
    .filter((match) => !/comment|string/.test(root.descendantForIndex(match.index, match.index + 1)?.type ?? ''))
    .map((match) => ({ name: match[1] ?? '', offset: match.index }));
}

export function relevantOffsets(text: string): number[] {
  return Array.from(text.matchAll(RELEVANT), (match) => match.index);
}

export function taskRootChecks(root: Node, text: string): Mention[] {
  return inCode(root, text, /\bisTaskRoot\b/g);
}

/** A file that registers a receiver may be handed one of any class that it names. */
export function registrableClasses(text: string): string[] {
  if (!text.includes('Receiver')) return [];
  return [...new Set(text.match(text.includes('registerReceiver') ? CLASS_NAME : RECEIVER_CREATION))];
}

/** Where a fragment may be constructed. A superclass's constructor call does not count. */
export function creations(root: Node, text: string): Mention[] {
  const mentions = inCode(root, text, FRAGMENT_CREATION);
  return mentions.filter(({ offset }) => !/(?:class|[\w)] :) $/.test(text.slice(Math.max(0, offset - 6), offset)));
}

/** The contract of each result launcher, by the launcher's name. Null where one name has two. */
export function launcherContracts(text: string): Map<string, string | null> {
  const contracts = new Map<string, string | null>();
  if (!text.includes('ForActivityResult')) return contracts;
  for (const [, name = '', contract = ''] of text.matchAll(LAUNCHER)) {
    contracts.set(name, contracts.has(name) && contracts.get(name) !== contract ? null : contract);
  }
  return contracts;
}
