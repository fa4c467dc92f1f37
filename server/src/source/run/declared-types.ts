import { cached } from '../../text/collections';
import { APPLICATION } from '../facts';
import type { KnownField } from '../link/fields';
import type { Run } from './run';
import { INTENT, unknown, type Thing, type Value, type Variable } from './values';

/** A declared type says something only of a value that is otherwise unknown. */
export function withType(run: Run, value: Value, type: string | null): Value {
  if (type === null || value.kind !== 'thing' || value.isExact || value.incoming || run.state.holds(value))
    return value;
  const { classes } = run.program;
  const isNarrower = value.type === null || classes.kindOf(value.type) === 'other' || classes.get(type)?.superclass;
  if (type === 'String') return { kind: 'text', text: null, name: null };
  return isNarrower && value.type !== type && !value.isSelf ? unknown(type) : value;
}

export function fieldVariable(run: Run, field: KnownField, holder: Thing | null): Variable {
  return cached(holder?.fields ?? run.fields, field.fact, () => {
    const { classes } = run.program;
    const written = field.fact.type;
    const isWorkers =
      written === 'Context' && /Worker$/.test(field.owner === null ? '' : (classes.lineage(field.owner)[1] ?? ''));
    const type = isWorkers
      ? APPLICATION
      : written === 'Intent'
        ? INTENT
        : written && (classes.resolve(written, field) ?? written);
    return { initial: withType(run, unknown(), type), type, depth: 0 };
  });
}
