import { behaviourOf } from '../behaviour/behaviour';
import type { Action } from '../engine/action';
import type { Fault } from '../explore/blame';
import type { DoorKind } from '../explore/check';
import { FAILURES, type FailureKind } from '../explore/failure';
import { stepsOf } from '../explore/journey';
import { witnessOf } from '../explore/testify';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import { count } from '../text/prose';
import { faultsBehind, type Checkup, type Judged } from './checkup';
import type { SymptomView } from './protocol';

export interface Symptom extends SymptomView {
  /** The failures that a user would describe so, on a journey by one of these doors or else by any. */
  failures: readonly FailureKind[];
  doors?: readonly DoorKind[];
  /** The rules whose findings cause it, with or without such a journey. */
  rules?: readonly string[];
  /** Only a journey with this kind of step could show it. */
  step?: Action['kind'];
  /** Why it cannot happen, in an app with no such journey. */
  otherwise?: string;
}

const FROM_OTHER_APPS = {
  doors: ['link', 'share', 'open', 'search'],
  otherwise: 'it found no link or share that leads to it',
} as const;
const FROM_THE_SYSTEM = {
  doors: ['notification', 'widget', 'tile', 'shortcut', 'service'],
  otherwise: 'it found no notification, widget, tile or shortcut that leads to it',
} as const;

export const SYMPTOMS: readonly Symptom[] = [
  {
    id: 'link-opens-twice',
    words: 'A link or a share opens my app twice',
    detail: 'A deep link starts a second instance, or the app runs inside the browser',
    failures: ['copy-in-sender', 'door-duplicates', 'copy-in-side-task'],
    ...FROM_OTHER_APPS,
  },
  {
    id: 'link-ignored',
    words: 'A link or a share does not reach its screen',
    detail: 'The app comes forward but ignores the deep link, or does not open at all',
    failures: ['intent-dropped', 'intent-ignored'],
    ...FROM_OTHER_APPS,
    rules: ['missing-default-category'],
  },
  {
    id: 'notification-opens-twice',
    words: 'A notification opens a second copy of a screen',
    detail: 'Also a widget, a tile or a shortcut',
    failures: ['door-duplicates', 'copy-in-side-task'],
    ...FROM_THE_SYSTEM,
  },
  {
    id: 'notification-ignored',
    words: 'A notification opens the app, but not what it is about',
    detail: 'The extras are lost, or onNewIntent is not called',
    failures: ['intent-dropped', 'intent-ignored'],
    ...FROM_THE_SYSTEM,
  },
  {
    id: 'place-lost',
    words: 'Coming back to the app loses the screen that I was on',
    detail: 'The icon restarts the app, shows the splash again, or closes a payment or a login',
    failures: [
      'icon-destroys',
      'icon-covers',
      'icon-strands',
      'icon-shows-other',
      'leaving-destroys',
      'door-recreates',
      'door-closes-app',
    ],
  },
  {
    id: 'screen-twice',
    words: 'A screen is in the stack twice',
    detail: 'A duplicate activity, or Back has to be pressed twice',
    failures: ['move-duplicates', 'door-duplicates', 'copy-in-side-task', 'copy-in-sender'],
  },
  {
    id: 'back-goes-wrong',
    words: 'Back skips a screen, or leaves the app',
    detail: 'Back or Up goes to Home, to another app, or to the wrong screen',
    failures: ['back-skips', 'no-parent', 'tab-left-behind', 'search-leaves-task'],
    rules: ['invalid-parent'],
  },
  {
    id: 'old-screens-stay',
    words: 'Old screens are still there after signing out',
    detail: 'CLEAR_TASK or CLEAR_TOP does not clear the stack',
    failures: [],
    rules: ['flag-ignored'],
    otherwise: 'it found no start in Kotlin or Java whose flags do nothing',
  },
  {
    id: 'result-lost',
    words: 'A login or a result never comes back',
    detail: 'An OAuth redirect is lost, or onActivityResult gets RESULT_CANCELED at once',
    failures: ['result-cancelled', 'redirect-lost'],
    rules: ['result-cancelled'],
    otherwise: 'it found no login, and no screen that is opened for a result',
  },
  {
    id: 'recents-wrong',
    words: 'Recents shows my app twice, or not at all',
    detail: 'An extra, stale or missing card in the app switcher',
    failures: ['card-missing', 'card-dead', 'card-second', 'cards-pile'],
    rules: ['exclude-from-recents-ignored'],
  },
  {
    id: 'intent-repeats',
    words: 'Opening the app from Recents repeats an old link or notification',
    detail: 'The same intent is handled again',
    failures: ['intent-replayed'],
  },
  {
    id: 'pip-goes-wrong',
    words: 'Picture-in-picture takes other screens with it',
    detail: 'A screen opens inside the small window, or the app has two cards after it',
    failures: ['opens-in-pip'],
    rules: ['pip-shares-task'],
    step: 'pip',
    otherwise: 'it found no screen that takes others into picture-in-picture',
  },
  {
    id: 'crash',
    words: 'The app crashes when it opens a screen',
    detail: 'AndroidRuntimeException, ActivityNotFoundException or SecurityException',
    failures: ['crash'],
    rules: ['context-start-without-new-task'],
  },
];

export interface Diagnosis {
  answer: string;
  /** Each with the journey that shows this symptom, if it has one. The gravest first. */
  causes: { finding: Finding; witness: Witness | undefined }[];
  checks: Judged[];
}

function shows({ failures, doors }: Symptom, { failure, visit }: Fault): boolean {
  if (!failures.includes(failure.kind)) return false;
  return !doors || stepsOf(visit).some((step) => step.type === 'door' && doors.includes(step.kind));
}

function bearsOn({ failures, doors, step }: Symptom, { expectation, kind, witness }: Judged): boolean {
  if (step && !witness?.statements.some((one) => 'kind' in one && one.kind === step)) return false;
  return failures.some((one) => FAILURES[one] === expectation) && (doors?.includes(kind) ?? true);
}

function answerFor(symptom: Symptom, causes: Diagnosis['causes'], checks: readonly Judged[]): string {
  const shown = causes.filter(({ witness }) => witness).length;
  if (shown) return shown > 1 ? `The simulator reproduces it in ${shown} ways.` : 'The simulator reproduces it.';
  if (causes.length) return `${count(causes.length, 'finding')} can cause it.`;
  if (checks.some(({ fault }) => fault && shows(symptom, fault)))
    return 'The simulator reproduces it, but its finding is suppressed, switched off or in the baseline.';
  const tried = checks.filter(({ witness }) => witness).length;
  const { otherwise = 'nothing in view leads to it' } = symptom;
  const reason = tried ? `it tried ${count(tried, 'journey')} that could have shown it` : otherwise;
  return `The simulator cannot reproduce it: ${reason}.`;
}

export function diagnose({ context, checks: all, findings }: Checkup, symptom: Symptom): Diagnosis {
  const { rules = [] } = symptom;
  const checks = all.filter((check) => bearsOn(symptom, check));
  const causes = findings.flatMap((finding): Diagnosis['causes'] => {
    const faults = faultsBehind(context, finding).filter((one) => shows(symptom, one));
    const fault = faults.find(({ isDoubtful }) => !isDoubtful) ?? faults[0];
    if (fault) return [{ finding, witness: witnessOf(behaviourOf(context), fault) }];
    return rules.includes(finding.rule) ? [{ finding, witness: finding.witnesses?.[0] }] : [];
  });
  return { answer: answerFor(symptom, causes, checks), causes, checks };
}
