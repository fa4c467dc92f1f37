import type { Flag } from '../../engine/flags';
import type { Span } from '../../text/span';
import type { FlagUse } from '../start';
import { implicitValues } from './env';
import { asFlags, edited, flagsValue, plainFlags } from './flags';
import { handOn, incomingIn, isPayload, readIncoming } from './own-intent';
import type { Run } from './run';
import { union } from './terms';
import {
  casesOf,
  keyOf,
  mapValue,
  oneOf,
  optionsOf,
  soleCase,
  spelling,
  unknown,
  type Thing,
  type Value,
} from './values';
import { UNREAD, under, type Variant } from './variants';

/** Intent's own methods that touch nothing that is followed. An extension function may, so the lists are exact. */
const CHAINED = /^set(?:Package|Identifier|ClipData|SourceBounds|ExtrasClassLoader|Type(?:AndNormalize)?)$/;
const READING =
  /^(?:get\w*Extras?|get(?:Action|Data|DataString|Type|Package|Component|Categories|Scheme|ClipData)|has(?:Extra|Category)|remove(?:Extra|Category)|resolve(?:Activity|ActivityInfo|Type)|toUri|toString|filterEquals)$/;
const PUTS_EXTRA = /^put(?:(?:Parcelable|String|Integer|CharSequence)ArrayList)?Extra$/;
/** A value on which one of these is called is taken for an intent, even if its type is not known. */
const TELLING = /^(?:(?:add|set|remove|get)Flags|set(?:Class|ClassName|Component)|put\w*Extras?)$/;

const BLANK: Variant = { ...UNREAD, aim: 'implicit', flags: [], action: null };
const ICON = { action: 'android.intent.action.MAIN', categories: ['android.intent.category.LAUNCHER'] };

/** The intent that a bare call or property inside `apply` or an extension belongs to. */
export function implicitIntent(run: Run, isTelling = false): Value | undefined {
  const values = implicitValues(run.env);
  const [innermost] = values;
  if (!innermost || run.isIntent(innermost)) return innermost;
  const outer = values.find((value) => run.isIntent(value));
  const inner = soleCase(innermost);
  if (!isTelling || inner.kind !== 'thing' || inner.type !== null) return outer;
  // The inner receiver may be an intent too.
  if (outer) run.escape(outer);
  return innermost;
}

export function isTelling(name: string): boolean {
  return TELLING.test(name);
}

/** Applies a change for each thing that an argument may be. */
function changeBy(
  run: Run,
  intent: Value,
  argument: Value,
  change: (variant: Variant, value: Value) => Partial<Variant>,
): Value {
  run.change(intent, (variant) =>
    optionsOf(argument).flatMap(({ value, terms }) => under([{ ...variant, ...change(variant, value) }], terms)),
  );
  return intent;
}

function aimAt(run: Run, component: Value): Partial<Variant> {
  if (component.kind === 'none') return { aim: 'implicit', target: null, namings: [] };
  if (component.kind !== 'class' && component.kind !== 'text') return { aim: 'unknown', target: null, namings: [] };
  const named = (text: string | null): string | null => (text === null ? null : run.program.classes.activityOf(text));
  const target = component.kind === 'class' ? component.target : named(component.text);
  const isLauncher = component.kind === 'class' && component.isLauncher;
  return {
    aim: isLauncher ? 'launcher' : target === null ? 'unknown' : 'activity',
    target,
    namings: component.naming ? [component.naming] : [],
  };
}

function setFlags(run: Run, intent: Value, argument: Value): Value {
  const sole = soleCase(intent);
  const current = sole.kind === 'thing' ? run.state.variantsOf(sole) : null;
  return changeBy(run, intent, argument, ({ flags }, value) => {
    const given = asFlags(value);
    if (!given || given.isInverted) return { flags: null };
    if (!given.of) return { flags: [...given.added] };
    return { flags: given.of === current && flags ? edited(flags, given.removed, given.added) : null };
  });
}

function editFlags(
  run: Run,
  intent: Value,
  argument: Value,
  edit: (flags: FlagUse[], given: readonly FlagUse[]) => FlagUse[],
): Value {
  return changeBy(run, intent, argument, ({ flags }, value) => {
    const given = plainFlags(value);
    return { flags: flags && given ? edit(flags, given) : null };
  });
}

function isConstant(value: Value | undefined): boolean {
  if (value?.kind === 'name') return /\b[A-Z][A-Z\d_]+(?:\.\w+)?$/.test(value.name);
  if (value?.kind === 'text') return (value.text ?? value.name) !== null;
  return value?.kind === 'boolean' || value?.kind === 'number' || value?.kind === 'none';
}

function carry(run: Run, intent: Value, keys: readonly string[], source: Value | undefined, hasData = false): Value {
  const passesOn = isPayload(source) || (!!source && !!incomingIn(source));
  run.change(intent, (variant) => ({
    ...variant,
    extras: union(variant.extras, keys),
    varies: variant.varies || !isConstant(source),
    hasData: variant.hasData || hasData,
    passesOn: variant.passesOn || passesOn,
  }));
  return intent;
}

/** Calls one of Intent's own methods; undefined for any other. */
export function callIntentMethod(
  run: Run,
  intent: Value,
  name: string,
  args: readonly Value[],
  span: Span,
): Value | undefined {
  const [first = unknown()] = args;
  const last = args.at(-1) ?? first;
  const incoming = incomingIn(intent);
  const read = incoming && readIncoming(run, incoming, name, args, span);
  if (read) return read;
  if (PUTS_EXTRA.test(name)) {
    if (keyOf(first) === 'EXTRA_SHORTCUT_INTENT') return undefined;
    for (const value of casesOf(last)) if (value.kind === 'thing') handOn(run, value, span);
    return carry(run, intent, [keyOf(first)], last);
  }
  switch (name) {
    case 'getFlags':
      return mapValue(soleCase(intent), (each) =>
        each.kind === 'thing' ? { ...flagsValue([], run.place(span)), of: run.state.variantsOf(each) } : unknown(),
      );
    case 'getComponent':
      return oneOf(
        run.variantsOf(intent).map(({ aim, target, terms }) => ({
          value: { kind: 'class', target, isLauncher: aim === 'launcher' },
          terms,
        })),
      );
    case 'addFlags':
      return editFlags(run, intent, last, (flags, given) => edited(flags, [], given));
    case 'removeFlags':
      return editFlags(run, intent, last, (flags, given) =>
        edited(
          flags,
          given.map(({ flag }) => flag),
          [],
        ),
      );
    case 'setFlags':
      return setFlags(run, intent, last);
    case 'setClass':
    case 'setClassName':
    case 'setComponent':
      return changeBy(run, intent, last, (_, value) => aimAt(run, value));
    case 'setAction':
      return changeBy(run, intent, last, (_, value) => ({ action: value.kind === 'none' ? null : spelling(value) }));
    case 'addCategory':
      return changeBy(run, intent, last, ({ categories }, value) => ({
        categories: union(categories, [spelling(value)]),
      }));
    case 'setData':
    case 'setDataAndType':
    case 'setDataAndNormalize':
    case 'setDataAndTypeAndNormalize':
      return carry(run, intent, [], first, first.kind !== 'none');
    case 'putExtras':
    case 'replaceExtras':
      handOn(run, first, span);
      return carry(
        run,
        intent,
        first.kind === 'list'
          ? first.items.map((pair) => keyOf(pair.kind === 'list' ? pair.items[0] : undefined))
          : ['?'],
        first,
      );
    default:
      return CHAINED.test(name) ? intent : READING.test(name) ? unknown() : undefined;
  }
}

function isText(run: Run, whole: Value): boolean {
  return casesOf(whole).every(
    (value) =>
      value.kind === 'text' ||
      (value.kind === 'given' && value.what === 'action') ||
      (value.kind === 'name' && !run.isIntent(value) && spelling(value) !== '?'),
  );
}

function construct(run: Run, args: readonly Value[], span: Span): Value {
  const [first, second, , fourth] = args;
  if (first && !second && !isText(run, first)) {
    handOn(run, first, span);
    return run.createIntent(run.variantsOf(first));
  }
  const intent = run.createIntent([BLANK]);
  const call = (name: string, value: Value): unknown => callIntentMethod(run, intent, name, [value], span);
  const hasAction =
    first && (!!fourth || !second || (isText(run, first) && !casesOf(second).some(({ kind }) => kind === 'class')));
  if (hasAction) call('setAction', first);
  if (second) call(hasAction ? 'setData' : 'setClass', second);
  if (fourth) call('setClass', fourth);
  return intent;
}

function withFlags(run: Run, variant: Partial<Variant>, flags: readonly Flag[], span: Span): Thing {
  return run.createIntent([{ ...BLANK, ...variant, flags: [...flagsValue(flags, run.place(span)).added] }]);
}

export function customTab(run: Run): Value & { kind: 'custom-tab' } {
  const intent = run.createIntent([{ ...BLANK, aim: 'custom-tab', action: 'android.intent.action.VIEW' }]);
  return { kind: 'custom-tab', intent };
}

/** `getLaunchIntentForPackage`, which names the app's own launcher only if it is given the app's own package. */
export function launchIntent(run: Run, name: Value | undefined, span: Span): Value {
  const isOwn = name?.kind === 'given' && name.what === 'package';
  return withFlags(run, { ...ICON, aim: isOwn ? 'launcher' : 'unknown' }, ['NEW_TASK'], span);
}

/** The platform's ways to make an intent or name a component; undefined for any other call. */
export function makeIntent(run: Run, maker: string, args: readonly Value[], span: Span): Value | undefined {
  const [first = unknown()] = args;
  const aimed = (intent: Thing): Value => changeBy(run, intent, first, (_, value) => aimAt(run, value));
  switch (maker.replace('IntentCompat.', 'Intent.')) {
    case 'Intent':
      return construct(run, args, span);
    case 'ComponentName':
      return args[1] ?? unknown();
    case 'Intent.createChooser':
      return withFlags(run, { action: 'android.intent.action.CHOOSER' }, [], span);
    case 'Intent.makeMainActivity':
      return aimed(withFlags(run, ICON, [], span));
    case 'Intent.makeRestartActivityTask':
      return aimed(withFlags(run, ICON, ['NEW_TASK', 'CLEAR_TASK'], span));
    case 'CustomTabsIntent.Builder':
      return customTab(run);
    default:
      return undefined;
  }
}
