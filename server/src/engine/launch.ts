import { classOf, simpleName, type Activity } from '../manifest/app';
import type { LaunchMode } from '../manifest/attributes';
import { allInstances, documentModeOf, launchModeOf, type Instance, type Task } from './device';
import { isModelled, type Flag } from './flags';
import type { Intent } from './intent';
import { sendResult } from './tasks';
import { nameOf, throwIn, type Turn } from './turn';
import { behaves } from './versions';

export interface Request {
  intent: Intent;
  /** The calling activity and its task, if an activity calls. */
  source?: { instance: Instance; task: Task; isFinishing: boolean };
  forResult?: boolean;
  fromHome?: boolean;
}

/** A start, once the manifest and the caller have had their say on its flags. */
export interface Launch extends Omit<Request, 'forResult'> {
  activity: Activity;
  name: string;
  mode: LaunchMode;
  flags: ReadonlySet<Flag>;
  resultTo: number | null;
  /** Whether NEW_TASK applies only because the caller is finishing. */
  isOrphaned: boolean;
}

export function isTaskUnique(mode: LaunchMode): boolean {
  return mode === 'singleTask' || mode === 'singleInstance';
}

function takeResultTarget(turn: Turn, { intent, source, forResult }: Request): number | null {
  if (!source) return null;
  const { instance, isFinishing } = source;
  if (!intent.flags.has('FORWARD_RESULT')) return forResult && !isFinishing ? instance.id : null;
  const method = 'ActivityStarter.executeRequest';
  if (forResult) throwIn('AndroidRuntimeException', method, 'FORWARD_RESULT cannot be used while asking for a result.');
  const resultTo = allInstances(turn.device).find(({ id }) => id === instance.resultTo)?.id ?? null;
  if (resultTo !== null) {
    turn.because(
      method,
      `FORWARD_RESULT hands the result that ${nameOf(instance)} owes to ${simpleName(intent.component)}.`,
    );
  }
  instance.resultTo = null;
  return resultTo;
}

function applyDocumentMode(turn: Turn, component: Activity, mode: LaunchMode, flags: Set<Flag>): void {
  const { device } = turn;
  const method = 'ActivityStarter.adjustLaunchFlagsToDocumentMode';
  const name = simpleName(component);
  const documentMode = documentModeOf(device, component);
  const strip = (cause: string, ...unwanted: Flag[]): void => {
    const stripped = unwanted.filter((flag) => flags.delete(flag));
    if (stripped.length) turn.because(method, `${name} ${cause}, so Android drops ${stripped.join(' and ')}.`);
  };

  if (flags.has('NEW_DOCUMENT') && isTaskUnique(mode)) {
    strip(`is ${mode}`, 'NEW_DOCUMENT', 'MULTIPLE_TASK');
  } else if (documentMode === 'always' || documentMode === 'intoExisting') {
    flags.add('NEW_DOCUMENT');
    turn.because(method, `${name} has documentLaunchMode ${documentMode}, which implies NEW_DOCUMENT.`);
  } else if (documentMode === 'never' && (mode !== 'singleInstancePerTask' || flags.has('NEW_DOCUMENT'))) {
    const documentFlags: Flag[] =
      flags.has('NEW_DOCUMENT') && behaves(device, 'neverStripsNewDocument') ? ['NEW_DOCUMENT'] : [];
    strip('has documentLaunchMode never', ...documentFlags, 'MULTIPLE_TASK');
  }
}

/** Why NEW_TASK is implied at the last moment, too late to cancel a result. */
function lateNewTaskCause({ source, intent }: Request, mode: LaunchMode): string | undefined {
  if (!source) return 'No activity is calling';
  const caller = nameOf(source.instance);
  if (source.instance.activity.launchMode === 'singleInstance') return `The caller, ${caller}, is singleInstance`;
  return isTaskUnique(mode) ? `${simpleName(intent.component)} is ${mode}` : undefined;
}

/** Works out the flags that really apply, in the order of ActivityStarter.setInitialState. */
export function prepareLaunch(turn: Turn, request: Request): Launch {
  const { component } = request.intent;
  const name = simpleName(component);
  const mode = launchModeOf(turn.device, component);
  const flags = new Set(request.intent.flags);
  const imply = (cause: string | undefined): void => {
    if (flags.has('NEW_TASK') || !cause) return;
    flags.add('NEW_TASK');
    turn.because('ActivityStarter.computeLaunchingTaskFlags', `${cause}, which implies NEW_TASK.`);
  };
  for (const flag of flags) if (!isModelled(flag)) turn.because('Intent', `${flag} is accepted, but is not modelled.`);

  let resultTo = takeResultTarget(turn, request);
  if (component.excludeFromRecents) flags.add('EXCLUDE_FROM_RECENTS');
  applyDocumentMode(turn, component, mode, flags);
  if (mode === 'singleInstancePerTask') imply(`${name} is singleInstancePerTask`);
  if (resultTo !== null && flags.has('NEW_TASK')) {
    turn.because('ActivityStarter.sendNewTaskResultRequestIfNeeded', 'NEW_TASK cancels the result at once.');
    sendResult(turn, resultTo);
    resultTo = null;
  }
  if (flags.has('NEW_DOCUMENT') && resultTo === null) imply(`${name} opens as a document`);
  if (flags.has('NEW_TASK') && documentModeOf(turn.device, component) === 'always') flags.add('MULTIPLE_TASK');
  imply(lateNewTaskCause(request, mode));
  const finishing = request.source?.isFinishing ? request.source.instance : undefined;
  const isOrphaned = !!finishing && !flags.has('NEW_TASK') && !behaves(turn.device, 'finishingCallerKeepsTask');
  if (isOrphaned) imply(`${nameOf(finishing)} is already finishing`);
  // Spelt out, since spreading objects of varying shape took a quarter of all simulation time.
  const { action, categories, data, type } = request.intent;
  return {
    source: request.source,
    fromHome: request.fromHome,
    intent: { component, action, categories, data, type, flags },
    activity: classOf(component),
    name,
    mode,
    flags,
    resultTo,
    isOrphaned,
  };
}
