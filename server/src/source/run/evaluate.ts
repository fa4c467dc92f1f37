import type { Code } from '../code';
import { callOutcomes } from './calls';
import { callback, closureOf } from './closures';
import { test, testPresence } from './conditions';
import { thisValue } from './contexts';
import { withType } from './declared-types';
import { innerEnv } from './env';
import { combine } from './flags';
import { arrive, branch, jump, loop, runAll, switchCases, tryCatch } from './flow';
import { callByReference } from './invoke';
import { assign, classNamed, readMember, readName, textValue } from './names';
import type { Run } from './run';
import { NONE, casesOf, oneOf, optionsOf, unknown, type Value } from './values';

export function evaluate(run: Run, code: Code): Value {
  if (!run.state.isLive) return NONE;
  switch (code.kind) {
    case 'call':
      return arrive(run, callOutcomes(run, code));
    case 'name':
      return readName(run, code.name, code);
    case 'member':
      return readMember(run, run.evaluate(code.object), code.name, code);
    case 'reference':
      return callByReference(run, code.object && run.evaluate(code.object), code.name);
    case 'this':
      return thisValue(run, code.label);
    case 'class':
      return classNamed(run, code);
    case 'number':
      return { kind: 'number', value: code.value, place: run.place(code) };
    case 'string':
      return textValue(run, code.text, code);
    case 'boolean':
      return code;
    case 'null':
      return NONE;
    case 'bits':
      return bits(code.operator, run.evaluate(code.left), run.evaluate(code.right), run);
    case 'logic':
    case 'compare':
    case 'not':
    case 'is':
      return branch(
        run,
        test(run, code),
        () => ({ kind: 'boolean', value: true }),
        () => ({ kind: 'boolean', value: false }),
      );
    case 'cast':
      return withType(run, run.evaluate(code.value), run.typeNamed(code.type));
    case 'declare':
      run.declare(
        code.name,
        code.type,
        withType(run, code.value ? run.evaluate(code.value) : NONE, run.typeNamed(code.type)),
      );
      return NONE;
    case 'assign':
      return assign(run, code.target, run.evaluate(code.value));
    case 'block':
      return run.within(innerEnv(run.env), () => runAll(run, code.parts));
    case 'sequence':
      return runAll(run, code.parts);
    case 'if':
      return branch(
        run,
        test(run, code.condition),
        () => run.evaluate(code.then),
        () => run.evaluate(code.otherwise),
      );
    case 'fallback':
      return fallback(run, run.evaluate(code.value), code.otherwise);
    case 'switch':
      return switchCases(run, code.cases);
    case 'loop':
      return loop(run, () => run.evaluate(code.body));
    case 'try':
      return tryCatch(run, () => run.evaluate(code.body), code.handlers, code.catchesRuntime);
    case 'jump':
      return jump(run, code);
    case 'lambda':
      return closureOf(run, code, null);
    case 'object':
      return anonymousObject(run, code.supertypes, code.members);
    case 'array':
      return { kind: 'list', items: code.parts.map((part) => run.evaluate(part)) };
    case 'other':
      for (const part of code.parts) run.escape(run.evaluate(part));
      return unknown();
  }
}

function bits(operator: 'or' | 'and' | '+', left: Value, right: Value, run: Run): Value {
  if (operator !== '+') return combine(operator, left, right);
  if (left.kind === 'text' || right.kind === 'text') {
    const [first, second] = [left, right].map((value) => (value.kind === 'text' ? value.text : null));
    return {
      kind: 'text',
      text: typeof first === 'string' && typeof second === 'string' ? first + second : null,
      name: null,
    };
  }
  if (left.kind === 'flags' && right.kind === 'flags' && !left.of && !right.of) return combine('or', left, right);
  run.escape(left);
  run.escape(right);
  return unknown();
}

function fallback(run: Run, value: Value, otherwise: Code): Value {
  const present = (): Value => oneOf(optionsOf(value).filter((option) => option.value.kind !== 'none'));
  // An extra or its default is still what the intent brought.
  const isDefault = ['string', 'number', 'boolean'].includes(otherwise.kind);
  if (isDefault && value.kind === 'given') return { ...value, absent: run.evaluate(otherwise) };
  return branch(run, testPresence(run, value), present, () => run.evaluate(otherwise));
}

function anonymousObject(run: Run, supertypes: string, members: readonly Code[]): Value {
  const startsItself = members.some((member) => member.kind === 'declare' && member.name.startsWith('startActivity'));
  const mayBeContext = startsItself || /(?:Context|Wrapper|Activity|Fragment)\b(?![.>])/.test(supertypes);
  run.within(innerEnv(run.env, { kind: 'anonymous', mayBeContext }), () => {
    for (const member of members) run.evaluate(member);
    // Its fields are open to all its methods, in any order.
    const declared = [...run.env.variables].map(([name, variable]) => ({ name, value: run.state.valueOf(variable) }));
    for (const { value } of declared) run.escape(value);
    for (const { name, value } of declared) {
      const when = name === 'handleOnBackPressed' ? 'back' : name === 'onActivityResult' ? 'result' : 'later';
      for (const each of casesOf(value)) if (each.kind === 'closure' && !each.hasRun) callback(run, each, when, false);
    }
  });
  return unknown();
}
