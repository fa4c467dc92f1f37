import type { Action } from '../engine/action';
import { allInstances } from '../engine/device';
import { isStandIn } from '../engine/stand-ins';
import { firstIcon, type Outcome } from '../engine/step';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import { classOf, type Activity, type App } from '../manifest/app';
import { isExpectation } from '../scenario/model';
import { run } from '../scenario/run';
import type { Replay } from './replay-log';

export interface Match {
  finding: Finding;
  /** The line of the log at which the witness's last start is reached. */
  line: number;
  /** The witness's steps after that start, such as Back, which a log need not show. */
  then: Action[];
}

/** One start of the app's, by what it did and not by how it is written. */
interface Arrival {
  target: Activity;
  isByIcon: boolean;
  /** Whether it made an instance, made a second one, and destroyed any. */
  effect: string;
}

function arrivalOf(app: App, action: Action, { device, changes, calls }: Outcome): Arrival | undefined {
  if (action.kind !== 'icon' && !('options' in action)) return undefined;
  const own = allInstances(device).filter(({ activity }) => !isStandIn(activity));
  const named = 'target' in action ? action.target : undefined;
  const target = named ?? (action.kind === 'icon' ? firstIcon(app) : own[0]?.activity);
  if (!target || isStandIn(target)) return undefined;

  const copies = own.filter(({ activity }) => activity === classOf(target));
  const isMade = copies.some(({ id }) => changes.get(id) === 'created');
  const destroyed = calls.filter(
    ({ callback, activity }) => callback === 'onDestroy' && activity && !isStandIn(activity),
  );
  // A log shows a caller's finish() apart from its start, or not at all.
  const isFinishing = 'options' in action && action.options.from === 'finishing';
  const effect = [isMade, isMade && copies.length > 1, destroyed.length > Number(isFinishing)].join();
  return { target: classOf(target), isByIcon: action.kind === 'icon', effect };
}

/** A witness opens one ordinary screen where any other would do. */
function isOrdinary(app: App, activity: Activity): boolean {
  const { launchMode, documentLaunchMode, taskAffinity, noHistory, filters } = activity;
  const hasDefaults = launchMode === 'standard' && documentLaunchMode === 'none' && !noHistory && !filters.length;
  return hasDefaults && (taskAffinity === app.applicationId || taskAffinity === firstIcon(app)?.taskAffinity);
}

function matchOf(app: App, replay: Replay, finding: Finding, witness: Witness): Match | undefined {
  if (!witness.shownOn.includes(replay.api)) return undefined;
  const actions = witness.statements.filter((statement): statement is Action => !isExpectation(statement));
  const { outcomes } = run([app], replay.api, actions);
  // A start that throws never reaches the log, so nothing can match it.
  if (outcomes.some(({ refusal }) => refusal)) return undefined;
  const wanted = actions.map((action, index) => outcomes[index] && arrivalOf(app, action, outcomes[index]));
  const waiting = wanted.filter((arrival) => arrival !== undefined);
  const then = actions.slice(wanted.findLastIndex((arrival) => arrival) + 1);
  const blamed = finding.activity && classOf(finding.activity);

  for (const { action, outcome, line } of replay.steps) {
    const [next] = waiting;
    const seen = arrivalOf(app, action, outcome);
    if (!next || seen?.effect !== next.effect || seen.isByIcon !== next.isByIcon) continue;
    const isStandingIn = next.target !== blamed && isOrdinary(app, next.target) && isOrdinary(app, seen.target);
    if (seen.target === next.target || isStandingIn) waiting.shift();
    if (!waiting.length) return { finding, line, then };
  }
  return undefined;
}

/** The findings with a witness whose starts the log goes through, in order and to the same effect. */
export function matchFindings(app: App, replay: Replay, findings: readonly Finding[]): Match[] {
  return findings.flatMap((finding) => {
    const matches = (finding.witnesses ?? []).flatMap((witness) => matchOf(app, replay, finding, witness) ?? []);
    return matches.sort((a, b) => a.then.length - b.then.length).slice(0, 1);
  });
}
