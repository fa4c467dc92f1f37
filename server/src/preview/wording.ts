import { nameOf } from '../behaviour/hops';
import type { Action, StartOptions } from '../engine/action';
import { isStandIn } from '../engine/stand-ins';
import { describeLevels } from '../engine/versions';
import type { StepNote } from '../explore/story';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import { isExpectation } from '../scenario/model';
import { isCodeFile } from '../source/filter';
import { listOf } from '../text/prose';

// A rule that needs no search gives bare steps and one message. This puts them in the words of a searched journey.

const GESTURES = {
  back: 'Press Back',
  home: 'Go Home',
  up: 'Press Up',
  rotate: 'Turn the phone',
  kill: "The system kills the app's process",
  pip: 'The screen enters picture-in-picture',
  'pip-expand': 'Expand the small window',
  'pip-close': 'Close the small window',
};

function how({ flags = [], forResult }: StartOptions): string {
  return `${forResult ? ' for a result' : ''}${flags.length ? ` with ${listOf(flags)}` : ''}`;
}

function wordsFor(action: Action): string {
  const name = 'target' in action && action.target ? nameOf(action.target) : undefined;
  switch (action.kind) {
    case 'icon':
      return action.target && isStandIn(action.target) ? 'Switch to another app' : 'Tap the icon';
    case 'start':
      return `Open ${name ?? 'a screen'}${how(action.options)}`;
    case 'notification':
      return `Tap a notification for ${name ?? 'a screen'}${how(action.options)}`;
    case 'link':
      return `Tap a link to ${action.subject}`;
    case 'share':
      return `Share ${action.subject} to the app`;
    case 'recents':
      return `Open the card of ${name ?? 'the app'} in Recents`;
    case 'swipe':
      return `Swipe away the card of ${name ?? 'the app'}`;
    case 'finish':
    case 'finish-affinity':
    case 'finish-task':
      return `${name ?? 'The screen'} finishes${action.kind === 'finish' ? '' : ', with the screens beneath it'}`;
    case 'config':
      return `The phone's ${listOf(action.keys)} changes`;
    default:
      return GESTURES[action.kind];
  }
}

/** One for each step. The first start that has none of its own is the call that a finding in the code is about. */
export function notesOf({ statements, notes = [] }: Witness, finding: Finding | undefined): StepNote[] {
  const call = statements.find((one, index) => !notes[index] && !isExpectation(one) && one.kind === 'start');
  const place = finding && isCodeFile(finding.place.file) ? finding.place : undefined;
  return statements.flatMap((statement, index) => {
    if (isExpectation(statement)) return [];
    const says = wordsFor(statement);
    return notes[index] ?? { says, evidence: place && statement === call ? { kind: 'code', place, says } : null };
  });
}

/** A message gives its consequence first, and its reason after a colon or a full stop. */
export function partsOf({ message }: Finding, { shownOn }: Witness): { happened: string; why: string } {
  const text = message.replace(` (${describeLevels(shownOn)})`, '');
  const [, happened, why] = /^(.*?)[.:] (.*)$/s.exec(text) ?? [];
  if (!happened || !why) return { happened: text, why: '' };
  return { happened: `${happened}.`, why: why.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()) };
}
