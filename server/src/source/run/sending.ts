import type { Place, Span } from '../../text/span';
import type { Guard, Sent, Start } from '../start';
import { contextOf } from './contexts';
import type { Sending } from './events';
import { handOn } from './own-intent';
import type { Run } from './run';
import { isWhole } from './state';
import { NO_SAVED_STATE, TASK_ROOT, answerTo, type Terms } from './terms';
import { casesOf, optionsOf, type Value } from './values';
import { UNREAD, flagsKey, type Variant } from './variants';

/** A call that has Android start some intents, now or later. */
export interface Request {
  span: Span;
  /** The expression that holds the intents. */
  argument: Span;
  via: Start['via'];
  /** Null if the system makes the start. */
  context: Value | null;
  /** One intent, or a list of them, root first. */
  intents: Value;
  isBuilt?: boolean;
  use?: Start['use'];
}

const USES: [RegExp, Start['use']][] = [
  [/^setContentIntent$/, 'notification'],
  [/^setFullScreenIntent$/, 'full-screen'],
  [/^(?:addAction|Action|Action\.Builder)$/, 'notification-action'],
  [/^(?:setOnClickPendingIntent|setPendingIntentTemplate)$/, 'widget'],
  [/^(?:startActivityAndCollapse|setActivityLaunchForClick)$/, 'tile'],
  [/^StatefulBuilder$/, 'control'],
  [/^(?:AlarmClockInfo|setAlarmClock|setExact\w*|setAndAllowWhileIdle|set(?:Inexact)?Repeating)$/, 'alarm'],
  [/^setSessionActivity$/, 'media'],
  [
    /^(?:getIntentSender|enableForegroundDispatch|performAuthorizationRequest|requestPinAppWidget|setConfigureIntent|addMenuItem|setActionButton|newContentBuilder|StatelessBuilder|\w+CredentialEntry)$/,
    'callback',
  ],
];

/** Notes what a PendingIntent among a call's arguments is handed to. */
export function usePending(callee: string, args: readonly Value[]): void {
  if (!args.some(({ kind }) => kind === 'pending' || kind === 'either')) return;
  for (const whole of args) {
    for (const value of casesOf(whole)) {
      if (value.kind !== 'pending') continue;
      const use = USES.find(([pattern]) => pattern.test(callee))?.[1];
      for (const sending of value.sendings) {
        if (use) sending.uses.add(use);
        sending.isTemplate ||= callee === 'setPendingIntentTemplate';
      }
    }
  }
}

export function sent(run: Run, variant: Variant, argument: Span): Sent {
  const { aim, target, flags, action, categories, hasData, extras, varies, passesOn } = variant;
  for (const naming of variant.namings) naming.isStarted = true;
  return { aim, target, flags, action, categories, hasData, extras, varies, passesOn, argument: run.place(argument) };
}

/** An intent beneath another is one for all paths, so what differs between them is unknown. */
function agreed(variants: readonly Variant[]): Variant {
  const [first = UNREAD] = variants;
  if (variants.some(({ aim, target }) => aim !== first.aim || target !== first.target)) return UNREAD;
  return variants.every(({ flags }) => flagsKey(flags) === flagsKey(first.flags)) ? first : { ...first, flags: null };
}

const PLATFORM_TESTS = ['up', TASK_ROOT, NO_SAVED_STATE];

function guardOf(terms: Terms, isAlways: boolean): Guard {
  const { actions, needsPayload, extras, minApi, maxApi } = terms;
  const taskRoot = answerTo(terms, TASK_ROOT);
  return {
    isAlways,
    isConditional:
      needsPayload || terms.answers.some(({ question, holds }) => holds && !PLATFORM_TESTS.includes(question)),
    actions,
    needsPayload,
    extras,
    minApi: minApi || null,
    maxApi: maxApi < Infinity ? maxApi : null,
    taskRoot,
  };
}

/** The call of the outermost helper that was handed the target, and so starts whatever its callers name. */
function siteOf({ active, callSites }: Run, { namings: [naming] }: Variant): Place | undefined {
  return naming && callSites[active.findIndex((known, index) => naming.frames[index] !== known)];
}

function entranceOf({ active, callSites }: Run): Place | undefined {
  const home = active[0]?.file;
  return callSites[active.findIndex(({ file }) => file !== home)];
}

export function send(run: Run, request: Request): Sending[] {
  const { via, context, argument } = request;
  const { state, env, program } = run;
  const isNow = via === 'start' || via === 'for-result';
  const caller = program.classes.enclosing(env.known.owner).at(-1) ?? null;
  const types = context ? casesOf(context).map((value) => (value.kind === 'thing' ? value.type : null)) : [];
  const isDoubted =
    run.active.some(({ fact }) => fact.isBroken) || types.some((type) => program.overrides.mayIntercept(type));
  const lists = optionsOf(request.intents).some(({ value }) => value.kind === 'list')
    ? casesOf(request.intents)
    : [request.intents];

  return lists.flatMap((list) => {
    const items = list.kind === 'list' ? list.items : [list];
    const top = items.at(-1);
    if (!top) return [];
    if (isNow) for (const item of items) handOn(run, item, argument);
    const below = items.slice(0, -1).map((item) => sent(run, agreed(run.variantsOf(item)), argument));
    const found = run.variantsOf(top);
    const variants = found.length ? found : [{ ...UNREAD, terms: state.terms }];
    const isAlways = isWhole(state.share, 1) && variants.length === 1 && lists.length === 1;
    return variants.map((variant) => {
      const { finished } = state;
      const sending: Sending = {
        start: {
          ...sent(run, isDoubted ? { ...variant, flags: null } : variant, argument),
          place: run.place(request.span),
          site: siteOf(run, variant) ?? run.place(request.span),
          caller,
          callerKind: caller === null ? 'other' : program.classes.kindOf(caller),
          origin: run.origin.kind,
          context: context ? contextOf(run, context) : 'unknown',
          via,
          use: request.use ?? null,
          below,
          stack: !request.isBuilt ? null : list.kind === 'list' && list.hasParents ? 'parents' : 'builder',
          when: !isNow ? 'later' : answerTo(state.terms, 'up') ? 'back' : run.when,
          guard: guardOf(variant.terms, isAlways),
          isCaught: run.isCaught,
          isOnError: run.isInHandler || run.origin.entry === 'uncaughtException',
        },
        entrance: entranceOf(run),
        uses: new Set(),
        isTemplate: false,
        finish:
          isNow && finished && isWhole(finished.share * 2 ** 20, state.share)
            ? {
                order: 'before',
                scope: finished.scope,
                place: finished.place,
                isAlways: isWhole(finished.share, state.share),
              }
            : null,
        isOutlived: false,
      };
      run.send(sending, top);
      if (isNow && !sending.finish?.isAlways) run.awaitFinish(sending);
      return sending;
    });
  });
}

/** What a PendingIntent is for, going by the class that makes it. */
export function useByClass(run: Run): Start['use'] {
  const { classes } = run.program;
  const roots = run.active.flatMap(({ owner }) =>
    classes.enclosing(owner).map((name) => classes.lineage(name).at(-1) ?? ''),
  );
  const foreign = roots.filter((root) => !classes.get(root));
  if (foreign.some((root) => /(?:AppWidgetProvider|GlanceAppWidget|RemoteViewsService)$/.test(root))) return 'widget';
  return foreign.some((root) => root.endsWith('TileService')) ? 'tile' : null;
}
