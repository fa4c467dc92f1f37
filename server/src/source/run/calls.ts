import type { CallCode } from '../code';
import { qualify } from '../facts';
import type { KnownFunction } from '../link/functions';
import type { Start } from '../start';
import { callback, closureOf, inline } from './closures';
import { predicate, testPresence } from './conditions';
import { contextNamed, holdersInScope, implicitContext, thisValue } from './contexts';
import { implicitValues, variableIn } from './env';
import { combine, invert } from './flags';
import { branch, loop, tryCatch } from './flow';
import { callIntentMethod, implicitIntent, isTelling, launchIntent, makeIntent } from './intents';
import { construct, fitting, invokeAny } from './invoke';
import { classNamed, classOf, getFromContext, ofClass } from './names';
import { callOnGiven, handOn, incomingIn, ownIntentOf } from './own-intent';
import type { Inputs, Invocation, Run } from './run';
import { usePending } from './sending';
import { startCall } from './starts';
import type { Arrival } from './state';
import { NONE, casesOf, soleCase, unknown, type Closure, type Thing, type Value } from './values';
import { windowCall } from './window';

/** These give their lambda no receiver that could start an activity. */
const PLAIN_LAMBDA =
  /^(?:post(?:Delayed)?|launch|async|withContext|runOnUiThread|collect|observe|execute|thread|Thread|Runnable|(?:set|add)\w+Listener)$/;
const MOMENTS: [RegExp, Start['when']][] = [
  [/^(?:addCallback|(?:Predictive)?BackHandler|setNavigationOnClickListener|registerOnBackInvokedCallback)$/, 'back'],
  [/^(?:register|rememberLauncher)ForActivityResult$/, 'result'],
  [/^addOnNewIntentListener$/, 'new-intent'],
];
/** These only look at an intent. */
const HARMLESS = /^(?:resolveActivity|queryIntentActivities|println|(?:Log|Timber|Logger)\.\w+)$/;
const RETURNS_ARGUMENT = /^(?:requireNotNull|checkNotNull|(?:Objects\.)?requireNonNull|Consumer|Class\.forName)$/;
const READS_OWN_INTENT = /^(?:navArgs|(?:ShareCompat\.)?IntentReader(?:\.from)?)$/;
const MAKES_LIST = /^(?:arrayOf|listOf|bundleOf|Arrays\.asList|List\.of)$/;

/** Makes a call, and gives each way out of it. */
export function callOutcomes(run: Run, code: CallCode): Arrival[] {
  const written = code.receiver && run.evaluate(code.receiver);
  const receiver = written && soleCase(written);
  const isStatic = receiver?.kind === 'name' && /(?:^|\.)[A-Z]\w*$/.test(receiver.name);
  const full = isStatic
    ? `${receiver.name}.${code.name}`
    : (!receiver && run.env.known.file.imports.get(code.name)) || code.name;
  const callee = full.replace(/^(?:[a-z]\w*\.)+/, '');
  const call: Invocation = { code, receiver, args: evaluateArguments(run, code), isStatic, callee };
  const value = lambdaCall(run, call, written) ?? (isOwnStart(run, call) ? undefined : platformCall(run, call));
  const arrivals = value ? undefined : appCall(run, call);
  if (arrivals) return arrivals;
  const result = value ?? unknownCall(run, call);
  return [{ state: run.state, value: result }];
}

function evaluateArguments(run: Run, code: CallCode): Value[] {
  const wasInArguments = run.isInArguments;
  run.isInArguments = true;
  const args = code.args.map(({ value }) =>
    value.kind === 'lambda' ? closureOf(run, value, code.name) : run.evaluate(value),
  );
  run.isInArguments = wasInArguments;
  return args;
}

/** Calls a lambda that is held in a variable, or one that Kotlin's library runs in place. */
function lambdaCall(run: Run, { code, receiver, args }: Invocation, written: Value | null): Value | undefined {
  const variable = variableIn(run.env, code.name);
  const held = variable ? soleCase(run.read(variable)) : /^(?:invoke|run|accept)$/.test(code.name) ? receiver : null;
  if (held?.kind === 'closure' && (!variable || !receiver || held.takesReceiver)) {
    if (!held.takesReceiver) return inline(run, held, args);
    return variable && receiver
      ? inline(run, held, args, receiver)
      : inline(run, held, args.slice(1), args[0] ?? thisValue(run, null));
  }
  const lambda = args.at(-1);
  if (lambda?.kind !== 'closure' || !lambda.code.isKotlinLiteral) return undefined;
  switch (code.name) {
    case 'apply':
    case 'also':
    case 'let':
    case 'run':
    case 'with':
      return scopeFunction(run, code, lambda, (code.name === 'with' ? args[0] : written) ?? null);
    case 'lazy':
    case 'remember':
    case 'synchronized':
    case 'runBlocking':
      return inline(run, lambda, []);
    case 'runCatching':
      tryCatch(run, () => inline(run, lambda, []), [{ kind: 'null' }], true);
      return unknown();
    case 'forEach':
      return loop(run, () => inline(run, lambda, [unknown()]));
    default:
      return undefined;
  }
}

function scopeFunction(run: Run, code: CallCode, lambda: Closure, written: Value | null): Value {
  const subject = written ?? implicitValues(run.env)[0] ?? null;
  const body = (): Value => {
    const present = subject && soleCase(subject);
    const takesArgument = code.name === 'let' || code.name === 'also';
    const result = takesArgument
      ? inline(run, lambda, [present ?? thisValue(run, null)])
      : inline(run, lambda, [], present);
    return code.name === 'apply' || code.name === 'also' ? (present ?? thisValue(run, null)) : result;
  };
  lambda.hasRun = true;
  return code.isSafe && subject ? branch(run, testPresence(run, subject), body, () => NONE) : body();
}

/** Whether a call that looks like the platform's is to a helper of the app with the same name. */
function isOwnStart(run: Run, call: Invocation): boolean {
  if (!/^(?:startActivit|launch(?:Url)?$)/.test(call.code.name)) return false;
  const [known] = targetsOf(run, call)?.candidates ?? [];
  if (!known || run.program.overrides.isOverride(known)) return false;
  // What stands behind an interface may start the intent with any flags.
  if (!known.fact.body) {
    for (const value of call.args) run.escape(value);
    return false;
  }
  // A member wins over an extension of the same shape.
  const [first, second] = known.fact.parameters;
  return (
    known.fact.extended === null ||
    first?.type !== 'Intent' ||
    call.code.name !== 'startActivity' ||
    (call.args.length > 1 && second?.type !== 'Bundle')
  );
}

function platformCall(run: Run, call: Invocation): Value | undefined {
  const { code, receiver, args, isStatic, callee } = call;
  const { name } = code;
  const [first] = args;
  const builder = receiver ? undefined : implicitValues(run.env).map(soleCase).find(isBuilder);
  const known = startCall(run, builder ? { ...call, receiver: builder } : call) ?? windowCall(run, call);
  if (known) return known;
  if (receiver && /^(?:or|and|inv)$/.test(name))
    return name === 'inv' ? invert(receiver) : combine(name === 'or' ? 'or' : 'and', receiver, first ?? NONE);
  const answer = predicate(run, name, receiver && !isStatic ? [receiver, ...args] : args);
  if (answer) return answer;
  if (receiver?.kind === 'given') return hasLambda(args) ? undefined : callOnGiven(run, receiver, name, args, code);
  if (receiver?.kind === 'class') return ofClass(receiver, /^get(?:Canonical)?Name$/.test(name));
  if (receiver?.kind === 'list' && /^to(?:Typed)?Array$/.test(name)) return receiver;
  const intent = receiver
    ? !isStatic && (run.isIntent(receiver) || isTelling(name))
      ? receiver
      : undefined
    : implicitIntent(run, isTelling(name));
  const result = intent && callIntentMethod(run, intent, name, args, code);
  if (result) return result;
  if (callee.startsWith('IntentCompat.get') && first) return callIntentMethod(run, first, name, args.slice(1), code);
  if (HARMLESS.test(callee)) return unknown();
  if (RETURNS_ARGUMENT.test(callee)) return first;
  if (MAKES_LIST.test(callee)) return { kind: 'list', items: args };
  if (/^get(?:Leanback)?LaunchIntentForPackage$/.test(name)) return launchIntent(run, first, code);
  if (READS_OWN_INTENT.test(callee)) handOn(run, ownIntentOf(run, implicitContext(run)) ?? NONE, code);
  if (!args.length && !isStatic && name === 'getClass') return classOf(run, receiver ?? thisValue(run, null));
  if (!args.length && isStatic && receiver?.kind === 'name')
    return contextNamed(run, receiver.name, name) ?? makeIntent(run, callee, args, code);
  const isShadowed = name === 'getIntent' && targetsOf(run, call)?.candidates.length;
  const got = args.length || isShadowed ? undefined : getFromContext(run, name, receiver, code);
  return got ?? (!receiver || receiver.kind === 'name' ? makeIntent(run, callee, args, code) : undefined);
}

function isBuilder(value: Value): boolean {
  return (
    value.kind === 'stack-builder' ||
    value.kind === 'custom-tab' ||
    (value.kind === 'thing' && /^ShortcutInfo/.test(value.type ?? ''))
  );
}

function hasLambda(args: readonly Value[]): boolean {
  return args.some(({ kind }) => kind === 'closure');
}

function namedArguments(code: CallCode, args: readonly Value[]): Inputs['args'] {
  return args.map((value, index) => ({ name: code.args[index]?.name ?? null, value }));
}

/** The app's functions that a call may reach, none if it is one that was not read; undefined for a library's. */
function targetsOf(
  run: Run,
  { code, receiver, args, isStatic }: Invocation,
): { candidates: KnownFunction[]; inputs: Inputs } | undefined {
  const { classes, functions } = run.program;
  const { known } = run.env;
  const { name } = code;
  const given = namedArguments(code, args);
  const inputs: Inputs = { self: null, subject: isStatic ? null : receiver, args: given, typeArgs: [] };
  const fits = fitting(run, inputs);
  const onType = (
    type: string | null,
    self: Thing | null,
    isExact: boolean,
    test = fits,
  ): ReturnType<typeof targetsOf> => {
    const candidates = type === null ? undefined : functions.member(type, name, test, isExact);
    return candidates && { candidates, inputs: { ...inputs, self } };
  };

  if (code.receiver?.kind === 'this' && code.receiver.isSuper)
    return onType(classes.lineage(known.owner ?? '')[1] ?? null, run.env.self, true);
  if (isStatic && receiver?.kind === 'name') {
    const type = run.typeNamed(receiver.name);
    if (!receiver.name.endsWith('Kt')) return onType(type, null, true);
    const candidates = functions.behindFacade(
      type?.includes('.') ? type : qualify(known.file.packageName, receiver.name),
      name,
    );
    // An extension takes its receiver as one more argument.
    const shifted = !candidates[0]?.fact.extended
      ? inputs
      : { ...inputs, subject: args[0] ?? null, args: given.slice(1) };
    return { candidates: candidates.filter(fitting(run, shifted)), inputs: shifted };
  }
  const isExtension = (each: KnownFunction): boolean => each.fact.extended !== null && fits(each);
  const own = receiver?.kind === 'thing' ? onType(receiver.type, receiver, !!receiver.isExact) : undefined;
  if (own) return own;
  const implicit = holdersInScope(run);
  const scopes = [...implicit, ...classes.enclosing(known.owner).map((type) => unknown(type))];
  for (const holder of scopes) {
    const found =
      holder.kind === 'thing'
        ? onType(holder.type, holder, !!holder.isExact, receiver ? isExtension : fits)
        : undefined;
    if (found && (!receiver || found.candidates.length))
      return { ...found, inputs: { ...found.inputs, subject: receiver ?? implicit[0] ?? null } };
  }
  if (receiver) {
    const candidates = functions.global(known, name, isExtension);
    return candidates.length ? { candidates, inputs } : undefined;
  }
  for (const subject of [...implicit, null]) {
    const candidates = functions.global(known, name, fitting(run, { subject, args: given }));
    if (candidates.length) return { candidates, inputs: { ...inputs, subject } };
  }
  return undefined;
}

function appCall(run: Run, call: Invocation): Arrival[] | undefined {
  const { name } = call.code;
  const found = run.program.functions.has(run.env.known, name) ? targetsOf(run, call) : undefined;
  if (!found?.candidates.length) return undefined;
  const typeArgs = call.code.typeArgs.map((type) => classNamed(run, type));
  const frame = run.active.length;
  run.callSites[frame] = run.place(call.code);
  const arrivals = invokeAny(run, found.candidates, { ...found.inputs, typeArgs });
  run.callSites[frame] = undefined;
  return arrivals;
}

/** A call to code that is out of view, which may change any intent, read it, and keep any lambda for later. */
function unknownCall(run: Run, call: Invocation): Value {
  const { code, receiver, args, callee } = call;
  const isConstructor = /^[A-Z]/.test(code.name);
  const written = receiver?.kind === 'name' ? `${receiver.name}.${code.name}` : code.name;
  const type = isConstructor ? (run.typeNamed(written) ?? written) : null;
  const built =
    type !== null && run.program.classes.get(type) ? construct(run, type, namedArguments(code, args)) : undefined;
  usePending(/Action\.Builder$/.test(callee) ? 'Action.Builder' : code.name, receiver ? [receiver, ...args] : args);
  const when = (): Start['when'] => MOMENTS.find(([pattern]) => pattern.test(code.name))?.[1] ?? 'later';
  const isToSuper = code.receiver?.kind === 'this' && code.receiver.isSuper;
  for (const value of args.some(({ kind }) => kind === 'either') ? args.flatMap(casesOf) : args) {
    if (value.kind === 'closure') callback(run, value, when(), !PLAIN_LAMBDA.test(code.name));
    else if (!built) run.escape(value);
    if (!isToSuper) handOn(run, value, code);
  }
  if (!code.receiver) for (const each of code.typeArgs) classNamed(run, each);
  // A bare call inside `apply` may be to an extension of Intent, unless it only supplies an argument.
  const mayExtend =
    !receiver &&
    !run.isInArguments &&
    !isConstructor &&
    run.env.receivers.some(({ kind }) => kind === 'value') &&
    !targetsOf(run, call);
  for (const value of receiver ? [receiver] : mayExtend ? implicitValues(run.env) : []) {
    run.escape(value);
    if (incomingIn(value)) handOn(run, value, code);
  }
  if (built) return built;
  // A builder's setters return it.
  if (receiver?.kind === 'thing' && isBuilder(receiver) && code.name !== 'build') return receiver;
  return unknown(/^ShortcutInfo(?:Compat)?\.Builder$/.test(callee) ? callee : type);
}
