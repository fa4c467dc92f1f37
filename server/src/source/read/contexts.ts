import { simpleName, type ContextFact } from '../facts';
import type { Run } from './run';
import type { ClassOutline } from './syntax';
import { UNKNOWN, type Value } from './values';

const GETTERS = new Map<string, ContextFact>([
  ['getApplicationContext', { kind: 'non-activity' }],
  ['getApplication', { kind: 'non-activity' }],
  ['getActivity', { kind: 'activity' }],
  ['requireActivity', { kind: 'activity' }],
  ['getContext', { kind: 'unknown' }],
  ['requireContext', { kind: 'unknown' }],
]);

export function contextValue(context: ContextFact): Value {
  return { kind: 'context', context };
}

/** The context that a getter such as `requireActivity()` returns. */
export function contextFromGetter(name: string): Value | undefined {
  const context = GETTERS.get(name);
  return context && contextValue(context);
}

/** The same for Kotlin's property form, such as `applicationContext`. */
export function contextFromProperty(run: Run, name: string): Value | undefined {
  return run.scope.isKotlin ? contextFromGetter(`get${name.charAt(0).toUpperCase()}${name.slice(1)}`) : undefined;
}

function enclosingClasses(run: Run): string[] {
  const names: string[] = [];
  let owner: ClassOutline | null = run.member.isStatic ? null : run.member.owner;
  for (; owner; owner = owner.outer) names.push(owner.name);
  return names;
}

export function thisValue(run: Run, label: string | null): Value {
  const classes = enclosingClasses(run);
  if (label !== null) {
    const labelled = run.receivers.findLast((receiver) => receiver.kind === 'value' && receiver.label === label);
    if (labelled?.kind === 'value') return labelled.value;
    const named = classes.find((name) => simpleName(name) === label);
    return named === undefined ? UNKNOWN : contextValue({ kind: 'this', classes: [named], isSure: true });
  }
  const innermost = run.receivers.findLast((receiver) => receiver.kind !== 'foreign');
  if (innermost) return innermost.kind === 'value' ? innermost.value : UNKNOWN;
  return contextValue({ kind: 'this', classes: classes.slice(0, 1), isSure: run.receivers.length === 0 });
}

export function typeOf(run: Run, value: Value): string | null {
  if (value.kind === 'name') return run.fieldType(value.name) ?? null;
  if (value.kind === 'context') return value.context.kind === 'typed' ? value.context.type : null;
  return value.kind === 'object' ? value.type : null;
}

export function contextOf(run: Run, value: Value): ContextFact {
  if (value.kind === 'context') return value.context;
  const type = typeOf(run, value);
  return type === null ? { kind: 'unknown' } : { kind: 'typed', type };
}

export function looksLikeContext(run: Run, value: Value): boolean {
  if (value.kind === 'context') return true;
  if (value.kind === 'name') return /(?:context|activity|ctx)$/i.test(value.name);
  return /(?:Context|Activity|Fragment)$/.test(typeOf(run, value) ?? '');
}

/** What a call with no receiver, such as a bare `startActivity(…)`, is made on. */
export function implicitContext(run: Run): ContextFact {
  let isSure = true;
  for (const receiver of run.receivers.toReversed()) {
    if (receiver.kind === 'anonymous') {
      if (receiver.mayBeContext) return { kind: 'unknown' };
    } else if (receiver.kind === 'value' && looksLikeContext(run, receiver.value)) {
      return isSure ? contextOf(run, receiver.value) : { kind: 'unknown' };
    } else if (receiver.kind === 'foreign' || typeOf(run, receiver.value) !== 'Intent') {
      isSure = false;
    }
  }
  return { kind: 'this', classes: enclosingClasses(run), isSure };
}

/** Whether `finish()` on this receiver ends an activity, rather than an action mode or a stream. */
export function isActivity(run: Run, receiver: Value | null): boolean {
  const context = receiver ? contextOf(run, receiver) : implicitContext(run);
  if (context.kind === 'typed') return context.type.endsWith('Activity');
  if (context.kind !== 'this') return context.kind === 'activity';
  const innermost = run.receivers.findLast((each) => each.kind === 'value');
  return receiver !== null || !innermost || !/mode/i.test(innermost.value.kind === 'name' ? innermost.value.name : '');
}
