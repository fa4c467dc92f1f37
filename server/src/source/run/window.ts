import type { FinishScope } from '../screen';
import { implicitContext, kindOf } from './contexts';
import { implicitValues } from './env';
import type { NoteKind } from './events';
import { setOwnIntent } from './own-intent';
import type { Invocation, Run } from './run';
import { TASK_ROOT, answerTo } from './terms';
import { NONE, casesOf, type Value } from './values';

// What a screen does with its window.

const FINISHING = new Map<string, FinishScope>([
  ['finish', 'activity'],
  ['finishAfterTransition', 'activity'],
  ['supportFinishAfterTransition', 'activity'],
  ['finishAffinity', 'affinity'],
  ['finishAndRemoveTask', 'task'],
]);

/** Calls that mean the same whatever they are made on. */
const ANYWHERE = new Map<string, NoteKind>([
  ['setContentView', 'shows-content'],
  ['beginTransaction', 'shows-content'],
  ['enterPictureInPictureMode', 'enters-pip'],
  ['setAutoEnterEnabled', 'enters-pip'],
  ['setShowWhenLocked', 'shows-when-locked'],
  ['setTurnScreenOn', 'shows-when-locked'],
  ['setSearchableInfo', 'searches'],
  ['addOnNewIntentListener', 'listens-for-intent'],
]);

const ON_ACTIVITY = new Map<string, NoteKind>([
  ['setContent', 'shows-content'],
  ['onSearchRequested', 'searches'],
  ['startSearch', 'searches'],
  ['setResult', 'sets-result'],
  ['recreate', 'recreates'],
]);

/** Whether a call is made on an activity, rather than on an action mode or a stream. */
function isOnActivity(run: Run, { receiver, args, callee }: Invocation): boolean {
  if (callee.startsWith('ActivityCompat.')) return args.length > 0;
  if (receiver) return casesOf(receiver).every((value) => kindOf(run, value) === 'activity');
  const [inner] = implicitValues(run.env);
  const label = inner?.kind === 'name' ? inner.name : inner?.kind === 'thing' ? inner.type : null;
  return !/mode/i.test(label ?? '') && kindOf(run, implicitContext(run)) === 'activity';
}

/** Notes what a call does to the screen. Gives a value only if there is no more to the call. */
export function windowCall(run: Run, call: Invocation): Value | undefined {
  const { code, receiver, args } = call;
  const [first] = args;
  const scope = FINISHING.get(code.name);
  if (scope && args.length === (call.isStatic ? 1 : 0) && isOnActivity(run, call)) {
    finish(run, call, scope);
    return NONE;
  }
  if (code.name === 'setIntent' && first && setOwnIntent(run, receiver ?? implicitContext(run), first, code))
    return NONE;
  const isCommit =
    /^commit(?:Now)?$/.test(code.name) && receiver?.kind === 'name' && receiver.name.endsWith('FragmentManager');
  const own = ON_ACTIVITY.get(code.name);
  const kind = isCommit ? 'shows-content' : own && isOnActivity(run, call) ? own : ANYWHERE.get(code.name);
  if (kind && !(first?.kind === 'boolean' && !first.value)) run.note(kind, code);
  return kind === 'sets-result' ? NONE : undefined;
}

function finish(run: Run, { code }: Invocation, scope: FinishScope): void {
  const { state } = run;
  const place = run.place(code);
  const kind = answerTo(state.terms, TASK_ROOT) === false ? 'finishes-unless-root' : 'finishes';
  run.note(kind, code, { scope, actions: state.terms.actions });
  for (const event of state.unfinished) {
    if (event.finish?.order !== 'after') event.finish = { order: 'after', scope, place, isAlways: true };
  }
  state.unfinished = [];
  state.finished = { place, scope, share: state.share };
}
