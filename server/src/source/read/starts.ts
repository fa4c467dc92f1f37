import { simpleName, type Call, type ContextFact, type StartFact, type Variant } from '../facts';
import { contextOf, implicitContext, typeOf } from './contexts';
import type { Run } from './run';
import { dottedName, type CallCode, type Code } from './syntax';
import { UNKNOWN, UNKNOWN_VARIANT, cellsOf, variantOf, withoutFlags, type Value } from './values';

const RESULT_LAUNCHER = /\b(?:Managed)?ActivityResultLauncher$/;

/** A call whose receiver and arguments have been evaluated. */
export interface Invocation {
  code: CallCode;
  receiver: Value | null;
  /** The receiver's name, if it is written like a class. */
  owner: string | null;
  args: Value[];
}

/** Records the call if it starts an activity, and says whether it does. */
export function recordStart(run: Run, call: Invocation): boolean {
  switch (call.code.name) {
    case 'startActivity':
    case 'startActivityForResult':
      return recordDirect(run, call);
    case 'getActivity':
      return recordPending(run, call);
    case 'launch':
      return recordLaunch(run, call);
    default:
      return false;
  }
}

function add(run: Run, call: Invocation, via: StartFact['via'], context: ContextFact, intent: Value): true {
  run.addStart({ span: call.code.span, via, context, intent: variantsToStart(run, intent), needsProof: false }, intent);
  return true;
}

function variantsToStart(run: Run, intent: Value): Variant[] {
  const variants = run.state.variantsOf(intent);
  return variants.length ? variants : [UNKNOWN_VARIANT];
}

function mayBeIntent(run: Run, value: Value): boolean {
  if (value.kind !== 'object') return value.kind === 'name' || value.kind === 'unknown';
  const type = typeOf(run, value);
  return type === null ? cellsOf(value).every(({ origin }) => origin.kind !== 'class') : simpleName(type) === 'Intent';
}

/** A negative request code asks for no result. */
function mayBeNegative(run: Run, code: Code | undefined): boolean {
  if (code?.kind === 'block') return mayBeNegative(run, code.parts.at(-1));
  if (code?.kind === 'branch') return code.arms.some((arm) => mayBeNegative(run, arm));
  if (code?.kind === 'number') return code.value < 0;
  return (code?.kind === 'name' || code?.kind === 'member') && run.scope.isNegativeConstant(code.name);
}

function recordDirect(run: Run, call: Invocation): boolean {
  const { code, receiver, owner, args } = call;
  const isForResult = code.name === 'startActivityForResult';
  const compatOwner = receiver ? owner : run.scope.imports.get(code.name);
  const isCompat = /\b(?:Activity|Context)Compat\b/.test(compatOwner ?? '') && (!!receiver || args.length > 2);
  // Any other class's, or any other shape, is the app's own helper of the same name.
  if (!isCompat && (owner !== null || args.length > (isForResult ? 3 : 2))) return false;
  const index = isCompat ? 1 : 0;
  const intent = args[index];
  if (!intent || !mayBeIntent(run, intent)) return false;
  // An override passes on starts that are counted where they are made.
  const isToSuper = code.receiver?.kind === 'this' && code.receiver.isSuper;
  if (isToSuper && run.member.name.startsWith('startActivity')) return true;
  const on = isCompat ? args[0] : receiver;
  const via = isForResult && !mayBeNegative(run, code.args[index + 1]?.value) ? 'for-result' : 'start';
  return add(run, call, via, on ? contextOf(run, on) : implicitContext(run), intent);
}

function recordPending(run: Run, call: Invocation): boolean {
  const owner = call.receiver ? call.owner : run.scope.imports.get('getActivity');
  const named = call.code.args.findIndex(({ name }) => name === 'intent');
  const intent = call.args[named < 0 ? 2 : named];
  if (!intent || !/\bPendingIntent(?:Compat)?\b/.test(owner ?? '')) return false;
  // The system makes this start, so the context that it was built with says nothing.
  return add(run, call, 'pending-intent', { kind: 'unknown' }, intent);
}

function recordLaunch(run: Run, call: Invocation): boolean {
  const { code, receiver, owner, args } = call;
  if (!code.receiver || !receiver || owner !== null) return false;
  const type = typeOf(run, receiver);
  if (type !== null && !RESULT_LAUNCHER.test(type)) return false;
  const [input = UNKNOWN] = args;
  const written = code.receiver.kind === 'member' ? code.receiver.name : dottedName(code.receiver);
  const contract = run.scope.contracts.get(written ?? '');
  if (contract?.endsWith('StartActivityForResult')) return add(run, call, 'for-result', { kind: 'activity' }, input);
  if (!contract && (input.kind !== 'object' || !mayBeIntent(run, input))) return false;

  const given = run.state.variantsOf(input);
  const intent = contract ? intentOfContract(contract, given) : given;
  const needsProof = !!contract || typeOf(run, input) !== 'Intent';
  // A `launch` on something of unknown type may want no result, and may do anything with the flags.
  const way: Pick<StartFact, 'via' | 'context' | 'intent'> =
    contract || type !== null
      ? { via: 'for-result', context: { kind: 'activity' }, intent }
      : { via: 'start', context: { kind: 'unknown' }, intent: withoutFlags(intent) };
  run.addStart({ ...way, span: code.span, needsProof }, input);
  return true;
}

/** The app's own contract is a factory for the intent. */
function intentOfContract(contract: string, input: Variant[]): Variant[] {
  const call: Call = {
    receiver: { kind: 'type', name: contract },
    subject: [],
    name: 'createIntent',
    args: [[UNKNOWN_VARIANT], input].map((value) => ({ name: null, value })),
    typeArgs: [],
  };
  return [variantOf({ kind: 'call', call })];
}
