import type { FlagEdit } from '../facts';
import { chainEdits } from '../flag-edits';
import { typeOf } from './contexts';
import { adding, currentFlags, flagsValue, removing, replacing } from './flag-values';
import type { Run } from './run';
import type { CallCode } from './syntax';
import { UNKNOWN, UNKNOWN_VARIANT, isText, type Value } from './values';

/** Intent's own methods that touch neither flags nor target. An extension function may, so the lists are exact. */
const CHAINED =
  /^(?:putExtras?|put(?:Parcelable|String|Integer|CharSequence)ArrayListExtra|replaceExtras|addCategory|set(?:Action|Package|Identifier|ClipData|SourceBounds|ExtrasClassLoader|(?:Data|Type|DataAndType)(?:AndNormalize)?))$/;
const READING =
  /^(?:get\w*Extras?|get(?:Action|Data|DataString|Type|Package|Component|Categories|Scheme|ClipData)|has(?:Extra|Category)|remove(?:Extra|Category)|resolve(?:Activity|ActivityInfo|Type)|toUri|toString|filterEquals)$/;
const CHANGING = /^(?:(?:add|set|remove)Flags|set(?:Class|ClassName|Component))$/;

export function isIntentMethod(name: string): boolean {
  return CHAINED.test(name) || READING.test(name) || CHANGING.test(name) || name === 'getFlags';
}

export function changesIntent(name: string): boolean {
  return CHANGING.test(name);
}

function editFlags(run: Run, intent: Value, edit: FlagEdit | null): void {
  run.change(intent, (variant) => ({ ...variant, flags: variant.flags && edit && chainEdits(variant.flags, edit) }));
}

function setTarget(run: Run, intent: Value, component: Value): Value {
  const variants = run.state.variantsOf(component);
  const target = variants.length ? variants : [UNKNOWN_VARIANT];
  run.change(intent, (variant) => ({ ...variant, target }));
  return intent;
}

export function callIntentMethod(run: Run, intent: Value, name: string, args: readonly Value[]): Value {
  const last = args.at(-1) ?? UNKNOWN;
  if (name === 'getFlags') return currentFlags(run, intent);
  if (READING.test(name)) return UNKNOWN;
  if (name === 'addFlags') editFlags(run, intent, adding(last));
  else if (name === 'removeFlags') editFlags(run, intent, removing(last));
  else if (name === 'setFlags') editFlags(run, intent, replacing(run, intent, last));
  else if (CHANGING.test(name)) setTarget(run, intent, last);
  return intent;
}

function newIntent(run: Run): Value {
  return run.create({ kind: 'new-intent' }, 'Intent');
}

function construct(run: Run, args: readonly Value[]): Value {
  const [first] = args;
  if (args.length > 1) return setTarget(run, newIntent(run), args.at(-1) ?? UNKNOWN);
  if (!first || isText(first) || typeOf(run, first) === 'String') return newIntent(run);
  return run.create({ kind: 'unknown' }, 'Intent', run.state.variantsOf(first));
}

/** The platform's ways to make an intent or name a component; undefined for any other call. */
export function makeIntent(run: Run, code: CallCode, owner: string | null, args: readonly Value[]): Value | undefined {
  const written = owner === null ? code.name : `${owner}.${code.name}`;
  switch ((run.scope.imports.get(written) ?? written).replace(/^android\.content\./, '')) {
    case 'Intent':
      return construct(run, args);
    case 'ComponentName':
      return args[1] ?? UNKNOWN;
    case 'Intent.createChooser':
      return newIntent(run);
    case 'Intent.makeMainActivity':
      return setTarget(run, newIntent(run), args[0] ?? UNKNOWN);
    case 'Intent.makeRestartActivityTask': {
      const intent = setTarget(run, newIntent(run), args[0] ?? UNKNOWN);
      editFlags(run, intent, flagsValue(run, ['NEW_TASK', 'CLEAR_TASK'], code.span).edit);
      return intent;
    }
    default:
      return undefined;
  }
}
