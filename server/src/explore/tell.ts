import { nameOf } from '../behaviour/hops';
import type { Door, DoorKind } from '../behaviour/model';
import type { Remedy } from '../behaviour/remedy';
import { CUSTOM_TAB } from '../engine/stand-ins';
import { classOf, simpleName, type Activity } from '../manifest/app';
import { listOf } from '../text/prose';
import type { Fault } from './blame';
import { FAILURES, type FailureKind } from './failure';
import { stepsOf, waysOf } from './journey';
import type { Expected, Story } from './story';

// A fault in users' words. What happened comes first and fits one line of an editor's list of problems.

const SENDERS: Partial<Record<DoorKind, string>> = {
  link: 'a link',
  share: 'a share',
  open: 'a request to view',
  shortcut: 'the shortcut',
  notification: 'the notification',
  widget: 'the widget',
  tile: 'the tile',
  service: 'this start',
};

const BY_ICON = 'the icon';

export const EXPECTED: Record<Expected, string> = {
  resumes: 'The app comes back as it was left.',
  once: 'There is one copy of the screen.',
  delivered: 'What the tap carried reaches the app, once.',
  retraces: 'Back returns the way that the user came.',
  listed: 'The app has one card in Recents.',
  returns: 'The answer reaches the screen that asked.',
  survives: 'The app does not crash.',
};

export function capitalised(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase());
}

interface Cast {
  /** The screen that suffers. */
  it: string;
  /** The door, as a sentence's subject. */
  door: string;
  /** The target of the start that brought it about. */
  target: string;
  /** The screen that makes the last move. */
  caller: string;
  /** The icon that the journey began with. */
  icon: string;
  /** Whenever the door is used. */
  time: string;
}

const HAPPENED: Record<FailureKind, (cast: Cast) => string> = {
  'icon-destroys': ({ it }) => `Returning by the icon destroys ${it}`,
  'icon-covers': ({ it, icon }) =>
    `Returning by the icon ${it === icon ? `stacks a second ${it}` : `starts ${icon} again on top of ${it}`}`,
  'icon-strands': ({ it }) => `The icon does not return to ${it}`,
  'leaving-destroys': ({ it }) => `Switching apps, say to fetch a code, closes ${it}`,
  'door-recreates': ({ it, door }) => `${door} destroys ${it} and builds it again`,
  'door-closes-app': ({ door }) => `${door} closes the open app and shows nothing`,
  'opens-in-pip': ({ it, target }) => `${target} opens inside ${it}'s picture-in-picture window`,
  'copy-in-sender': ({ it, door }) => `${door} opens a second ${it}, inside the app that sent it`,
  'door-duplicates': ({ it, door, time }) => `${door} opens another ${it} ${time}`,
  'move-duplicates': ({ it, caller }) => `Leaving ${caller} stacks a second ${it}`,
  'copy-in-side-task': ({ it, caller }) => `${caller} opens a second ${it}, in its own task`,
  'intent-dropped': ({ it, door }) => `${door}'s intent never reaches ${it}: the app only comes forward`,
  'intent-ignored': ({ it, door }) => `${door} does nothing while ${it} is open`,
  'intent-replayed': ({ it }) => `Reopening the app from Recents makes ${it} handle an old intent again`,
  'icon-shows-other': ({ it, icon }) => `The icon of ${it} only brings back ${icon}`,
  'back-skips': ({ it, target }) => `Back from ${target} skips ${it}`,
  'no-parent': ({ it }) => `After a notification, Back leaves the app instead of going up from ${it}`,
  'tab-left-behind': ({ it }) => `After the redirect, Back from ${it} shows the web page again`,
  'search-leaves-task': ({ it, caller }) => `Search results leave ${caller}'s task: ${it} opens in another`,
  'card-missing': ({ it, door }) =>
    `${door === BY_ICON ? '' : `after ${door}, `}the app vanishes from Recents while ${it} is open`,
  'card-dead': () => 'One tap on the icon leaves two cards in Recents, one of them dead',
  'card-second': ({ it }) => `The app gets a second card in Recents, for ${it}`,
  'cards-pile': ({ it, door }) => `${door} adds one more card for ${it} on every tap`,
  'result-cancelled': ({ it, caller }) =>
    `${caller} gets RESULT_CANCELED at once, and never ${it === caller ? 'the result' : `the result of ${it}`}`,
  'redirect-lost': ({ it }) => `A login or payment never returns: its redirect reaches a second ${it}`,
  crash: ({ it }) => `The app crashes with AndroidRuntimeException on starting ${it}`,
};

const LOST: readonly FailureKind[] = [
  'icon-destroys',
  'leaving-destroys',
  'door-recreates',
  'door-closes-app',
  'back-skips',
];
const DOUBLED: readonly FailureKind[] = [
  'copy-in-sender',
  'door-duplicates',
  'move-duplicates',
  'copy-in-side-task',
  'redirect-lost',
];

function castIn({ visit, failure }: Fault): Cast {
  const steps = stepsOf(visit);
  const doors = steps.filter((step): step is Door => step.type === 'door');
  const door = doors.findLast(({ kind }) => kind !== 'icon');
  const icon = doors.find(({ kind }) => kind === 'icon');
  const move = steps.findLast((step) => step.type === 'move');
  return {
    it: failure.kind === 'icon-shows-other' ? simpleName(failure.subject) : nameOf(failure.subject),
    door: door?.hop.call?.use === 'control' ? 'the device control' : ((door && SENDERS[door.kind]) ?? BY_ICON),
    target: nameOf(failure.hop?.target ?? failure.subject),
    caller: nameOf(move?.from ?? failure.subject),
    icon: nameOf(icon?.hop.target ?? failure.subject),
    time: door?.kind === 'service' ? 'every time' : 'on every tap',
  };
}

function whyAttribute({ activity, name, value }: Remedy & { kind: 'attribute' }, kind: FailureKind): string {
  const subject = nameOf(activity);
  const { launchMode, taskAffinity } = activity;
  if (name === 'noHistory') return `${subject} has noHistory`;
  if (name === 'excludeFromRecents' || kind === 'card-missing') {
    if (launchMode !== 'singleInstance') return `${subject} begins the task, so its excludeFromRecents hides all of it`;
  }
  if (name === 'launchMode') {
    if (launchMode === 'singleInstance') return `${subject} is singleInstance, so it sits alone in a task`;
    if (kind === 'result-cancelled') return `${subject} is ${launchMode}, so it is reused, not created`;
    if (kind === 'intent-dropped') return `${subject} is ${launchMode}, so Android only shows the task that it began`;
    if (launchMode === 'standard' || launchMode === 'singleTop')
      return `${subject} is ${launchMode}, so it ${value === 'singleTask' ? "joins its caller's task" : 'is made anew for each start'}`;
    return `${subject} is ${launchMode}, so ${kind === 'icon-destroys' ? 'the icon closes every screen above it' : 'each tap starts it again'}`;
  }
  if (value !== null) return `${subject} has the same affinity as the rest of the app`;
  return taskAffinity === null
    ? `${subject} has an empty affinity, so no other screen can find its task`
    : `${subject} has an affinity of its own, which the other screens lack`;
}

function whyOf({ cause, failure, visit }: Fault): string {
  switch (cause.kind) {
    case 'attribute':
      return whyAttribute(cause, failure.kind);
    case 'flags': {
      const move = waysOf(visit).find(({ hop }) => hop.call === cause.call);
      const whose = move?.type === 'move' ? `The start in ${nameOf(move.from)}` : 'Its intent';
      return cause.remove.length ? `${whose} has ${listOf(cause.remove)}` : `${whose} lacks ${listOf(cause.add)}`;
    }
    case 'guard-task-root':
      return `Another intent than the icon's began the task, and ${nameOf(cause.activity)} does not check isTaskRoot`;
    case 'ignore-history':
      return 'It does not check for LAUNCHED_FROM_HISTORY';
    case 'parent-stack':
      return 'The PendingIntent is built without its parent stack';
    case 'read-new-intent':
      return 'It is reused, and reads its intent in onCreate but not in onNewIntent';
    case 'launcher-activity':
      return `${nameOf(cause.activity)} is the launcher as well`;
  }
}

function marksOf({ visit, failure: { kind, subject } }: Fault): Story['marks'] {
  const mark = (activity: Activity, as: 'lost' | 'doubled'): Story['marks'] => [
    { activity: classOf(activity).name, as },
  ];
  if (kind === 'icon-covers') return mark(visit.arrivals.at(-1)?.hop.target ?? subject, 'doubled');
  return LOST.includes(kind) ? mark(subject, 'lost') : DOUBLED.includes(kind) ? mark(subject, 'doubled') : [];
}

/** What happened, without a full stop. */
export function happenedIn(fault: Fault): string {
  const { kind, subject } = fault.failure;
  const cast = castIn(fault);
  if (kind === 'icon-covers') cast.icon = nameOf(fault.visit.arrivals[0]?.hop.target ?? subject);
  if (kind === 'crash' && fault.failure.isMild)
    return `${capitalised(cast.it)} never opens: its start throws, and the code catches that`;
  if (kind === 'door-duplicates' && subject.launchMode === 'singleTop' && fault.cause.kind === 'flags')
    cast.time = 'while some screen covers the first';
  if (subject === CUSTOM_TAB && kind !== 'card-second') cast.it = 'the Custom Tab';
  return capitalised(HAPPENED[kind](cast));
}

export function storyOf(fault: Fault): Story {
  const expectation = FAILURES[fault.failure.kind];
  const [happened, why] = [`${happenedIn(fault)}.`, `${whyOf(fault)}.`];
  return { expectation, expected: EXPECTED[expectation], happened, why, marks: marksOf(fault) };
}
