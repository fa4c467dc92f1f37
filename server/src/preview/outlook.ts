import { behaviourOf } from '../behaviour/behaviour';
import { isKnown } from '../behaviour/cast';
import { nameOf } from '../behaviour/hops';
import type { Action } from '../engine/action';
import { topInstance } from '../engine/device';
import { CUSTOM_TAB } from '../engine/stand-ins';
import type { Outcome } from '../engine/step';
import { NEWEST_API } from '../engine/versions';
import type { DoorKind } from '../explore/check';
import { HOME, instancesOf, start, SWITCH_APP } from '../explore/script';
import { play } from '../explore/witness';
import type { Activity } from '../manifest/app';
import type { Checkup } from './checkup';

/** What the manifest would make of something that the app does not have yet. It is no finding. */
export interface Prospect {
  addition: string;
  answer: string;
  isSafe: boolean;
  steps: Action[];
}

interface Trial {
  addition: string;
  /** An app with one of these has the real journey instead. */
  doors: readonly DoorKind[];
  steps: (main: Activity, icon: Action) => Action[];
  tell: (main: Activity, end: Outcome) => [isSafe: boolean, answer: string];
}

const TRIALS: readonly Trial[] = [
  {
    addition: 'A link or a share',
    doors: ['link', 'share', 'open'],
    steps: (main) => [SWITCH_APP, start(main)],
    tell: (main, end) =>
      instancesOf(end, main).length > 1
        ? [false, `An app that does not ask for a new task would open a second ${nameOf(main)}, inside itself.`]
        : [true, `The open ${nameOf(main)} would get it, in onNewIntent.`],
  },
  {
    addition: 'A web page in a Custom Tab',
    doors: ['login'],
    steps: (_, icon) => [start(CUSTOM_TAB), HOME, icon],
    tell: (_, end) =>
      topInstance(end.device)?.activity === CUSTOM_TAB
        ? [true, 'Leaving and coming back by the icon would keep it on screen.']
        : [
            false,
            `Coming back by the icon would ${instancesOf(end, CUSTOM_TAB).length ? 'hide' : 'close'} it, even in mid-login.`,
          ],
  },
];

/** For a clean app whose icon opens its main screen, on the newest Android. */
export function outlookOf({ context, project, checks, findings }: Checkup): Prospect[] {
  const { main, icons } = behaviourOf(context);
  if (findings.length || !main || icons[0]?.hop.target !== main || !isKnown(main)) return [];
  const icon: Action = { kind: 'icon', target: main };
  return TRIALS.flatMap(({ addition, doors, steps: after, tell }) => {
    const steps = [icon, ...after(main, icon)];
    const end = checks.some(({ kind }) => doors.includes(kind))
      ? undefined
      : play(project.app, NEWEST_API, steps)?.at(-1);
    if (!end) return [];
    const [isSafe, answer] = tell(main, end);
    return [{ addition, answer, isSafe, steps }];
  });
}
