import type { Remedy } from '../behaviour/remedy';
import { classOf, simpleName } from '../manifest/app';
import { originOf } from '../project/origins';
import type { Project } from '../project/project';
import type { Start } from '../source/start';
import { listOf } from '../text/prose';

const UNNAMED: Partial<Record<Start['aim'], string>> = { 'custom-tab': 'the Custom Tab', launcher: 'the launcher' };

function whatStarts({ aim, target, via }: Start): string {
  const screen = target ? simpleName({ name: target }) : UNNAMED[aim];
  const how = via === 'pending-intent' ? 'PendingIntent' : via === 'shortcut' ? 'shortcut' : 'start';
  return screen ? `the ${how} ${how === 'start' ? 'of' : 'to'} ${screen}` : `the ${how}`;
}

function clauseOf(project: Project, remedy: Remedy, previous: Remedy | undefined): string {
  if (remedy.kind === 'parent-stack') return `put the parent screens beneath ${whatStarts(remedy.call)}`;
  if (remedy.kind === 'flags') {
    const [added, removed, start] = [listOf(remedy.add), listOf(remedy.remove), whatStarts(remedy.call)];
    if (added && removed) return `replace ${removed} with ${added} in ${start}`;
    return added ? `add ${added} to ${start}` : `remove ${removed} from ${start}`;
  }
  const screen = simpleName(classOf(remedy.activity));
  switch (remedy.kind) {
    case 'attribute': {
      const { activity, name, value } = remedy;
      const isInherited = originOf(project, activity, name)?.element.name === 'application';
      const subject = previous?.kind === 'attribute' && previous.activity === activity ? 'it' : screen;
      if (value === null) return `remove ${name} from ${isInherited ? '<application>' : subject}`;
      return name === 'launchMode' ? `use ${value} for ${subject}` : `set ${name}="${value}" on ${subject}`;
    }
    case 'guard-task-root':
      return `finish ${screen} when the icon starts it above other screens`;
    case 'ignore-history':
      return `have ${screen} ignore an intent that Recents replays`;
    case 'read-new-intent':
      return `read the new intent in ${screen}.onNewIntent`;
    case 'launcher-activity':
      return `add a launcher activity that opens ${screen} as singleTask`;
  }
}

/** Some changes as one order: "Use singleTop for Main, and add CLEAR_TOP to the start of Main". */
export function titleOf(project: Project, remedies: readonly Remedy[]): string {
  const clauses = [...new Set(remedies.map((remedy, index) => clauseOf(project, remedy, remedies[index - 1])))];
  const sentence =
    clauses.length < 2 ? clauses.join('') : `${clauses.slice(0, -1).join(', ')}, and ${clauses.at(-1) ?? ''}`;
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

const OBJECT = /the (?:start of|PendingIntent to|shortcut to) .*$|(?<= (?:for|from|on) )\w+$/;

/** Two orders as one. A start or a screen that both end with is named once. */
export function joinTitles(first: string, second: string): string {
  const [named, again] = [first, second].map((title) => OBJECT.exec(title)?.[0]);
  const rest = named && named === again ? `${second.slice(0, -named.length)}it` : second;
  return `${first.replace(', and ', ', ')}, and ${rest.charAt(0).toLowerCase()}${rest.slice(1)}`;
}
