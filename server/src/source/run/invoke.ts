import { RECEIVER_LAMBDA, type Parameter } from '../code';
import { simpleName } from '../facts';
import type { Fits, KnownFunction } from '../link/functions';
import { later, runLeftovers } from './closures';
import { enclosingThings, kindOf } from './contexts';
import { fieldVariable, withType } from './declared-types';
import { arrivalsAt, arrive } from './flow';
import { unlessRepeated } from './repeats';
import type { Inputs, Run } from './run';
import type { Arrival } from './state';
import { INTENT, NONE, casesOf, soleCase, unknown, type Env, type Thing, type Value } from './values';
import { flagsKey } from './variants';

const MAX_DEPTH = 10;
const NO_TYPES: Env['typeArguments'] = new Map();
const SIMPLE_TYPE = /^(?:String|CharSequence|[bB]oolean|[iI]nt|Integer|[lL]ong|Class|KClass|Intent|Uri|Bundle)$/;

/** The value given for each parameter. */
function bind(parameters: readonly Parameter[], args: Inputs['args']): (Value | undefined)[] {
  const given = args.filter(({ name }) => name === null).map(({ value }) => value);
  const isPlain = given.length === args.length && given.length === parameters.length;
  if (isPlain && !parameters.some(({ isVariadic }) => isVariadic)) return given;
  const last = parameters.at(-1);
  // A trailing lambda is the last parameter's, whichever were left out before it.
  const trailing =
    args.at(-1)?.name === null && given.at(-1)?.kind === 'closure' && !last?.isVariadic ? given.pop() : undefined;
  return parameters.map((parameter) => {
    const named = args.find(({ name }) => name === parameter.name);
    if (named) return named.value;
    if (parameter === last && trailing) return trailing;
    return parameter.isVariadic ? { kind: 'list', items: given.splice(0) } : given.shift();
  });
}

/** Whether a value may have a declared type. Only the plainest types are told apart. */
function mayBe(run: Run, whole: Value, written: string | null): boolean {
  const value = soleCase(whole);
  if (value.kind === 'name' || (value.kind === 'thing' && value.type === null)) return true;
  const type = simpleName(written ?? '');
  const isSimple = SIMPLE_TYPE.test(type);
  const isContext = /(?:Context|Activity|Fragment)$/.test(type);
  switch (value.kind) {
    case 'text':
      return /^(?:String|CharSequence)$/.test(type) || !(isSimple || isContext);
    case 'boolean':
      return /^[bB]oolean$/.test(type) || !(isSimple || isContext);
    case 'number':
    case 'flags':
      return /^(?:[iI]nt|Integer|[lL]ong)$/.test(type) || !(isSimple || isContext);
    case 'class':
      return type.endsWith('Class') || type === 'String' || !(isSimple || isContext);
    case 'thing': {
      if (value.type === INTENT) return type === 'Intent' || !(isSimple || isContext);
      const own = simpleName(value.type ?? '');
      if (SIMPLE_TYPE.test(own))
        return (
          !isContext &&
          (!isSimple ||
            own.slice(1, 3) === type.slice(1, 3) ||
            (/^(?:String|[iI]nt)/.test(own) && /^(?:CharS|[lL]ong)/.test(type)))
        );
      const kind = kindOf(run, value);
      if (kind === 'other') return !(own === 'Context' && (isSimple || type.endsWith('Fragment')));
      if (type.endsWith('Fragment')) return kind === 'fragment';
      return !isSimple && (!isContext || (type.endsWith('Activity') ? kind === 'activity' : kind !== 'fragment'));
    }
    default:
      return true;
  }
}

export function fitting(run: Run, { subject, args }: Pick<Inputs, 'subject' | 'args'>): Fits {
  return ({ fact: { parameters, extended } }) => {
    if (args.length > parameters.length && !parameters.some(({ isVariadic }) => isVariadic)) return false;
    if (args.some(({ name }) => name !== null && !parameters.some((parameter) => parameter.name === name)))
      return false;
    if (extended !== null && subject && !mayBe(run, subject, extended)) return false;
    const values = bind(parameters, args);
    return parameters.every(({ type, fallback }, index) => {
      const value = values[index];
      return value ? mayBe(run, value, type) : fallback !== null;
    });
  };
}

function canEnter(run: Run, known: KnownFunction): boolean {
  return known.fact.body !== null && run.callsLeft > 0 && run.active.length < MAX_DEPTH && !run.active.includes(known);
}

export function envOf(known: KnownFunction, self: Thing | null): Env {
  const owner = known.fact.isStatic || known.owner === null ? null : (self ?? unknown(known.owner));
  return {
    known,
    self: owner,
    typeArguments: NO_TYPES,
    variables: new Map(),
    parent: null,
    receivers: [],
    landings: [],
  };
}

/** Runs a function of the app, and gives each way out of it. */
export function invoke(run: Run, known: KnownFunction, { self, subject, args, typeArgs }: Inputs): Arrival[] {
  const { name, parameters, typeParameters, extended, body, isBroken } = known.fact;
  if (!body || !canEnter(run, known)) return [{ state: run.state, value: unknown() }];
  run.callsLeft--;
  run.visited.set(known, run.visited.get(known) === true || self?.isSelf === true);
  run.active.push(known);
  const { isInArguments } = run;
  const closures = run.closures.length;
  run.isInArguments = false;
  const env = envOf(known, self);
  if (typeParameters.length)
    env.typeArguments = new Map(
      typeParameters.map((type, index) => [type, typeArgs[index] ?? { kind: 'class', target: null }]),
    );
  const arrivals = run.within(env, () => {
    if (extended !== null)
      env.receivers = [
        { kind: 'value', value: withType(run, subject ?? unknown(), run.typeNamed(extended)), label: name },
      ];
    bind(parameters, args).forEach((given, index) =>
      declareParameter(run, parameters[index], given, run.active.length === 1),
    );
    return arrivalsAt(run, 'function', name, () => {
      run.evaluate(body);
      return NONE;
    });
  });
  for (const arrival of arrivals) {
    run.state = arrival.state;
    // The code that a syntax error hides may set any flag.
    if (isBroken) run.escape(arrival.value);
    if (arrival.state.isLive) runLeftovers(run, closures);
  }
  runLeftovers(run, closures);
  run.isInArguments = isInArguments;
  run.active.pop();
  return arrivals;
}

function declareParameter(
  run: Run,
  parameter: Parameter | undefined,
  given: Value | undefined,
  isEntry: boolean,
): void {
  if (!parameter) return;
  const { name, type, fallback, isVariadic } = parameter;
  if (given?.kind === 'closure' && type === RECEIVER_LAMBDA) given.takesReceiver = true;
  const value =
    (isEntry && isVariadic ? undefined : given) ?? (fallback && !isEntry ? run.evaluate(fallback) : unknown());
  run.declare(name, type, withType(run, value, run.typeNamed(type)));
}

/** The overloads that name the most arguments' types exactly. */
function closest(candidates: KnownFunction[], { args }: Inputs): KnownFunction[] {
  if (candidates.length < 2) return candidates;
  const typeOf = (value: Value | undefined): string | undefined =>
    value?.kind === 'thing' ? simpleName(value.type ?? '') : value?.kind === 'text' ? 'String' : undefined;
  const scores = candidates.map(({ fact: { parameters } }) => {
    const values = bind(parameters, args);
    return parameters.filter(({ type }, index) => type !== null && simpleName(type) === typeOf(values[index])).length;
  });
  return candidates.filter((_, index) => scores[index] === Math.max(...scores));
}

/**
 * Runs the one function that a call reaches. Overloads that cannot be told apart, and flavors' twins, must agree on
 * their targets, or the call stays unknown; and on their flags, or those do.
 */
export function invokeAny(run: Run, candidates: readonly KnownFunction[], inputs: Inputs): Arrival[] | undefined {
  const [first, ...rivals] = closest(
    candidates.filter((known) => canEnter(run, known)),
    inputs,
  );
  if (!first) return undefined;
  if (!rivals.length) return unlessRepeated(run, first, inputs, () => invoke(run, first, inputs));
  const before = run.state;
  const { sendings } = run.events;
  const count = sendings.length;
  const trials = [first, ...rivals].map((known) => {
    run.state = before.fork();
    const wasVisited = run.visited.has(known);
    const value = arrive(run, invoke(run, known, inputs));
    if (!wasVisited) run.visited.delete(known);
    const made = sendings.splice(count);
    const intents = [...made.map(({ start }) => start), ...(run.isIntent(value) ? run.variantsOf(value) : [])];
    const summary = (keys: string[]): string => String([...new Set(keys)].sort());
    return {
      state: run.state,
      value,
      made,
      targets: summary(intents.map(({ target }) => target ?? '')),
      flags: summary(intents.map(({ flags }) => flagsKey(flags))),
    };
  });
  const [chosen] = trials;
  run.state = before;
  if (!chosen || trials.some(({ targets }) => targets !== chosen.targets)) return undefined;
  run.state = chosen.state;
  run.visited.set(first, inputs.self?.isSelf === true);
  sendings.push(...chosen.made);
  if (trials.some(({ flags }) => flags !== chosen.flags)) {
    run.escape(chosen.value);
    for (const { start } of chosen.made) start.flags = null;
  }
  return [{ state: run.state, value: chosen.value }];
}

/** Builds an object of the app that may hold an intent or a context, such as a builder of intents. */
export function construct(run: Run, type: string, args: Inputs['args']): Thing | undefined {
  const { classes, fields, functions } = run.program;
  const members = functions.of(type);
  const own = fields.of(type);
  const holdsAny = own.some(({ fact }) => /^(?:Intent|Context|\w*Activity)$/.test(fact.type ?? ''));
  if (
    !members.length ||
    classes.lineage(type).length > 1 ||
    !(holdsAny || members.some(({ fact }) => fact.role === 'property'))
  )
    return undefined;
  const self: Thing = { ...unknown(type), isExact: true, fields: new Map() };
  for (const field of own) {
    const { name, position } = field.fact;
    const given = args.find((arg, index) => (arg.name === null ? index === position : arg.name === name));
    const variable = fieldVariable(run, field, self);
    if (given && position !== null) variable.initial = withType(run, given.value, variable.type);
  }
  const inputs = { self, subject: null, args: [], typeArgs: [] };
  for (const known of members.filter(({ fact }) => fact.role === 'property' || fact.role === 'initializer')) {
    const value = arrive(run, invoke(run, known, inputs));
    const field = own.find(({ fact }) => fact.name === known.fact.name);
    if (field)
      fieldVariable(run, field, self).initial = value.kind === 'text' ? { ...value, name: field.fact.name } : value;
  }
  const constructors = members
    .filter(({ fact }) => fact.role === 'constructor')
    .filter(fitting(run, { subject: null, args }));
  const arrivals = invokeAny(run, constructors, { ...inputs, args });
  if (arrivals) arrive(run, arrivals);
  return self;
}

/** `::open` hands a method to code that may call it at any later time. */
export function callByReference(run: Run, object: Value | null, name: string): Value {
  if (object) run.escape(object);
  for (const self of object ? casesOf(object) : enclosingThings(run)) {
    if (self.kind !== 'thing' || self.type === null) continue;
    const [known] = run.program.functions.member(self.type, name, () => true, !!self.isExact) ?? [];
    const args = known?.fact.parameters.map(() => ({ name: null, value: unknown() })) ?? [];
    if (known) later(run, 'later', () => arrive(run, invoke(run, known, { self, subject: null, args, typeArgs: [] })));
  }
  return unknown();
}
