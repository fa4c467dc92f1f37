import type { Action, StartOptions } from '../engine/action';
import { allInstances, liveTasks, topInstance, type Device } from '../engine/device';
import { contentOf, type Entry } from '../engine/entries';
import { isStandIn } from '../engine/stand-ins';
import { firstIcon, step, type Outcome } from '../engine/step';
import { behaves, levelLabel } from '../engine/versions';
import { iconCategory, MAIN, simpleName, UNKNOWN_ID, type Activity } from '../manifest/app';
import { isExpectation, type Statement } from '../scenario/model';
import type { Names } from '../scenario/names';
import { freshOutcome } from '../scenario/run';
import { InputError } from '../text/input-error';
import { DUMP_COMMAND } from './capture';
import { instructionFor } from './instructions';
import { bitsOf, hex } from './intent-text';
import { adbShell, phoneWord, shellNamed, type ShellName } from './shells';

export interface ScriptOptions {
  title: string;
  api: number;
  shell: ShellName;
  /** The app's on the phone, where that is not the manifest's. */
  applicationId?: string;
}

/** The words of one command for the phone. */
type Command = string[];

interface Played {
  action: Action;
  before: Device;
  outcome: Outcome;
}

export const DUMP_FILE = 'backstack-dump.txt';
const HOME_KEY: Command = ['input', 'keyevent', 'KEYCODE_HOME'];
const SETTLE: Command = ['sleep', '1'];

function amStart(component: string, { action, categories = [], data, type, flags = [] }: StartOptions): Command {
  const option = (name: string, value: string | undefined): string[] => (value === undefined ? [] : [name, value]);
  return [
    ...['am', 'start', ...option('-a', action)],
    ...categories.flatMap((category) => option('-c', category)),
    ...[...option('-d', data), ...option('-t', type)],
    ...['-f', hex(bitsOf([...flags, 'NEW_TASK'])), '-n', component],
  ];
}

function ownTasks(device: Device): string {
  const tasks = liveTasks(device).map(({ instances }) => instances.map(({ activity }) => activity));
  const own = tasks.filter((activities) => !activities.every(isStandIn));
  return JSON.stringify(own.map((activities) => activities.map(({ name }) => name)));
}

/** A start from outside the app, as adb can make it, if that leaves the same tasks. adb always adds NEW_TASK. */
function outsideStart({ action, before, outcome }: Played & { action: Entry }): [Activity, StartOptions] | undefined {
  const caller = topInstance(before)?.activity;
  const isOutside = action.kind !== 'start' || (!!caller && isStandIn(caller) && !action.options.from);
  const named = action.kind === 'start' ? action.target : undefined;
  const target = named ?? allInstances(outcome.device).find(({ id }) => outcome.changes.has(id))?.intent.component;
  if (!isOutside || outcome.refusal || action.options.forResult || !target?.exported || isStandIn(target))
    return undefined;
  const options = { ...contentOf(action), flags: action.options.flags };
  const from = action.kind === 'start' ? before : step(before, { kind: 'home' }).device;
  const byAdb = step(from, { kind: 'notification', target, options });
  return ownTasks(byAdb.device) === ownTasks(outcome.device) ? [target, options] : undefined;
}

/** From Android 14, Back spares a root only if Home started it, and adb is not Home. */
function needsRealIcon(later: readonly Played[]): boolean {
  return later.some(
    ({ action, before, outcome }) =>
      action.kind === 'back' &&
      !!topInstance(before) &&
      !outcome.changes.size &&
      behaves(before, 'backNeedsHomeLaunch'),
  );
}

/** Undefined where only a person can take the step. */
function commandsFor(
  played: Played,
  later: readonly Played[],
  idOf: (activity: Activity) => string,
): Command[] | undefined {
  const { action, before } = played;
  const start = (target: Activity, options: StartOptions): Command =>
    amStart(`${idOf(target)}/${target.name}`, options);
  switch (action.kind) {
    case 'home':
      return [HOME_KEY];
    case 'back':
      return [['input', 'keyevent', 'KEYCODE_BACK']];
    case 'kill':
      return before.apps[0].activities.slice(0, 1).map((activity) => ['am', 'kill', idOf(activity)]);
    case 'icon': {
      const icon = action.target ?? firstIcon(before.apps[0]);
      const category = icon && iconCategory(icon);
      if (!icon || !category || isStandIn(icon) || needsRealIcon(later)) return undefined;
      return [HOME_KEY, SETTLE, start(icon, { action: MAIN, categories: [category], flags: ['RESET_TASK_IF_NEEDED'] })];
    }
    case 'start':
    case 'link':
    case 'share': {
      const outside = outsideStart({ ...played, action });
      return outside && [...(action.kind === 'start' ? [] : [HOME_KEY, SETTLE]), start(...outside)];
    }
    default:
      return undefined;
  }
}

function play(names: Names, api: number, statements: readonly Statement[]): Played[] {
  let { device } = freshOutcome(names.apps, api);
  return statements.flatMap((action) => {
    if (isExpectation(action)) return [];
    const played = { action, before: device, outcome: step(device, action) };
    const { refusal } = played.outcome;
    if (refusal?.kind === 'impossible') throw new InputError(null, `${names.print(action)}: ${refusal.reason.text}`);
    device = played.outcome.device;
    return [played];
  });
}

/** Some steps as a script for the user to run. It ends by taking a dump. */
export function scriptFor(names: Names, statements: readonly Statement[], options: ScriptOptions): string[] {
  const [app] = names.apps;
  const applicationId = options.applicationId ?? app.applicationId;
  if (applicationId.includes(UNKNOWN_ID)) {
    throw new InputError(
      null,
      "The app's applicationId could not be read. Give it with backstack device script --package ID.",
    );
  }
  const idOf = (activity: Activity): string =>
    activity.applicationId === app.applicationId ? applicationId : activity.applicationId;
  const shell = shellNamed(options.shell);
  const adb = (commands: readonly Command[]): string =>
    adbShell(
      shell,
      [...commands, SETTLE].map((words) => words.map((word) => phoneWord(shell, word)).join(' ')).join('; '),
    );
  const ask = (instruction: string): string => shell.prompt(`${instruction} Then press Enter.`);

  const steps = play(names, options.api, statements).flatMap((played, index, all) => {
    const commands = commandsFor(played, all.slice(index + 1), idOf);
    const top = topInstance(played.before);
    const line = commands ? adb(commands) : ask(instructionFor(played.action, top && simpleName(top.activity)));
    return ['', shell.comment(`${index + 1}. ${names.print(played.action)}`), line];
  });
  return [
    shell.comment(`${options.title || 'Scenario'}, for ${levelLabel(options.api).replace(/ \((.*)\)/, ', $1')}`),
    ask(`Unlock the phone, and swipe away the Recents cards of ${applicationId}.`),
    adb([['am', 'force-stop', applicationId], HOME_KEY]),
    ...steps,
    '',
    shell.comment(`Check it with: backstack device compare FILE.backstack ${DUMP_FILE}`),
    `${adbShell(shell, DUMP_COMMAND)} > ${DUMP_FILE}`,
  ];
}
