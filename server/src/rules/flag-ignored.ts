import { asksForTask, castOf, isDocumentScreen } from '../behaviour/cast';
import { castNamed } from '../behaviour/hops';
import type { Remedy } from '../behaviour/remedy';
import { actionOf, settingOf, withoutFlag, type Setting } from '../explore/calls';
import type { Action } from '../engine/action';
import { newDevice, stacking } from '../engine/device';
import type { Flag } from '../engine/flags';
import { cards } from '../engine/recents';
import { step } from '../engine/step';
import { isSingle, simpleName, type Activity, type App } from '../manifest/app';
import type { FlagUse, Start } from '../source/start';
import type { Context, Report, Rule } from './rule';
import { BACK, RECENTS, start, SWITCH_APP, TASKS, tasksWhere } from '../explore/script';
import { distinctLevels, levelsOf, on, prove } from '../explore/witness';

/** Flags that promise something, and why one may not keep it. A flag that merely repeats the manifest is harmless. */
function excuseFor(flag: Flag, call: Start, target: Activity): string | undefined {
  const mode = isSingle(target) ? `${target.launchMode} overrides it` : undefined;
  if (isDocumentScreen(target)) return undefined;
  switch (flag) {
    case 'CLEAR_TASK':
    case 'TASK_ON_HOME':
      return asksForTask(call) || mode ? undefined : 'it needs NEW_TASK, given or implied';
    case 'MULTIPLE_TASK':
      return mode ?? 'it needs NEW_TASK or NEW_DOCUMENT';
    case 'NEW_DOCUMENT':
      return mode ?? 'documentLaunchMode overrides it';
    case 'REORDER_TO_FRONT':
      return call.flags?.some((use) => use.flag === 'CLEAR_TOP') ? 'CLEAR_TOP overrides it' : undefined;
    case 'EXCLUDE_FROM_RECENTS':
      return asksForTask(call) || mode ? undefined : 'it acts only on a start that begins a task';
    default:
      return undefined;
  }
}

/** All that a user could tell apart after each step. */
function traceOf(app: App, api: number, steps: readonly Action[]): string {
  let device = newDevice([app], api);
  const frames = steps.map((action) => {
    const outcome = step(device, action);
    device = outcome.device;
    const layers = stacking(device).map((layer) => (layer === 'home' ? layer : layer.instances.map(({ id }) => id)));
    return [layers, cards(device).map(({ id }) => id), outcome.calls.map((one) => [one.instance, one.callback])];
  });
  return JSON.stringify(frames);
}

/** Makes the call into a fresh task, then with the target already there, on every version, with and without the flag. */
function changesNothing(app: App, call: Start, use: FlagUse, { target, caller, route }: Setting): boolean {
  const script = (made: Start): Action[] => {
    const action = actionOf(made, target);
    return [...route.steps, action, start(caller), action, BACK, SWITCH_APP];
  };
  const without = withoutFlag(call, use);
  const levels = distinctLevels(levelsOf(app));
  return levels.every((api) => traceOf(app, api, script(call)) === traceOf(app, api, script(without)));
}

/** Give it the flag that it needs, or take it away. */
function flagCures(call: Start, flag: Flag): Remedy[][] {
  const needsTask = flag === 'CLEAR_TASK' || flag === 'TASK_ON_HOME' || flag === 'MULTIPLE_TASK';
  const adding: Remedy[][] = needsTask ? [[{ kind: 'flags', call, add: ['NEW_TASK'], remove: [] }]] : [];
  return [...adding, [{ kind: 'flags', call, add: [], remove: [flag] }]];
}

function check(context: Context, call: Start, use: FlagUse): Report[] {
  const { app } = context.project;
  const named = castNamed(context, call.target);
  const excuse = named && excuseFor(use.flag, call, named);
  const scene = excuse ? settingOf(context, call) : undefined;
  if (!scene || !excuse || !changesNothing(app, call, use, scene)) return [];
  const { target, caller, route } = scene;
  const name = simpleName(target);
  const action = actionOf(call, target);
  const needsTwin = use.flag === 'MULTIPLE_TASK' || use.flag === 'REORDER_TO_FRONT';
  const steps = needsTwin ? [action, start(caller), action] : [action];
  const after = use.flag === 'EXCLUDE_FROM_RECENTS' ? [SWITCH_APP, RECENTS] : [BACK, TASKS];
  const witness = prove(app, `${use.flag} changes nothing`, route, [...steps, tasksWhere(() => true), ...after]);
  if (!witness) return [];
  const isElsewhere = use.place.file !== call.place.file;
  // A singleInstance caller implies NEW_TASK.
  const mayBeImplied =
    !scene.isCallerKnown && castOf(context).screens.some((one) => one.launchMode === 'singleInstance');
  return [
    {
      place: isElsewhere ? call.place : use.place,
      activity: target,
      message: `${use.flag} changes nothing for this start of ${name}: ${excuse} ${on(witness)}.`,
      isDoubtful: mayBeImplied && !isSingle(target) && use.flag !== 'REORDER_TO_FRONT',
      witnesses: [witness],
      cures: () => flagCures(call, use.flag),
      related: isElsewhere ? [{ place: use.place, message: 'The flag is set here.' }] : [],
    },
  ];
}

export const flagIgnored: Rule = {
  id: 'flag-ignored',
  summary: 'An intent flag changes nothing for this target.',
  severity: 'warning',
  price: 'a flag in the code will do nothing',
  isExplored: true,
  check: (context) =>
    (context.navigation?.starts ?? []).flatMap((call) =>
      (call.flags ?? []).flatMap((use) => check(context, call, use)),
    ),
};
