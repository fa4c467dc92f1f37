import { isKotlin, noFacts, simpleName, type FileFacts } from '../facts';
import { outlineJava } from './java-outline';
import { outlineKotlin } from './kotlin-outline';
import { mask } from './mask';
import type { Outline } from './outline';
import { relevantMembers, type Chosen } from './relevance';

const PACKAGE = /^\s*package\s+([\w. ]+)/m;
const IMPORT = /\bimport\s+(?:static\s+)?([\w$]+(?: ?\. ?[\w$]+)*)(\.\*)?(?: +as +(\w+))?/g;
const CREATION = /\b[A-Z]\w*(?=\(|\.(?:new|create)\w*\(|>\()/g;
const RECEIVER_CREATION = /(?<!\bclass |: )\b[A-Z]\w*Receiver(?=\()/g;
const CLASS_NAME = /\b[A-Z]\w*/g;
const TEXT_FIELD = /Text(?:(?<=EditText)\b|Field\(|Changed|Watcher|Input)/;
const LAUNCHER =
  /\b(\w+)\s*(?::[^=\n]{1,100})?=\s*(?:[\w.()]{1,80}\.)?(?:register|rememberLauncher)ForActivityResult\s*(?:<[^()]{1,100}>)?\(\s*(?:new\s+|contract\s*=\s*)?([\w.]+)/g;

/** All that the text says without a parser, and the members that are worth one. */
export function outlineFile(file: string, text: string): { facts: FileFacts; wanted: Chosen[] } {
  const masked = mask(text, isKotlin(file));
  const packageName = PACKAGE.exec(masked)?.[1]?.replaceAll(' ', '') ?? '';
  const outline: Outline = { packageName, classes: [], members: [], fields: [] };
  (isKotlin(file) ? outlineKotlin : outlineJava)(masked, outline);
  for (const { role, name, owner, start, end } of outline.members) {
    if (role === 'function') owner?.methods.push(name);
    for (const created of masked.slice(start, end).match(CREATION) ?? []) owner?.creates.push(created);
  }
  for (const declared of outline.classes) declared.creates = [...new Set(declared.creates)];

  const wanted = relevantMembers(text, masked, outline.members, isKotlin(file));
  const facts: FileFacts = {
    ...noFacts(file),
    packageName,
    classes: outline.classes,
    fields: wanted.length ? outline.fields : [],
    contracts: launcherContracts(masked),
    registrable: registrableClasses(masked),
    takesText: TEXT_FIELD.test(masked),
  };
  for (const [, written = '', star, alias] of masked.matchAll(IMPORT)) {
    const name = written.replaceAll(' ', '');
    if (star) facts.wildcards.push(name);
    else facts.imports.set(alias ?? simpleName(name), name);
  }
  return { facts, wanted };
}

/** A file that registers a receiver may be handed one of any class that it names. */
function registrableClasses(masked: string): string[] {
  if (!masked.includes('Receiver')) return [];
  return [...new Set(masked.match(masked.includes('registerReceiver') ? CLASS_NAME : RECEIVER_CREATION))];
}

function launcherContracts(masked: string): Map<string, string | null> {
  const contracts = new Map<string, string | null>();
  if (!masked.includes('ForActivityResult')) return contracts;
  for (const [, name = '', contract = ''] of masked.matchAll(LAUNCHER)) {
    contracts.set(name, contracts.has(name) && contracts.get(name) !== contract ? null : contract);
  }
  return contracts;
}
