import type { Span } from '../../text/span';
import type { ClassCode, Code } from '../code';
import { isKotlin } from '../facts';
import type { KnownField } from '../link/fields';
import { platformConstant } from './constants';
import { contextFrom, contextNamed, holdersInScope, implicitContext, thisValue } from './contexts';
import { fieldVariable, withType } from './declared-types';
import { implicitValues, variableIn } from './env';
import type { Naming } from './events';
import { arrive } from './flow';
import { callIntentMethod, implicitIntent } from './intents';
import { invoke } from './invoke';
import { derive, handOn, ownIntentOf, setOwnIntent } from './own-intent';
import type { Run } from './run';
import { usePending } from './sending';
import { casesOf, mapValue, soleCase, unknown, type Thing, type Value } from './values';

const INTENT_PROPERTY = /^(?:flags|component|action|data|dataString|extras|type|categories|clipData|scheme)$/;
const CLASS_PROPERTY = /^(?:java|name|canonicalName|qualifiedName)$/;

function accessor(prefix: 'get' | 'set', property: string): string {
  if (!/^[a-z]/.test(property)) return '';
  return prefix + property.charAt(0).toUpperCase() + property.slice(1);
}

/** Those of `getFromContext`, by the name of their Kotlin property. */
const GETTER_OF = new Map(
  [
    'intent',
    'packageName',
    'isTaskRoot',
    'applicationContext',
    'application',
    'activity',
    'context',
    'baseContext',
  ].map((name) => [name, accessor('get', name)]),
);

function naming(run: Run, activity: string | null, span: Span): { naming?: Naming } {
  if (activity === null || /TAG$/.test(run.env.known.fact.name)) return {};
  const named: Naming = {
    activity,
    place: run.place(span),
    isStarted: false,
    frames: [...run.active],
    finish: null,
    isOutlived: false,
  };
  run.events.namings.push(named);
  run.awaitFinish(named);
  return { naming: named };
}

export function textValue(run: Run, text: string, span: Span): Value {
  const activity = text.includes('.') && !text.startsWith('.') ? run.program.classes.activityOf(text) : null;
  return { kind: 'text', text, name: null, ...naming(run, activity, span) };
}

export function classNamed(run: Run, code: ClassCode): Value {
  const given = run.env.typeArguments.get(code.name);
  if (given) return given;
  const variable = variableIn(run.env, code.name);
  if (variable) return classOf(run, run.read(variable));
  const name = run.program.classes.resolve(code.name, run.env.known);
  const target = name === null ? null : run.program.classes.activityOf(name);
  return { kind: 'class', target, ...naming(run, target, code) };
}

/** `javaClass` or `getClass()`. */
export function classOf(run: Run, value: Value): Value {
  const type = value.kind === 'thing' && value.isExact ? value.type : null;
  return { kind: 'class', target: type === null ? null : run.program.classes.activityOf(type) };
}

function fieldNamed(run: Run, name: string): { field: KnownField; holder: Thing | null } | undefined {
  const { fields, classes } = run.program;
  if (!fields.has(run.env.known, name)) return undefined;
  for (const holder of holdersInScope(run)) {
    const field = holder.kind === 'thing' && holder.type !== null ? fields.member(holder.type, name) : undefined;
    if (field && holder.kind === 'thing') return { field, holder };
  }
  for (const owner of classes.enclosing(run.env.known.owner)) {
    const field = fields.member(owner, name);
    if (field) return { field, holder: null };
  }
  const field = fields.global(name, run.env.known);
  return field && { field, holder: null };
}

function readField(run: Run, field: KnownField, holder: Thing | null, subject: Value | null = null): Value {
  const variable = fieldVariable(run, field, holder);
  const current = run.state.valueOf(variable);
  const { name, isFinal } = field.fact;
  if (current !== variable.initial || holder?.fields || !isFinal) return current;
  const code = run.program.fields.valueOf(field);
  const isConstant = /^[A-Z][A-Z\d_]+$/.test(name);
  if (!code || run.active.includes(code) || code.fact.calls.some((called) => /ForActivityResult$/.test(called))) {
    return isConstant && (variable.type === null || variable.type === 'String') ? { kind: 'name', name } : current;
  }
  const value = arrive(run, invoke(run, code, { self: holder, subject: subject ?? holder, args: [], typeArgs: [] }));
  // Any other method may have changed an intent that is kept in a field.
  if (!code.fact.calls.includes('get') && value.kind !== 'custom-tab') run.escape(value);
  if (value.kind === 'text') return { ...value, name };
  if (value.kind !== 'thing' || value.type !== null || run.state.holds(value)) return value;
  return isConstant && variable.type === null ? { kind: 'name', name } : current;
}

export function readName(run: Run, name: string, span: Span): Value {
  const variable = variableIn(run.env, name);
  if (variable) return run.read(variable);
  const hasProperties = isKotlin(run.env.known.file.file);
  const intent = hasProperties && INTENT_PROPERTY.test(name) ? implicitIntent(run) : undefined;
  if (intent) return callIntentMethod(run, intent, accessor('get', name), [], span) ?? unknown();
  const found = fieldNamed(run, name);
  if (found) return readField(run, found.field, found.holder, implicitValues(run.env)[0] ?? null);
  if (name === 'javaClass') return classOf(run, thisValue(run, null));
  const builtIn = hasProperties ? readProperty(run, name, null, span) : undefined;
  const tab = name === 'intent' ? implicitValues(run.env).find((value) => value.kind === 'custom-tab') : undefined;
  const written = run.env.known.file.imports.get(name) ?? name;
  return tab?.intent ?? builtIn ?? platformConstant(run, written, span) ?? { kind: 'name', name };
}

function readProperty(run: Run, name: string, receiver: Value | null, span: Span): Value | undefined {
  const getter = GETTER_OF.get(name);
  return getter === undefined ? undefined : getFromContext(run, getter, receiver, span);
}

/** The platform's getters that matter, on a receiver or on the implicit one. */
export function getFromContext(run: Run, getter: string, receiver: Value | null, span: Span): Value | undefined {
  const context = (): Value => receiver ?? implicitContext(run);
  if (getter === 'getIntent') return ownIntentOf(run, context());
  if (getter === 'getPackageName') return isOtherPackage(receiver) ? undefined : { kind: 'given', what: 'package' };
  if (getter !== 'getIsTaskRoot' && getter !== 'isTaskRoot') return contextFrom(run, getter, context);
  run.note('consults-task-root', span);
  return { kind: 'given', what: 'task-root' };
}

/** A `packageName` that is not a context's, such as a ResolveInfo's. */
function isOtherPackage(receiver: Value | null): boolean {
  if (!receiver) return false;
  if (receiver.kind === 'name') return !/context$/i.test(receiver.name);
  return (
    receiver.kind !== 'thing' ||
    !(receiver.isSelf || /(?:Context|Activity|Application|App|Service)$/.test(receiver.type ?? ''))
  );
}

export function readMember(run: Run, whole: Value, name: string, span: Span): Value {
  const object = soleCase(whole);
  const hasProperties = isKotlin(run.env.known.file.file);
  if (hasProperties && INTENT_PROPERTY.test(name) && (name === 'flags' || run.isIntent(object))) {
    return callIntentMethod(run, object, accessor('get', name), [], span) ?? unknown();
  }
  return mapValue(object, (value) => {
    if (name === 'javaClass' || name === 'class') return classOf(run, value);
    if (value.kind === 'class') return ofClass(value, CLASS_PROPERTY.test(name));
    if (value.kind === 'custom-tab') return name === 'intent' ? value.intent : unknown();
    if (value.kind === 'given') return derive(value);
    if (value.kind === 'pending') usePending(accessor('get', name), [value]);
    if (value.kind === 'name' && /(?:^|\.)[A-Z]\w*$/.test(value.name)) return readStatic(run, value.name, name, span);
    const holder = value.kind === 'thing' ? value : null;
    const field = holder?.type ? run.program.fields.member(holder.type, name) : undefined;
    if (field) return readField(run, field, holder);
    const builtIn = hasProperties ? readProperty(run, name, value, span) : undefined;
    if (builtIn) return builtIn;
    if (value.kind === 'name') {
      const dotted = `${value.name}.${name}`;
      return platformConstant(run, dotted, span) ?? { kind: 'name', name: dotted };
    }
    const extension = hasProperties ? run.program.fields.global(name, run.env.known) : undefined;
    if (extension && run.program.fields.valueOf(extension)?.fact.extended)
      return readField(run, extension, null, value);
    handOn(run, value, span);
    return unknown();
  });
}

/** A class's name stands for the class; anything else about it opens no screen. */
export function ofClass(value: Value & { kind: 'class' }, isName: boolean): Value {
  if (!isName && value.naming) value.naming.isStarted = true;
  return isName ? value : unknown();
}

function readStatic(run: Run, owner: string, name: string, span: Span): Value {
  if (name === 'Companion' || name === 'INSTANCE') return { kind: 'name', name: owner };
  const field = run.program.fields.member(run.typeNamed(owner) ?? owner, name);
  const dotted = `${owner}.${name}`;
  const known =
    contextNamed(run, owner, name) ?? (field ? readField(run, field, null) : platformConstant(run, dotted, span));
  return known && known.kind !== 'name' ? known : { kind: 'name', name: dotted };
}

export function assign(run: Run, target: Code, value: Value): Value {
  if (target.kind !== 'name' && target.kind !== 'member') {
    run.evaluate(target);
    run.escape(value);
    return value;
  }
  const { name } = target;
  const local = target.kind === 'name' ? variableIn(run.env, name) : undefined;
  if (local) {
    run.write(local, withType(run, value, local.type));
    return value;
  }
  const object = target.kind === 'member' ? soleCase(run.evaluate(target.object)) : null;
  if (INTENT_PROPERTY.test(name) && isKotlin(run.env.known.file.file)) {
    const intent = object ?? implicitIntent(run, name === 'flags');
    const isSetter = intent && (name === 'flags' || name === 'component' || run.isIntent(intent));
    if (isSetter && callIntentMethod(run, intent, accessor('set', name), [value], target)) return value;
  }
  usePending(accessor('set', name), [value]);
  const holder = object?.kind === 'thing' ? object : null;
  const field = holder?.type ? run.program.fields.member(holder.type, name) : undefined;
  const found = object ? field && { field, holder } : fieldNamed(run, name);
  if (!found && name === 'intent' && setOwnIntent(run, object ?? implicitContext(run), value, target)) return value;
  for (const each of casesOf(value)) handOn(run, each, target);
  if (found) run.state.assign(fieldVariable(run, found.field, found.holder), value);
  else if (!object && run.isIntent(value)) run.declare(name, null, value);
  else run.escape(value);
  return value;
}
