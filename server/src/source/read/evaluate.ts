import type { Span } from '../../text/span';
import { callImplicitly, evaluateCall, isClass, ownClass } from './calls';
import { contextFromProperty, contextValue, thisValue } from './contexts';
import { combine, currentFlags, flagsOfConstant, flagsOfNumber } from './flag-values';
import { callback, either, inScope, jump, loop, runAll, switchCases, tryCatch, withReceiver } from './flow';
import { callIntentMethod } from './intents';
import type { Run } from './run';
import type { Code } from './syntax';
import { NONE, UNKNOWN, type Value } from './values';

/** Kotlin's property forms of Intent's setters. */
const SETTERS = new Map([
  ['flags', 'setFlags'],
  ['component', 'setComponent'],
]);
const CLASS_STRING = /^\w+(?:\.\w+)*\.[A-Z][\w$]*[a-z][\w$]*$/;
const CLASS_PROPERTY = /^(?:java|name|canonicalName|qualifiedName)$/;

export function evaluate(run: Run, code: Code): Value {
  switch (code.kind) {
    case 'call':
      return evaluateCall(run, code);
    case 'name':
      return readName(run, code.name, code.span);
    case 'member':
      return readMember(run, run.evaluate(code.object), code.name, code.span);
    case 'this':
      return thisValue(run, code.label);
    case 'class':
      return run.variable(code.name) ? UNKNOWN : run.create(code);
    case 'number':
      return flagsOfNumber(run, code.value, code.span);
    case 'string':
      return CLASS_STRING.test(code.text)
        ? run.create({ kind: 'class-string', name: code.text }, 'String')
        : { kind: 'string' };
    case 'null':
      return NONE;
    case 'operation':
      return combine(code.operator, run.evaluate(code.left), run.evaluate(code.right));
    case 'cast':
      return withType(run.evaluate(code.value), code.type);
    case 'declare':
      run.declare(code.name, code.type, code.value ? run.evaluate(code.value) : NONE);
      return UNKNOWN;
    case 'assign':
      return assign(run, code.target, run.evaluate(code.value));
    case 'block':
      return inScope(run, () => runAll(run, code.parts));
    case 'sequence':
      return runAll(run, code.parts);
    case 'branch':
      return either(
        run,
        code.arms.map((arm) => () => run.evaluate(arm)),
      );
    case 'fallback': {
      const value = run.evaluate(code.value);
      return either(run, [() => value, () => run.evaluate(code.otherwise)]);
    }
    case 'switch':
      return switchCases(run, code.cases, code.hasDefault);
    case 'loop':
      return loop(run, code.body);
    case 'try':
      return tryCatch(run, code.body, code.handlers);
    case 'jump':
      return jump(run, code);
    case 'lambda':
      return callback(run, code, null, code.isKotlinLiteral ? { kind: 'foreign' } : null);
    case 'object':
      return anonymousObject(run, code.supertypes, code.members);
    case 'other':
      for (const part of code.parts) run.escape(run.evaluate(part));
      return UNKNOWN;
  }
}

function withType(value: Value, type: string | null): Value {
  if (type === null || value.kind === 'flags' || value.kind === 'string' || value.kind === 'none') return value;
  if (value.kind === 'object') return value.type === type ? value : { ...value, type };
  if (value.kind === 'context' && value.context.kind !== 'unknown' && value.context.kind !== 'typed') return value;
  return /(?:Context|Activity|Fragment|ActivityResultLauncher|Application)$/.test(type)
    ? contextValue({ kind: 'typed', type })
    : UNKNOWN;
}

function readName(run: Run, name: string, span: Span): Value {
  const variable = run.variable(name);
  if (variable) return withType(run.read(variable), variable.type);
  if (name === 'javaClass') return ownClass(run, null);
  if (name === 'flags') return callImplicitly(run, 'getFlags', []) ?? UNKNOWN;
  const context = contextFromProperty(run, name);
  if (context && run.fieldType(name) === undefined) return context;
  return flagsOfConstant(run, name, span) ?? { kind: 'name', name };
}

function readMember(run: Run, object: Value, name: string, span: Span): Value {
  if (name === 'javaClass' || name === 'class') return ownClass(run, object);
  if (isClass(object)) return CLASS_PROPERTY.test(name) ? object : UNKNOWN;
  if (name === 'flags') return currentFlags(run, object);
  const isOwn = object.kind === 'context' && object.context.kind === 'this';
  const context = contextFromProperty(run, name);
  if (context && !(isOwn && run.fieldType(name) !== undefined)) return context;
  if (isOwn) return { kind: 'name', name };
  if (object.kind !== 'name') return UNKNOWN;
  const dotted = `${object.name}.${name}`;
  return flagsOfConstant(run, dotted, span) ?? { kind: 'name', name: dotted };
}

function assign(run: Run, target: Code, value: Value): Value {
  const variable = target.kind === 'name' ? run.variable(target.name) : undefined;
  if (variable) {
    run.write(variable, value);
    return value;
  }
  const object = target.kind === 'name' ? null : run.evaluate(target.kind === 'member' ? target.object : target);
  const setter = target.kind === 'name' || target.kind === 'member' ? SETTERS.get(target.name) : undefined;
  if (setter === undefined) run.escape(value);
  else if (object) callIntentMethod(run, object, setter, [value]);
  else callImplicitly(run, setter, [value]);
  // A field that was just given an intent still names its target, for the rest of this block.
  if (target.kind === 'name' && value.kind === 'object' && value.type === 'Intent') {
    run.declare(target.name, null, value);
  }
  return value;
}

function anonymousObject(run: Run, supertypes: string, members: readonly Code[]): Value {
  const startsItself = members.some((member) => member.kind === 'declare' && member.name.startsWith('startActivity'));
  const mayBeContext = startsItself || /(?:Context|Wrapper|Activity|Fragment)\b(?![.>])/.test(supertypes);
  return withReceiver(run, { kind: 'anonymous', mayBeContext }, () =>
    inScope(run, () => {
      for (const member of members) {
        run.evaluate(member);
        // Its fields are open to all its methods, in any order.
        for (const variable of run.scopes.at(-1)?.values() ?? []) run.escape(run.state.valueOf(variable));
      }
      return UNKNOWN;
    }),
  );
}
