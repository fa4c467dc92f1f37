import type { Behaviour } from '../behaviour/behaviour';
import type { Action, StartOptions } from '../engine/action';
import { allInstances, baseActivity, topInstance, type Device } from '../engine/device';
import { isModelled } from '../engine/flags';
import { isMainIntent } from '../engine/intent';
import { cards } from '../engine/recents';
import { CUSTOM_TAB, isStandIn, OTHER } from '../engine/stand-ins';
import { firstIcon, step, type Outcome } from '../engine/step';
import {
  classOf,
  HOME,
  isIcon,
  LAUNCHER,
  LEANBACK_LAUNCHER,
  MAIN,
  simpleName,
  type Activity,
  type App,
} from '../manifest/app';
import { freshOutcome } from '../scenario/run';
import type { Capture } from './capture';
import { flagsIn, type SeenIntent } from './intent-text';
import type { Logged, LoggedFinish, LoggedStart } from './read-log';
import { activityFor } from './subject';

export interface ReplayedStep {
  action: Action;
  /** The line of the log that it stands for, or that it was inferred from. */
  line: number;
  /** Why it is there, if the log does not show it. */
  guess: string | null;
  outcome: Outcome;
}

export interface Replay {
  api: number;
  steps: ReplayedStep[];
  /** Lines about the app that became no step, each with the cause. */
  skipped: { line: number; why: string }[];
}

const FIRST_APP_UID = 10_000;
/** Without Back in the log, its stacks only grow. */
const MOST_STEPS = 500;
const FINISHES = { activity: 'finish', affinity: 'finish-affinity', task: 'finish-task' } as const;

function optionsOf({ action, categories, data, type, bits }: SeenIntent): StartOptions {
  return { action, categories, data, type, flags: flagsIn(bits).filter(isModelled) };
}

function hasNewTask({ bits }: SeenIntent): boolean {
  return flagsIn(bits).includes('NEW_TASK');
}

function isIconTap(intent: SeenIntent, target: Activity): boolean {
  const flags = flagsIn(intent.bits).filter(isModelled).join();
  // Samsung's phones leave the category out.
  const category = intent.categories?.join() ?? LAUNCHER;
  const isMain = intent.action === MAIN && !intent.data && [LAUNCHER, LEANBACK_LAUNCHER].includes(category);
  return isMain && isIcon(target) && flags === 'NEW_TASK,RESET_TASK_IF_NEEDED';
}

/** Where the text does not give it: the uid that starts what only the app may start, or starts it most plainly. */
function uidOf({ log, uids }: Capture, app: App, applicationId: string): number | undefined {
  const starts = log.filter((one) => one.kind === 'start').filter(({ uid }) => (uid ?? 0) >= FIRST_APP_UID);
  const targetOf = ({ intent: { component } }: LoggedStart): Activity | undefined =>
    component?.applicationId === applicationId ? activityFor(app, component) : undefined;
  const own =
    starts.find(({ caller }) => caller === applicationId) ??
    starts.find((start) => !start.isRefused && targetOf(start)?.exported === false) ??
    starts.find((start) => targetOf(start) && !start.intent.action && !hasNewTask(start.intent));
  return uids.get(applicationId) ?? own?.uid ?? undefined;
}

class Replayer {
  readonly replay: Replay;
  private device: Device;
  private line = 0;

  constructor(
    private readonly app: App,
    private readonly behaviour: Behaviour,
    /** Whether the log itself says who finishes. */
    private readonly hasFinishes: boolean,
    private readonly applicationId: string,
    private readonly uid: number | undefined,
    api: number,
  ) {
    this.replay = { api, steps: [], skipped: [] };
    this.device = freshOutcome([app], api).device;
  }

  follow(logged: Logged): void {
    this.line = logged.line;
    if (logged.kind === 'finish') return this.finish(logged);
    const { component, categories } = logged.intent;
    if (component?.applicationId === this.applicationId) {
      const target = activityFor(this.app, component);
      if (logged.isRefused) this.skip(`Android refused to start ${simpleName(component)}.`);
      else if (target) this.startOwn(logged, target);
      else this.skip(`The manifest declares no ${component.name}.`);
    } else if (this.front !== 'home' && !logged.isRefused) {
      if (categories?.includes(HOME)) this.take({ kind: 'home' });
      else if (component) this.startForeign(logged);
    }
  }

  private get front(): 'home' | 'app' | 'other' {
    const top = topInstance(this.device);
    return top ? (isStandIn(top.activity) ? 'other' : 'app') : 'home';
  }

  private isByApp({ uid, intent }: LoggedStart): boolean {
    return uid === null ? !intent.action && !hasNewTask(intent) : uid === this.uid;
  }

  private skip(why: string): void {
    this.replay.skipped.push({ line: this.line, why });
  }

  private take(action: Action, guess: string | null = null): void {
    const outcome = step(this.device, action);
    if (outcome.refusal) return this.skip(outcome.refusal.reason.text);
    this.device = outcome.device;
    this.replay.steps.push({ action, line: this.line, guess, outcome });
  }

  private finish({ component }: LoggedFinish): void {
    const target = component.applicationId === this.applicationId && activityFor(this.app, component);
    if (!target || !allInstances(this.device).some(({ activity }) => activity === classOf(target))) return;
    this.take({ kind: 'finish', target });
  }

  private startForeign(start: LoggedStart): void {
    if (this.front !== 'app') return;
    const isApart = hasNewTask(start.intent);
    if (isApart && start.intent.action === MAIN && !this.isByApp(start)) {
      return this.take(isMainIntent(start.intent) ? { kind: 'icon', target: OTHER } : { kind: 'home' });
    }
    // With the app in front, a start that joins a task can only be the app's.
    if (!isApart) this.take({ kind: 'start', target: CUSTOM_TAB, options: {} });
    else this.take({ kind: 'start', target: OTHER, options: { flags: ['NEW_TASK'] } });
  }

  /** An activity of the app is about to call, so it must have come to the front by steps that are not logged. */
  private bringBack(): void {
    const guess = 'An activity of the app makes the next start, so it must be in front.';
    while (topInstance(this.device)?.activity === CUSTOM_TAB) this.take({ kind: 'back' }, guess);
    if (this.front === 'app') return;
    const card = cards(this.device).find((task) => task.instances.length && !isStandIn(baseActivity(task)));
    if (card) this.take({ kind: 'recents', target: baseActivity(card) }, guess);
    else if (firstIcon(this.app)) this.take({ kind: 'icon' }, guess);
  }

  /** Undoes the last step, if that finished the activity in front. */
  private takeBackFinish(): boolean {
    const { steps } = this.replay;
    const [before, last] = [steps.at(-2)?.outcome.device, steps.at(-1)?.action];
    if (!before || last?.kind !== 'finish' || !last.target) return false;
    if (topInstance(before)?.activity !== classOf(last.target)) return false;
    steps.pop();
    this.device = before;
    return true;
  }

  private startOwn(start: LoggedStart, target: Activity): void {
    const { intent, uid, isPending } = start;
    const options = optionsOf(intent);
    const isByApp = this.isByApp(start);
    const hasCard = cards(this.device).some((task) => baseActivity(task) === classOf(target));
    if (hasCard && flagsIn(intent.bits).includes('LAUNCHED_FROM_HISTORY'))
      return this.take({ kind: 'recents', target });
    if (!isByApp && isIconTap(intent, target)) {
      return this.take(target === firstIcon(this.app) ? { kind: 'icon' } : { kind: 'icon', target });
    }
    // `notification` stands for any start that no activity makes: a PendingIntent, a service, the system or adb.
    const unattached: Action = { kind: 'notification', target, options };
    if (isPending || (!isByApp && (!target.exported || (uid ?? 0) < FIRST_APP_UID))) return this.take(unattached);
    if (!isByApp) {
      if (this.front !== 'other') this.take({ kind: 'icon', target: OTHER }, 'Another app makes the next start.');
    } else if (this.front !== 'app') {
      if (!intent.action && this.takeBackFinish()) {
        return this.take(
          { kind: 'start', target, options: { ...options, from: 'finishing' } },
          'The activity that has just finished is taken for the caller.',
        );
      }
      const mayBePending = isPending === null && (!!intent.action || this.front === 'home');
      if (hasNewTask(intent) || (mayBePending && this.replay.steps.length)) {
        return this.take(unattached, 'The app is not in front, so this is taken for a notification.');
      }
      this.bringBack();
    }
    this.startFromTop(target, options);
  }

  /** The app's code says what a START line does not: that the caller awaits a result, or finishes. */
  private startFromTop(target: Activity, options: StartOptions): void {
    const caller = topInstance(this.device);
    const screen = caller && !isStandIn(caller.activity) ? this.behaviour.screenOf(caller.activity) : undefined;
    const moves = [...(screen?.forwards ?? []), ...(screen?.moves ?? [])].filter(
      ({ hop }) => classOf(hop.target) === classOf(target),
    );
    const forResult = moves.length > 0 && moves.every(({ hop }) => hop.options.forResult);
    const finish = !this.hasFinishes && moves.every((move) => move.finish) ? moves[0]?.finish : null;
    const guess = `${simpleName(caller?.activity ?? target)} is known to finish when it opens ${simpleName(target)}.`;
    if (finish?.order === 'before' && finish.scope === 'activity') {
      return this.take({ kind: 'start', target, options: { ...options, from: 'finishing' } }, guess);
    }
    this.take({ kind: 'start', target, options: forResult ? { ...options, forResult } : options });
    if (!finish || !caller) return;
    const copies = allInstances(this.device).filter(({ activity }) => activity === caller.activity);
    const nth = copies.findIndex(({ id }) => id === caller.id) + 1;
    if (nth) this.take({ kind: FINISHES[finish.scope], target: caller.activity, ...(nth > 1 && { nth }) }, guess);
  }
}

/** Turns a log into steps. `applicationId` is the one under which the app ran. */
export function replayLog(capture: Capture, behaviour: Behaviour, applicationId: string, api: number): Replay {
  const { app } = behaviour.project;
  const hasFinishes = capture.log.some(({ kind }) => kind === 'finish');
  const replayer = new Replayer(app, behaviour, hasFinishes, applicationId, uidOf(capture, app, applicationId), api);
  const { replay } = replayer;
  for (const logged of capture.log) {
    if (replay.steps.length >= MOST_STEPS) {
      replay.skipped.push({
        line: logged.line,
        why: `So is all that follows: a replay ends after ${MOST_STEPS} steps.`,
      });
      break;
    }
    replayer.follow(logged);
  }
  return replay;
}
