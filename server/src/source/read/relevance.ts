import { cached } from '../../text/collections';
import type { Member } from './outline';
import { slice } from './slice';

// Which code is parsed. A word here only chooses what to read, and is never evidence of anything.

const CONTEXT_ARGUMENT = String.raw`(?:\w+ = )?(?:this\b|\w+\.this\b|(?:m|get|require|application)?(?:[aA]ctivity|[cC]ontext)\b|ctx\b)`;

/** Code that may itself make, read or send an intent, or change its screen. */
const DIRECT = new RegExp(
  [
    String.raw`tartActivit|Intent(?![a-z])|intent\b|\.launch\((?!Dispatchers|\w*[dD]ispatcher|context\b|\w*[hH]andler)|launchUrl|FLAG_ACTIVITY_|Activity>\s*[({]|\.addAction\(`,
    String.raw`class\b(?<=(?<!Service|Model|Receiver|Worker|Fragment|Exception|Manager|String|Database|this)(?:::|\.)class)(?!\.(?:java\.)?(?:simpleName|getSimpleName))`,
    String.raw`inish(?:Affinity|AndRemoveTask|AfterTransition)?\b(?<=\b(?:supportF|f)\w+)|isTaskRoot|setResult\(|setContent(?:View)?\b|navArgs|IntentReader|recreate\(`,
    String.raw`enterPictureInPicture|AutoEnterEnabled|ShowWhenLocked|TurnScreenOn|SHOW_WHEN_LOCKED|TURN_SCREEN_ON`,
    String.raw`onSearchRequested|startSearch\(|setSearchableInfo|setSessionActivity|AlarmClock|beginTransaction|FragmentManager\.commit`,
  ].join('|'),
);

/** A call that may be to a helper in another file. Getters and tests are the bulk of those that take a context. */
const MAY_HELP = new RegExp(
  [
    String.raw`\.(?<=\b[A-Z]\w*\.)(?!get|is|has|set|from|inflate|makeText|with|check)[a-z]\w*\(\s*${CONTEXT_ARGUMENT}`,
    String.raw`\b(?:start|launch|open|show|go|navigate)\w*\(\s*${CONTEXT_ARGUMENT}`,
    String.raw`\b(?:launch|open|goTo|navigateTo|redirect)(?<!(?:fun|void) \w+)[A-Z]\w*\(|\b(?:start|launch|open|go|navigate|jump)\w*<|(?:avigator|outer)\.\w+\(`,
  ].join('|'),
);

/** A statement that is a call of an inherited method, a lambda or a whole Compose screen. */
const BARE_CALL =
  /^\s*(?:super\.on|(?:\w+\??\.)?invoke\(|(?!(?:if|for|while|when|switch|catch|set|get|add|remove|update|init|require|check|log|with)(?![a-z]))[a-z]\w*\(|[A-Z]\w*(?:Screen|App|Host|Route|Content)\()/;
/** What decides how a screen opens, whatever words it holds. */
const OPENING = /^on(?:Create|PostCreate|Start|Resume|PostResume)$/;
/** A switch that a subclass sets for its base. */
const CONSTANT_ANSWER = /^[^{=]*(?:=\s*(?:true|false)|\{\s*return (?:true|false);?\s*\})$/;
const TESTS_API = /^[^{=]*(?:=|\{\s*return\b)[^{};]*SDK_INT[^{};]*;?\s*\}?$/;
const NEGATIVE_NUMBER = /=\s*-\d+;?$/;
const CLASS_STRING = /"\w+(?:\.\w+)+\.[A-Z]\w*[a-z]\w*"/;
const CALLED = /\b\w+(?=\s*[({]|<[\w.]+>\s*[({])|(?<=::)\w+/g;
const SHORT = 220;

export interface Chosen {
  member: Member;
  /** Its text, less what cannot matter. */
  source: string;
  calls: string[];
  isDirect: boolean;
}

/** Whether it only gives a value that relevant code may ask for, and so makes its callers no more relevant. */
function isAnswer({ role, name, owner }: Member, code: string): boolean {
  if (role === 'property' && (name.includes('ACTION') || NEGATIVE_NUMBER.test(code))) return true;
  if (code.length > SHORT) return false;
  return (
    TESTS_API.test(code) ||
    (role === 'function' && !!owner?.superclass && !name.startsWith('on') && CONSTANT_ANSWER.test(code))
  );
}

function opensScreen({ name, owner }: Member): boolean {
  return OPENING.test(name) && !!owner?.superclass && !/(?:Fragment|Service|Application|Model)$/.test(owner.superclass);
}

/** A private function whose only call is in a comment. One that has no call yet may be about to get it. */
function isCommentedOut({ role, name, span }: Member, text: string, masked: string): boolean {
  if (role !== 'function' || !/\bprivate\b/.test(masked.slice(masked.lastIndexOf('\n', span.start) + 1, span.start)))
    return false;
  const isNamedAgain = (within: string, word: string): boolean => within.indexOf(word) !== within.lastIndexOf(word);
  return !isNamedAgain(masked, name) && isNamedAgain(text, `${name}(`);
}

/** The members with a relevant word, those that call one of them, and their overloads. */
export function relevantMembers(text: string, masked: string, members: readonly Member[], isKotlin: boolean): Chosen[] {
  const codeOf = ({ start, end }: Member): string => masked.slice(start, end);
  const namesClass = (member: Member): boolean => CLASS_STRING.test(text.slice(member.start, member.end));
  const direct = new Set(members.filter((member) => DIRECT.test(codeOf(member)) || namesClass(member)));
  const chosen = new Set(
    members.filter((member) => direct.has(member) || opensScreen(member) || MAY_HELP.test(codeOf(member))),
  );

  const users = new Map<string, Member[]>();
  const declared = new Set(members.map(({ name }) => name));
  for (const member of chosen.size ? members : []) {
    const called = (codeOf(member).match(CALLED) ?? []).filter((name) => declared.has(name));
    for (const name of new Set(called).add(member.name)) cached(users, name, (): Member[] => []).push(member);
  }
  const helpers = new Set<string>();
  for (const { role, name } of chosen) {
    if (role !== 'function' || helpers.has(name)) continue;
    helpers.add(name);
    for (const user of users.get(name) ?? []) chosen.add(user);
  }
  const isRelevant = (code: string): boolean => {
    if (DIRECT.test(code) || MAY_HELP.test(code) || code.match(CALLED)?.some((name) => helpers.has(name))) return true;
    const bare = BARE_CALL.exec(code)?.[0];
    return bare !== undefined && !declared.has(bare.trim().slice(0, -1));
  };

  return members.flatMap((member) => {
    const code = codeOf(member);
    const isGiven = isAnswer(member, code);
    if ((!chosen.has(member) && !isGiven) || isCommentedOut(member, text, masked)) return [];
    const isWhole = member.isEntries || member.role === 'constructor' || namesClass(member);
    const source = isWhole ? text.slice(member.start, member.end) : slice(text, masked, member, isKotlin, isRelevant);
    return [
      {
        member,
        source,
        calls: [...new Set(source.slice(member.span.end - member.start).match(CALLED))],
        isDirect: direct.has(member) || isGiven,
      },
    ];
  });
}
