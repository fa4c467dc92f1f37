import type { Call, CallReceiver, Origin } from '../facts';
import { contextFromGetter, isActivity, looksLikeContext, typeOf } from './contexts';
import { combine, invert } from './flag-values';
import { callback, either, inline, withReceiver } from './flow';
import { callIntentMethod, changesIntent, isIntentMethod, makeIntent } from './intents';
import type { Run } from './run';
import { recordStart, type Invocation } from './starts';
import type { CallCode, LambdaCode } from './syntax';
import { NONE, UNKNOWN, cellsOf, type Value } from './values';

const SCOPE_FUNCTIONS = ['apply', 'also', 'let', 'run', 'with'];
const FINISHING = /^(?:finish(?:Affinity|AndRemoveTask|AfterTransition)?|supportFinishAfterTransition)$/;
/** These give their lambda no receiver that could start an activity. */
const PLAIN_LAMBDA =
  /^(?:post(?:Delayed)?|launch|async|withContext|runBlocking|runCatching|runOnUiThread|forEach|collect|observe|execute|thread|Thread|Runnable|synchronized|(?:set|add)\w+Listener)$/;
/** These only look at an intent. */
const HARMLESS = /^(?:resolveActivity|queryIntentActivities|println)$/;
const LOGGER = /^(?:Log|Timber)$/;
const RETURNS_ARGUMENT = /^(?:requireNotNull|checkNotNull|requireNonNull)$/;
const CLASS_NAME = /^get(?:Canonical)?Name$/;

export function evaluateCall(run: Run, code: CallCode): Value {
  const receiver = code.receiver && run.evaluate(code.receiver);
  const last = code.args.at(-1)?.value;
  if (last?.kind === 'lambda' && last.isKotlinLiteral && SCOPE_FUNCTIONS.includes(code.name)) {
    const subject =
      code.name === 'with' && code.args[0]
        ? run.evaluate(code.args[0].value)
        : (receiver ?? implicitObjects(run)[0] ?? null);
    return scopeFunction(run, code, last, subject);
  }
  const owner = receiver?.kind === 'name' && /(?:^|\.)[A-Z]\w*$/.test(receiver.name) ? receiver.name : null;
  const call: Invocation = { code, receiver, owner, args: evaluateArguments(run, code) };
  if (recordStart(run, call)) return UNKNOWN;
  return knownCall(run, call) ?? unknownCall(run, call);
}

function evaluateArguments(run: Run, code: CallCode): Value[] {
  const wasInArguments = run.isInArguments;
  run.isInArguments = true;
  const args = code.args.map(({ value }) => {
    if (value.kind !== 'lambda') return run.evaluate(value);
    const isForeign = value.isKotlinLiteral && !PLAIN_LAMBDA.test(code.name);
    return callback(run, value, code.name, isForeign ? { kind: 'foreign' } : null);
  });
  run.isInArguments = wasInArguments;
  return args;
}

function scopeFunction(run: Run, code: CallCode, lambda: LambdaCode, subject: Value | null): Value {
  const takesArgument = code.name === 'let' || code.name === 'also';
  const body = (): Value => {
    const receiver = subject && !takesArgument ? ({ kind: 'value', value: subject, label: code.name } as const) : null;
    const result = withReceiver(run, receiver, () =>
      inline(run, lambda, code.name, takesArgument ? (subject ?? UNKNOWN) : null),
    );
    return code.name === 'apply' || code.name === 'also' ? (subject ?? UNKNOWN) : result;
  };
  if (!code.isSafe || !subject) return body();
  const skipped = (): Value => {
    // An activity that has just made a start is there to be finished.
    if (looksLikeContext(run, subject)) run.state.unfinished.clear();
    // Where the subject is null there is no intent, so the lambda's changes to it always hold.
    if (cellsOf(subject).length === 1) for (const cell of cellsOf(subject)) run.state.cells.delete(cell);
    return NONE;
  };
  return either(run, [body, skipped]);
}

/** The receivers of `apply` and its like around the current code, innermost first. */
function implicitObjects(run: Run): Value[] {
  return run.receivers.flatMap((receiver) => (receiver.kind === 'value' ? [receiver.value] : [])).reverse();
}

/** Calls one of Intent's methods on the receiver of the nearest `apply`. */
export function callImplicitly(run: Run, name: string, args: readonly Value[]): Value | undefined {
  const [innermost, ...outer] = implicitObjects(run);
  if (!innermost) return undefined;
  if (changesIntent(name) && typeOf(run, innermost) !== 'Intent') for (const value of outer) run.escape(value);
  return callIntentMethod(run, innermost, name, args);
}

function knownCall(run: Run, { code, receiver, owner, args }: Invocation): Value | undefined {
  const { name } = code;
  if (FINISHING.test(name) && !args.length) {
    if (isActivity(run, receiver)) run.finish();
    return UNKNOWN;
  }
  if (receiver?.kind === 'flags') {
    if (name === 'or' || name === 'and') return combine(name, receiver, args[0] ?? UNKNOWN);
    return name === 'inv' ? invert(receiver) : UNKNOWN;
  }
  if (isIntentMethod(name) && owner === null) {
    return receiver ? callIntentMethod(run, receiver, name, args) : callImplicitly(run, name, args);
  }
  if (HARMLESS.test(name) || LOGGER.test(owner ?? '')) return UNKNOWN;
  if (RETURNS_ARGUMENT.test(name)) return args[0];
  if (name === 'getClass' && !args.length) return ownClass(run, receiver);
  if (receiver && CLASS_NAME.test(name) && isClass(receiver)) return receiver;
  const context = args.length ? undefined : contextFromGetter(name);
  if (context) return context;
  const prefix = receiver?.kind === 'name' ? receiver.name : null;
  return receiver && prefix === null ? undefined : makeIntent(run, code, prefix, args);
}

export function isClass(value: Value): boolean {
  if (value.kind !== 'object') return false;
  return /Class$/.test(value.type ?? '') || value.cells.every(({ origin }) => origin.kind.endsWith('class'));
}

/** `javaClass` or `getClass()`. */
export function ownClass(run: Run, receiver: Value | null): Value {
  const { owner, isStatic } = run.member;
  const isOwn = receiver
    ? receiver.kind === 'context' && receiver.context.kind === 'this' && receiver.context.classes[0] === owner?.name
    : !isStatic && run.receivers.every(({ kind }) => kind === 'foreign');
  return isOwn ? run.create({ kind: 'own-class' }) : UNKNOWN;
}

function receiverFact(run: Run, { code, receiver, owner }: Invocation): CallReceiver {
  if (!receiver) return run.variable(code.name) ? { kind: 'value' } : { kind: 'implicit' };
  if (receiver.kind === 'context' && receiver.context.kind === 'this') {
    const [name] = receiver.context.classes;
    const isSuper = code.receiver?.kind === 'this' && code.receiver.isSuper;
    return name === undefined || isSuper ? { kind: 'value' } : { kind: 'type', name };
  }
  const name = owner?.replace(/\.(?:Companion|INSTANCE)$/, '') ?? typeOf(run, receiver);
  return name === null ? { kind: 'value' } : { kind: 'type', name };
}

/** A call to the app's own code or a library's: perhaps a factory or a helper, and free to change any intent. */
function unknownCall(run: Run, invocation: Invocation): Value {
  const { code, receiver, args } = invocation;
  const call: Call = {
    receiver: receiverFact(run, invocation),
    subject: receiver?.kind === 'object' && isHelperInput(run, receiver) ? run.state.variantsOf(receiver) : [],
    name: code.name,
    args: args.map((value, index) => ({ name: code.args[index]?.name ?? null, value: run.state.variantsOf(value) })),
    typeArgs: code.typeArgs,
  };
  const isConstructor = /^[A-Z]/.test(code.name);
  const handed = receiver && call.receiver.kind === 'value' ? [receiver, ...args] : args;
  const mayHelp = code.typeArgs.length > 0 || handed.some((value) => isHelperInput(run, value));
  if (mayHelp && !isConstructor) run.addCall(call);

  for (const value of args) run.escape(value);
  if (receiver) run.escape(receiver);
  // A bare call inside `apply` may be to an extension of Intent, unless it only supplies an argument.
  else if (!run.isInArguments && !isConstructor) for (const value of implicitObjects(run)) run.escape(value);

  const origin: Origin = isConstructor ? { kind: 'unknown' } : { kind: 'call', call };
  return run.create(origin, isConstructor && !receiver ? code.name : null);
}

function isHelperInput(run: Run, value: Value): boolean {
  if (value.kind !== 'object') return looksLikeContext(run, value);
  if (value.type === 'Intent' || isClass(value) || looksLikeContext(run, value)) return true;
  return value.cells.some(({ origin }) => origin.kind === 'call' && origin.call.name.includes('Intent'));
}
