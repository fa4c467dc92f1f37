import { groupBy } from '../../text/collections';
import type { Member } from './outline';

// Which members are parsed. A word here only chooses what to read, and is never evidence of anything.

const CONTEXT_ARGUMENT = String.raw`(?:\w+ = )?(?:this\b|\w+\.this\b|(?:m|get|require|application)?(?:[aA]ctivity|[cC]ontext)\b|ctx\b)`;

const RELEVANT = new RegExp(
  [
    String.raw`[sS]tartActivit|Intent(?![a-z])|\bintent\b|\.launch\((?!Dispatchers|\w*[dD]ispatcher)|launchUrl|FLAG_ACTIVITY_|Activity>\(|\.addAction\(`,
    String.raw`(?<!Service|Model|Receiver|Worker|Fragment|Exception|Manager|String|this)(?:::|\.)class\b(?!\.(?:java\.)?(?:simpleName|getSimpleName))`,
    String.raw`\b(?:supportF|f)inish(?:Affinity|AndRemoveTask|AfterTransition)?(?:\(\)|(?<=::\w+))|isTaskRoot|\bsetResult\(|\bsetContent(?:View)?\b|navArgs`,
    String.raw`enterPictureInPicture|AutoEnterEnabled|ShowWhenLocked|TurnScreenOn|SHOW_WHEN_LOCKED|TURN_SCREEN_ON`,
    String.raw`onSearchRequested|startSearch\(|setSearchableInfo`,
    // A helper in another file. Getters and tests are the bulk of the calls that are handed a context.
    String.raw`\b[A-Z]\w*\.(?!get|is|has|set|from|inflate|makeText|with|check)[a-z]\w*\(\s*${CONTEXT_ARGUMENT}`,
    String.raw`\b(?:start|launch|open|show|go|navigate)\w*\(\s*${CONTEXT_ARGUMENT}`,
    String.raw`(?<!fun |void )\b(?:launch|open|goTo|navigateTo|redirect)[A-Z]\w*\(`,
  ].join('|'),
);

/** What decides how a screen opens, whatever words it holds. */
const OPENING = /^on(?:Create|PostCreate|Start|Resume|PostResume)$/;
/** A switch that a subclass sets for its base. */
const CONSTANT_ANSWER = /^[^{=]*(?:=\s*(?:true|false)|\{\s*return (?:true|false);?\s*\})$/;
const NEGATIVE_NUMBER = /=\s*-\d+;?$/;
const CLASS_STRING = /"\w+(?:\.\w+)+\.[A-Z]\w*[a-z]\w*"/;
const CALLED = /\b[a-z]\w*(?=\s*[({]|<[\w.]+>\s*[({])|(?<=::)\w+/g;

export interface Chosen {
  member: Member;
  calls: string[];
}

/** The members with a relevant word, those that call one of them, and their overloads. */
export function relevantMembers(text: string, masked: string, members: readonly Member[]): Chosen[] {
  const codeOf = ({ start, end }: Member): string => masked.slice(start, end);
  const mayBeScreen = (member: Member): boolean =>
    member.owner?.superclass != null && !/(?:Fragment|Service|Application|Model)$/.test(member.owner.superclass);
  const isRelevant = (member: Member): boolean => {
    const code = codeOf(member);
    if (RELEVANT.test(code)) return true;
    if (member.role === 'property' && (member.name.includes('ACTION') || NEGATIVE_NUMBER.test(code))) return true;
    if (mayBeScreen(member) && (OPENING.test(member.name) || isSwitch(member, code))) return true;
    return code.includes('"') && CLASS_STRING.test(text.slice(member.start, member.end));
  };
  const chosen = new Set(members.filter(isRelevant));
  if (!chosen.size) return [];

  const calls = new Map(members.map((member) => [member, [...new Set(codeOf(member).match(CALLED))]]));
  const users = groupBy(
    members.flatMap((member) => [member.name, ...(calls.get(member) ?? [])].map((name) => ({ name, member }))),
    ({ name }) => name,
  );
  for (const member of chosen) {
    if (member.role !== 'function' || CONSTANT_ANSWER.test(codeOf(member))) continue;
    for (const user of users.get(member.name) ?? []) chosen.add(user.member);
    users.delete(member.name);
  }
  return members.filter((member) => chosen.has(member)).map((member) => ({ member, calls: calls.get(member) ?? [] }));
}

function isSwitch({ name, role }: Member, code: string): boolean {
  return role === 'function' && !name.startsWith('on') && code.length < 160 && CONSTANT_ANSWER.test(code);
}
