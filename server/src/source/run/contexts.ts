import { APPLICATION, simpleName } from '../facts';
import type { CallerKind, Start } from '../start';
import { implicitValues } from './env';
import type { Run } from './run';
import { INTENT, casesOf, soleCase, unknown, type Thing, type Value } from './values';

const ACTIVITY = 'android.app.Activity';
/** Bases of inner classes that are known to have no `startActivity` of their own. */
const PLAIN_BASE = /^(?:Handler|Thread|Binder|AsyncTask|TimerTask|CountDownTimer|Stub|\w*(?:Callback|Listener))$/;

export function kindOf(run: Run, whole: Value): CallerKind {
  const value = soleCase(whole);
  return value.kind === 'thing' && value.type !== null ? run.program.classes.kindOf(value.type) : 'other';
}

/** What a start is made on. An error rests on 'non-activity', so any doubt makes that 'unknown'. */
export function contextOf(run: Run, whole: Value): Start['context'] {
  if (whole.kind !== 'either' && (whole.kind !== 'thing' || whole.type === null)) return 'unknown';
  const contexts = casesOf(whole).map((value): Start['context'] => {
    if (value.kind !== 'thing' || value.type === null) return 'unknown';
    const kind = kindOf(run, value);
    if (kind === 'activity' || kind === 'fragment') return 'activity';
    // A library's `RoutingService` may be no context at all.
    const isCertain = run.program.classes.get(value.type) !== undefined || /^android\.|^Application$/.test(value.type);
    return isCertain && !value.isDoubtful && (kind === 'service' || kind === 'application')
      ? 'non-activity'
      : 'unknown';
  });
  return new Set(contexts).size === 1 ? (contexts[0] ?? 'unknown') : 'unknown';
}

/** The context that a getter such as `requireActivity` returns, given what it is called on. */
export function contextFrom(run: Run, getter: string, receiver: () => Value): Value | undefined {
  switch (getter) {
    case 'getApplicationContext':
    case 'getReactApplicationContext':
    case 'getApplication':
      return unknown(APPLICATION);
    case 'getActivity':
    case 'requireActivity':
      return unknown(ACTIVITY);
    case 'getContext':
    case 'requireContext':
      return unknown(kindOf(run, receiver()) === 'fragment' ? ACTIVITY : 'Context');
    case 'getBaseContext':
      return unknown(contextOf(run, receiver()) === 'non-activity' ? APPLICATION : 'Context');
    default:
      return undefined;
  }
}

/** The context that a static name stands for: Compose's, or the one instance of the app's Application. */
export function contextNamed(run: Run, owner: string, member: string): Value | undefined {
  if (/\bLocal(?:Context|Activity)$/.test(owner)) return member === 'current' ? unknown(ACTIVITY) : undefined;
  if (!/^(?:get)?(?:instance|app|context|appContext|)$/i.test(member)) return undefined;
  const type = run.typeNamed(owner) ?? '';
  const { classes } = run.program;
  return classes.get(type) && classes.kindOf(type) === 'application' ? unknown(type) : undefined;
}

/** The objects whose members are in scope, innermost first: `this`, and those of the classes around it. */
export function enclosingThings(run: Run): Thing[] {
  const { self, known } = run.env;
  if (!self) return [];
  const enclosing = run.program.classes.enclosing(known.owner);
  if (enclosing.length < 2) return [self];
  return [self, ...enclosing.slice(1).map((type): Thing => ({ kind: 'thing', type, isSelf: true }))];
}

/** The same, after the receivers of `apply` and its like. */
export function holdersInScope(run: Run): Value[] {
  const things = enclosingThings(run);
  return run.env.receivers.length ? implicitValues(run.env).map(soleCase).concat(things) : things;
}

export function thisValue(run: Run, label: string | null): Value {
  const { receivers, self, known } = run.env;
  if (label !== null) {
    const labelled = receivers.find((receiver) => receiver.kind === 'value' && receiver.label === label);
    if (labelled?.kind === 'value') return labelled.value;
    const index = run.program.classes.enclosing(known.owner).findIndex((name) => simpleName(name) === label);
    return enclosingThings(run)[index] ?? unknown();
  }
  const innermost = receivers.find((receiver) => receiver.kind !== 'foreign');
  if (innermost) return innermost.kind === 'value' ? innermost.value : unknown();
  if (!self) return unknown();
  return receivers.length ? { ...self, isDoubtful: true } : self;
}

function isContext(run: Run, value: Value): boolean {
  return value.kind === 'thing' && (kindOf(run, value) !== 'other' || /Context$/.test(value.type ?? ''));
}

/** What a call with no receiver, such as a bare `startActivity(…)`, is made on. */
export function implicitContext(run: Run): Value {
  let isDoubtful = false;
  for (const receiver of run.env.receivers) {
    const value = receiver.kind === 'value' ? soleCase(receiver.value) : undefined;
    if (receiver.kind === 'anonymous') {
      if (receiver.mayBeContext) return unknown();
    } else if (value?.kind === 'thing' && isContext(run, value)) return isDoubtful ? { ...value, isDoubtful } : value;
    else if (value?.kind !== 'thing' || value.type !== INTENT) isDoubtful = true;
  }
  const { classes } = run.program;
  for (const thing of enclosingThings(run)) {
    const kind = kindOf(run, thing);
    if (kind !== 'other' && kind !== 'receiver') return isDoubtful ? { ...thing, isDoubtful } : thing;
    const root = classes.lineage(thing.type ?? '').at(-1) ?? '';
    isDoubtful ||= kind !== 'receiver' && !classes.get(root) && !PLAIN_BASE.test(simpleName(root));
  }
  return unknown();
}
