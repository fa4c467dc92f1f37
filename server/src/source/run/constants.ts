import type { Span } from '../../text/span';
import { simpleName } from '../facts';
import { flagsOfConstant } from './flags';
import type { Run } from './run';
import type { Value } from './values';

/** Build.VERSION_CODES, from level 14 on. */
// prettier-ignore
const VERSION_CODES = [
  'ICE_CREAM_SANDWICH', 'ICE_CREAM_SANDWICH_MR1', 'JELLY_BEAN', 'JELLY_BEAN_MR1', 'JELLY_BEAN_MR2', 'KITKAT',
  'KITKAT_WATCH', 'LOLLIPOP', 'LOLLIPOP_MR1', 'M', 'N', 'N_MR1', 'O', 'O_MR1', 'P', 'Q', 'R', 'S', 'S_V2', 'TIRAMISU',
  'UPSIDE_DOWN_CAKE', 'VANILLA_ICE_CREAM', 'BAKLAVA',
];
const FIRST_CODE = 14;
const MAY_BE_CONSTANT = /_|VERSION_CODES\.|\.home$/;

/** The value of one of the platform's constants, given its name as written or as imported. */
export function platformConstant(run: Run, written: string, span: Span): Value | undefined {
  if (!MAY_BE_CONSTANT.test(written)) return undefined;
  const name = simpleName(written);
  const owner = simpleName(written.slice(0, -name.length - 1));
  if (name === 'SDK_INT') return { kind: 'given', what: 'api' };
  if (name === 'APPLICATION_ID' && owner === 'BuildConfig') return { kind: 'given', what: 'package' };
  if (written === 'android.R.id.home' || name === 'KEYCODE_BACK') return { kind: 'given', what: 'up' };
  if (name === 'FLAG_SHOW_WHEN_LOCKED' || name === 'FLAG_TURN_SCREEN_ON') run.note('shows-when-locked', span);
  if (owner === 'VERSION_CODES' && VERSION_CODES.includes(name)) {
    return { kind: 'number', value: FIRST_CODE + VERSION_CODES.indexOf(name), place: run.place(span) };
  }
  const isImportedAll = owner === '' && run.env.known.file.wildcards.includes('android.content.Intent');
  if (owner !== 'Intent' && owner !== 'IntentCompat' && !isImportedAll && !/^FLAG_ACTIVITY_/.test(written))
    return undefined;
  if (name === 'FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY') run.note('checks-history', span);
  if (name === 'FLAG_ACTIVITY_BROUGHT_TO_FRONT') run.note('consults-task-root', span);
  if (owner === 'Intent' && name.startsWith('EXTRA_')) return { kind: 'text', text: null, name };
  const [, kind, rest] =
    isImportedAll && !/^ACTION_(?:MAIN|VIEW|SEND)|^CATEGORY_/.test(name)
      ? []
      : (/^(ACTION|CATEGORY)_(\w+)$/.exec(name) ?? []);
  if (kind !== undefined) return { kind: 'text', text: `android.intent.${kind.toLowerCase()}.${rest ?? ''}`, name };
  return flagsOfConstant(name, run.place(span));
}
