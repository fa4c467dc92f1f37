import type { Span } from '../../text/span';
import { kindOf } from './contexts';
import type { Run } from './run';
import { casesOf, keyOf, unknown, type Given, type Thing, type Value } from './values';

// What a screen does with the intent that it was handed.

const EXTRA_GETTER = /^(?:get\w+Extra(?:Compat)?|hasExtra)$/;
const BUNDLE_GETTER = /^(?:get(?!Query|Path|Last|Item|Host|Scheme|Uri)\w*|containsKey)$/;
const DATA_GETTER = /^get(?:Data|DataString|Scheme|ClipData|Type)$/;
const EXTRAS: Given = { kind: 'given', what: 'payload' };

/** What `getIntent()` gives, if it is called on an activity. */
export function ownIntentOf(run: Run, context: Value): Value | undefined {
  return kindOf(run, context) === 'activity' ? run.state.valueOf(run.ownIntent) : undefined;
}

export function setOwnIntent(run: Run, context: Value, intent: Value, span: Span): boolean {
  if (kindOf(run, context) !== 'activity') return false;
  if (incomingIn(intent)?.incoming === 'new') run.note('keeps-new-intent', span);
  run.state.assign(run.ownIntent, intent);
  return true;
}

export function incomingIn(value: Value): Thing | undefined {
  if (value.kind !== 'either') return value.kind === 'thing' && value.incoming ? value : undefined;
  const things = casesOf(value).filter((each) => each.kind === 'thing');
  return things.find(({ incoming }) => incoming === 'new') ?? things.find(({ incoming }) => incoming);
}

function noteRead(run: Run, intent: Thing, span: Span, key?: string): void {
  run.note(intent.incoming === 'new' ? 'reads-new-intent' : 'reads-intent', span, { key });
}

/** Code that is out of view may read an intent that it is handed. */
export function handOn(run: Run, value: Value, span: Span): void {
  const intent = incomingIn(value);
  if (intent) noteRead(run, intent, span);
}

export function isPayload(value: Value | undefined): boolean {
  return !!value && casesOf(value).some((each) => each.kind === 'given' && each.what === 'payload');
}

/** Calls a getter of the incoming intent; undefined for any other method. */
export function readIncoming(
  run: Run,
  intent: Thing,
  name: string,
  args: readonly Value[],
  span: Span,
): Value | undefined {
  if (name === 'getAction') {
    run.note('checks-action', span);
    return { kind: 'given', what: 'action' };
  }
  if (EXTRA_GETTER.test(name)) {
    const key = keyOf(args[0]);
    noteRead(run, intent, span, key);
    return { ...EXTRAS, key, absent: args[1]?.kind === 'class' ? undefined : args[1] };
  }
  if (name !== 'getExtras' && !DATA_GETTER.test(name)) return undefined;
  noteRead(run, intent, span);
  return { ...EXTRAS };
}

/** A call on something that the intent brought. A getter of its bundle reads one more extra. */
export function callOnGiven(run: Run, given: Given, name: string, args: readonly Value[], span: Span): Value {
  const [first, second] = args;
  const isKey = first?.kind === 'text' || first?.kind === 'name';
  if (given.what !== 'payload' || given.key !== undefined || !isKey || !BUNDLE_GETTER.test(name)) return derive(given);
  const key = keyOf(first);
  run.note(run.when === 'new-intent' ? 'reads-new-intent' : 'reads-intent', span, { key });
  return { ...EXTRAS, key, absent: second?.kind === 'class' ? undefined : second };
}

/** A part of a payload is there only if the payload is. */
export function derive(given: Given): Value {
  return given.what === 'payload' && !given.absent ? { ...given } : unknown();
}
