import { groupBy } from '../../text/collections';
import type { Call, ClassUse, Origin, Variant } from '../facts';
import { applyEdit, flagsKey } from '../flag-edits';
import type { FlagUse } from '../start';
import type { Classes } from './classes';
import type { Functions, KnownFunction } from './functions';

/** A function as it is called, or with no caller as it is written. */
export interface Frame {
  known: KnownFunction;
  caller: { call: Call; frame: Frame } | null;
  /** The activity whose `javaClass` is meant. */
  self: string | null;
  depth: number;
}

/** An intent, or a class on its way into one, with its names resolved. */
export interface Resolved {
  isIntent: boolean;
  target: string | null;
  flags: FlagUse[] | null;
}

const UNRESOLVED: Resolved = { isIntent: false, target: null, flags: null };
const MAX_DEPTH = 6;
/** Factories that call each other in many branches would otherwise take exponential time. */
const MAX_CALLS = 300;

export function frameOf(known: KnownFunction, self: string | null = null): Frame {
  return { known, caller: null, self, depth: 0 };
}

export function enter(known: KnownFunction, call: Call, frame: Frame): Frame {
  const self = call.receiver.kind === 'implicit' ? frame.self : null;
  return { known, caller: { call, frame }, self, depth: frame.depth + 1 };
}

/** One for each target. Its flags are known only if all that lead there agree. */
function byTarget(options: readonly Resolved[]): Resolved[] {
  if (options.length < 2) return [...options];
  return Array.from(
    groupBy(options, ({ target }) => target),
    ([target, group]) => ({
      isIntent: group.some(({ isIntent }) => isIntent),
      target,
      flags: new Set(group.map(({ flags }) => flagsKey(flags))).size === 1 ? (group[0]?.flags ?? null) : null,
    }),
  );
}

/** Follows intents through factories and parameters, across files. */
export class Intents {
  private callsLeft = 0;

  constructor(
    private readonly classes: Classes,
    private readonly functions: Functions,
  ) {}

  resolve(variants: readonly Variant[], frame: Frame): Resolved[] {
    this.callsLeft = MAX_CALLS;
    return this.ofVariants(variants, frame);
  }

  private ofVariants(variants: readonly Variant[], frame: Frame): Resolved[] {
    return variants.length ? byTarget(variants.flatMap((variant) => this.ofVariant(variant, frame))) : [UNRESOLVED];
  }

  private ofVariant({ origin, target, flags: edit }: Variant, frame: Frame): Resolved[] {
    const components = target && this.ofVariants(target, frame);
    return this.ofOrigin(origin, frame).flatMap((base) => {
      const edited = { ...base, flags: base.flags && edit && applyEdit(base.flags, edit) };
      if (!components) return [edited];
      return components.map((component) => ({
        ...edited,
        isIntent: true,
        target: component.isIntent ? null : component.target,
      }));
    });
  }

  private ofOrigin(origin: Origin, frame: Frame): Resolved[] {
    switch (origin.kind) {
      case 'new-intent':
        return [{ ...UNRESOLVED, isIntent: true, flags: [] }];
      case 'class':
        return [this.ofClass(origin, frame)];
      case 'class-string':
        return [{ ...UNRESOLVED, target: this.classes.activityOf(origin.name) }];
      case 'own-class':
        return [{ ...UNRESOLVED, target: frame.self }];
      case 'parameter':
        return this.ofParameter(origin.name, frame);
      case 'subject':
        return this.ofArgument(frame.caller?.call.subject, frame);
      case 'call':
        return this.ofCall(origin.call, frame);
      case 'unknown':
        return [UNRESOLVED];
    }
  }

  private ofClass(use: ClassUse, { known, caller }: Frame): Resolved {
    const index = known.fact.typeParameters.indexOf(use.name);
    if (index >= 0) {
      const given = caller?.call.typeArgs[index];
      return caller && given ? this.ofClass(given, caller.frame) : UNRESOLVED;
    }
    const name = this.classes.resolve(use.name, known);
    const target = name === null ? null : this.classes.activityOf(name);
    return { ...UNRESOLVED, target };
  }

  private ofParameter(name: string, frame: Frame): Resolved[] {
    const { parameters } = frame.known.fact;
    const index = parameters.findIndex((parameter) => parameter.name === name);
    const isShifted = parameters.slice(0, index + 1).some(({ arity }) => arity === 'many');
    const given = frame.caller?.call.args.find((arg, at) =>
      arg.name === null ? at === index && !isShifted : arg.name === name,
    );
    return this.ofArgument(given?.value, frame);
  }

  /** Only the target is passed on: flags that held for one caller would be reported on code that all of them share. */
  private ofArgument(value: readonly Variant[] | undefined, { caller }: Frame): Resolved[] {
    if (!caller || !value || this.callsLeft-- <= 0) return [UNRESOLVED];
    return this.ofVariants(value, caller.frame).map((option) => ({ ...option, flags: null }));
  }

  private ofCall(call: Call, frame: Frame): Resolved[] {
    if (frame.depth >= MAX_DEPTH || this.callsLeft-- <= 0) return [UNRESOLVED];
    const callees = this.functions.calledBy(call, frame.known);
    // An overload that passes its arguments on to another of the same length is not calling itself.
    const others = callees.filter((known) => !isActive(known, frame));
    const results = others.map((known) => this.ofVariants(known.fact.returns, enter(known, call, frame)));
    // Overloads are told apart by types, which are not read, so they must agree.
    const targets = new Set(results.map((options) => String(options.map(({ target }) => target).sort())));
    if (targets.size !== 1) return [UNRESOLVED];
    return byTarget(results.flat());
  }
}

export function isActive(known: KnownFunction, frame: Frame): boolean {
  return frame.known === known || (frame.caller !== null && isActive(known, frame.caller.frame));
}
