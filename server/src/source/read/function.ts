import type { FunctionFact, Parameter, Variant } from '../facts';
import { NO_EDIT } from '../flag-edits';
import { contextValue } from './contexts';
import { evaluate } from './evaluate';
import { land } from './flow';
import { Run, type FileScope } from './run';
import type { MemberOutline } from './syntax';
import { NONE, withoutFlags, type Value } from './values';

export function readFunction(scope: FileScope, member: MemberOutline): FunctionFact {
  const { parameters, typeParameters, extended, body } = member.code();
  const run = new Run(scope, member, evaluate);
  const [first = NONE] = parameters.map((parameter, index) => {
    const value = parameterValue(run, parameter, index === 0);
    run.declare(parameter.name, parameter.type, value);
    return value;
  });
  if (extended !== null) {
    const value = run.create({ kind: 'subject' }, extended);
    run.receivers.push({ kind: 'value', value, label: member.name });
  }
  const result = land(run, 'function', member.name, () => {
    run.evaluate(body);
    return NONE;
  });
  run.leave();

  // The code that a syntax error hides may set any flag.
  const trusted = member.node.hasError ? withoutFlags : (variants: Variant[]): Variant[] => variants;
  return {
    name: member.name,
    owner: member.owner?.name ?? null,
    isExtension: extended !== null,
    isStatic: member.isStatic,
    parameters,
    typeParameters,
    changesParameter: run.state.variantsOf(first).some(({ flags }) => flags !== NO_EDIT),
    returns: trusted(run.state.variantsOf(result)),
    starts: run.starts.map((start) => ({ ...start, intent: trusted(start.intent) })),
    calls: run.calls,
  };
}

function parameterValue(run: Run, { name, type }: Parameter, isFirst: boolean): Value {
  if (isFirst && run.member.name === 'onReceive' && type === 'Context') return contextValue({ kind: 'received' });
  return run.create({ kind: 'parameter', name }, type);
}
