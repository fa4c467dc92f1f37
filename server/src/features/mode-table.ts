import type { Action } from '../engine/action';
import { topInstance } from '../engine/device';
import { CUSTOM_TAB } from '../engine/stand-ins';
import type { Outcome } from '../engine/step';
import { NEWEST_API, releaseOf } from '../engine/versions';
import { isIcon, simpleName, type Activity, type App } from '../manifest/app';
import { LAUNCH_MODES, type LaunchMode } from '../manifest/attributes';
import { behaviourOf } from '../behaviour/behaviour';
import { hasIcon, isInner } from '../behaviour/cast';
import type { Context } from '../rules/rule';
import { HOME, instancesOf, start, SWITCH_APP } from '../explore/script';
import { play } from '../explore/witness';
import { literal } from './markdown';

/** The app with another launch mode on one activity, which other apps may start, as they may a link's. */
function withMode(app: App, activity: Activity, launchMode: LaunchMode): [App, Activity] {
  const changed = { ...activity, launchMode, exported: true, enabled: true };
  const swap = (one: Activity): Activity =>
    one === activity ? changed : one.aliasOf === activity ? { ...one, launchMode, aliasOf: changed } : one;
  return [{ ...app, activities: app.activities.map(swap) }, changed];
}

function columnFor(app: App, activity: Activity, next: Activity): string[] {
  const icon = app.activities.find((one) => isIcon(one) && (one === activity || one.aliasOf === activity));
  const first = icon ?? app.activities.find(isIcon);
  const enter: Action = first
    ? { kind: 'icon', target: first }
    : { kind: 'notification', target: activity, options: {} };
  const open = icon || !first ? [enter] : [enter, start(activity)];
  const after = (steps: Action[], verdict: (now: Outcome) => string): string => {
    const now = play(app, NEWEST_API, steps)?.at(-1);
    return now ? verdict(now) : '–';
  };
  const left = icon ? next : activity;
  // The first screen asks for results; any other is asked for one.
  const asked = [enter, start(icon || !first ? next : activity, { forResult: true })];
  const hasResult = ({ calls }: Outcome): boolean => calls.some(({ callback }) => callback === 'onActivityResult');
  return [
    after(first ? [...open, ...(icon ? [start(next)] : []), HOME, enter] : [], (now) => {
      if (topInstance(now.device)?.activity === left) return 'keeps it';
      return instancesOf(now, left).length ? 'strands it' : 'destroys it';
    }),
    after([...open, SWITCH_APP, start(activity)], (now) =>
      instancesOf(now, activity).length > 1 ? 'doubles it' : 'reuses it',
    ),
    after(asked, (now) =>
      hasResult(now)
        ? 'cancelled'
        : after([...asked, { kind: 'finish' }], (then) => (hasResult(then) ? 'arrives' : 'lost')),
    ),
  ];
}

/** What each launch mode would do to this activity of this app. Every cell is simulated. */
export function modeTable(context: Context, activity: Activity): string {
  const screen = behaviourOf(context).onwardFrom(activity)?.hop.target;
  const next = screen && isInner(context, screen) ? screen : CUSTOM_TAB;
  const left = hasIcon(context, activity) ? next : activity;
  const leftName = left === CUSTOM_TAB ? 'a Custom Tab' : literal(simpleName(left));
  const columns = LAUNCH_MODES.map((mode) => columnFor(...withMode(context.project.app, activity, mode), next));
  // With the modes across and few words, it is small enough to show whole beneath a finding's message.
  const head = [
    `Android ${releaseOf(NEWEST_API)}`,
    ...LAUNCH_MODES.map(
      (mode) => mode.replace('singleInstancePer', '...Per') + (mode === activity.launchMode ? '\u00a0(now)' : ''),
    ),
  ];
  const rows = [`Icon, after ${leftName}`, 'A link', 'A result'].map((label, row) => [
    label,
    ...columns.map((cells) => cells[row] ?? ''),
  ]);
  // A hover's table has no padding of its own.
  const padded = (cells: string[]): string[] => cells.map((cell) => `${cell}&ensp;`);
  return [padded(head), head.map(() => ':--'), ...rows.map(padded)]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
