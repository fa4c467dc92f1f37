import { dottedName, type CallCode } from '../code';
import { APPLICATION } from '../facts';
import type { Start } from '../start';
import { implicitContext } from './contexts';
import { arrive } from './flow';
import { customTab, makeIntent } from './intents';
import { invoke } from './invoke';
import { classNamed } from './names';
import type { Invocation, Run } from './run';
import { send, sent, useByClass, usePending, type Request } from './sending';
import { NONE, casesOf, keyOf, mapValue, soleCase, unknown, type ListValue, type Value } from './values';

const ACTIVITY = 'android.app.Activity';
const RESULT_LAUNCHER = /\b(?:Managed)?ActivityResultLauncher$/;

/** Makes the call if it starts an activity or builds towards that; undefined for any other. */
export function startCall(run: Run, call: Invocation): Value | undefined {
  const { code, receiver, args, callee } = call;
  if (receiver?.kind === 'stack-builder') return onStackBuilder(run, call, receiver);
  if (receiver?.kind === 'custom-tab') return onCustomTab(run, call, receiver);
  switch (code.name) {
    case 'startActivity':
    case 'startActivities':
    case 'startActivityForResult':
    case 'startActivityIfNeeded':
      return direct(run, call);
    case 'startActivityAndCollapse':
      return fromTile(run, call);
    case 'getActivity':
    case 'getActivities':
      return /^PendingIntent(?:Compat)?\./.test(callee)
        ? pending(run, call, positionOf(code, 2), useByClass(run))
        : undefined;
    case 'PendingIntentActivityWrapper':
      return pending(run, call, 2, 'tile');
    case 'actionStartActivity':
      return glanceAction(run, call);
    case 'setOnClickFillInIntent':
      run.events.fillIns.push(
        ...run.variantsOf(args[1] ?? NONE).map((variant) => sent(run, variant, code.args[1] ?? code)),
      );
      return NONE;
    case 'create':
      return callee === 'TaskStackBuilder.create' ? stackBuilder(run, args[0]) : undefined;
    case 'launch':
      return launch(run, call);
    case 'launchUrl':
      return args.length === 2 && importsAny(run, /^CustomTabsIntent$/) ? unseenTab(run, call) : undefined;
    case 'setIntent':
    case 'setIntents':
      return receiver?.kind === 'thing' && /^ShortcutInfo(?:Compat)?\.Builder$/.test(receiver.type ?? '')
        ? shortcut(run, call, 0)
        : undefined;
    case 'putExtra':
      return keyOf(args[0]) === 'EXTRA_SHORTCUT_INTENT' ? shortcut(run, call, 1) : undefined;
    default:
      return undefined;
  }
}

function importsAny(run: Run, pattern: RegExp): boolean {
  return [...run.env.known.file.imports.keys()].some((name) => pattern.test(name));
}

function positionOf({ args }: CallCode, usual: number): number {
  const named = args.findIndex(({ name }) => name === 'intent' || name === 'intents');
  return named < 0 ? usual : named;
}

function request({ code, args }: Invocation, index: number): Pick<Request, 'span' | 'argument' | 'intents'> {
  return { span: code, argument: code.args[index] ?? code, intents: args[index] ?? unknown() };
}

function mayBeIntent(whole: Value): boolean {
  return casesOf(whole).every((value) => {
    if (value.kind === 'thing') return value.type === null || /(?:Intent|Array)$/.test(value.type);
    return value.kind === 'name' || value.kind === 'list' || value.kind === 'given';
  });
}

function direct(run: Run, call: Invocation): Value | undefined {
  const { code, receiver, args, callee, isStatic } = call;
  const isForResult = code.name === 'startActivityForResult' || code.name === 'startActivityIfNeeded';
  const isCompat = /^(?:Activity|Context)Compat\./.test(callee) && (isStatic || args.length > 2);
  // Any other class's, or any other shape, is the app's own helper of the same name.
  if (!isCompat && (isStatic || args.length > (isForResult ? 3 : 2))) return undefined;
  const index = isCompat ? 1 : 0;
  const intent = args[index];
  if (!intent || !mayBeIntent(intent)) return undefined;
  // An override passes on starts that are counted where they are made.
  if (run.program.overrides.isOverride(run.env.known)) return NONE;
  // A negative request code asks for no result.
  const mayBeNegative = casesOf(args[index + 1] ?? NONE).some((value) => value.kind === 'number' && value.value < 0);
  const context = (isCompat ? args[0] : receiver) ?? implicitContext(run);
  send(run, { ...request(call, index), via: isForResult && !mayBeNegative ? 'for-result' : 'start', context });
  return unknown();
}

function fromTile(run: Run, call: Invocation): Value {
  const { args, receiver, isStatic } = call;
  usePending(call.code.name, args);
  const [first = NONE] = args;
  const isPending = casesOf(first).some(
    (value) => value.kind === 'pending' || (value.kind === 'thing' && /PendingIntent$/.test(value.type ?? '')),
  );
  // Only a TileService has this method, so whatever it is called on is no activity.
  const context = receiver?.kind === 'thing' && receiver.isExact ? receiver : unknown(APPLICATION);
  if (!isStatic && !isPending && run.isIntent(first))
    send(run, { ...request(call, 0), via: 'start', context, use: 'tile' });
  return NONE;
}

function pending(run: Run, call: Invocation, index: number, use: Start['use']): Value | undefined {
  if (!call.args[index]) return undefined;
  return {
    kind: 'pending',
    sendings: send(run, { ...request(call, index), via: 'pending-intent', context: null, use }),
  };
}

function glanceAction(run: Run, call: Invocation): Value | undefined {
  const { code, args } = call;
  const [type] = code.typeArgs;
  const given = type ? classNamed(run, type) : args[0];
  if (!given) return undefined;
  const intents = given.kind === 'class' ? makeIntent(run, 'Intent', [unknown(), given], code) : given;
  return pending(run, { ...call, args: intents ? [intents] : [] }, 0, 'widget');
}

function shortcut(run: Run, call: Invocation, index: number): Value {
  send(run, { ...request(call, index), via: 'shortcut', context: null });
  return call.receiver ?? unknown();
}

function stackBuilder(run: Run, context: Value = unknown()): Value {
  return {
    kind: 'stack-builder',
    context,
    content: { initial: { kind: 'list', items: [] }, type: null, depth: run.depth },
  };
}

function onStackBuilder(run: Run, call: Invocation, builder: Value & { kind: 'stack-builder' }): Value | undefined {
  const { code, args } = call;
  const intents = run.state.valueOf(builder.content);
  const add = (items: readonly Value[], hasParents: boolean): Value => {
    const added = (list: ListValue): Value => ({
      kind: 'list',
      items: [...list.items, ...items],
      hasParents: hasParents || !!list.hasParents,
    });
    run.state.assign(
      builder.content,
      mapValue(intents, (list) => (list.kind === 'list' ? added(list) : list)),
    );
    if (items.length) builder.argument = { env: run.env, span: code.args[0] ?? code };
    return builder;
  };
  const argument = builder.argument?.env.known === run.env.known ? builder.argument.span : code;
  const built = { span: code, argument, intents, isBuilt: true };
  switch (code.name) {
    case 'addNextIntent':
    case 'addNextIntentWithParentStack':
      return add(args.slice(0, 1), code.name !== 'addNextIntent');
    case 'addParentStack':
      for (const value of args) if (value.kind === 'class' && value.naming) value.naming.isStarted = true;
      return add([], true);
    case 'getPendingIntent':
      return {
        kind: 'pending',
        sendings: send(run, { ...built, via: 'pending-intent', context: null, use: useByClass(run) }),
      };
    case 'startActivities':
      // The builder gives the first intent NEW_TASK, so no context can make this throw.
      send(run, {
        ...built,
        via: 'start',
        context: unknown(
          builder.context.kind === 'thing' && builder.context.isSelf && run.origin.kind === 'activity'
            ? ACTIVITY
            : null,
        ),
      });
      return NONE;
    case 'editIntentAt':
      run.escape(intents);
      return unknown();
    default:
      return undefined;
  }
}

function onCustomTab(run: Run, call: Invocation, tab: Value & { kind: 'custom-tab' }): Value | undefined {
  const { code, args } = call;
  usePending(code.name, args);
  if (code.name !== 'launchUrl') return /^(?:set|add|enable|build)/.test(code.name) ? tab : undefined;
  run.change(tab.intent, (variant) => ({ ...variant, hasData: true }));
  send(run, { span: code, argument: code, intents: tab.intent, via: 'start', context: args[0] ?? unknown() });
  return NONE;
}

/** A Custom Tab that was built out of view. */
function unseenTab(run: Run, call: Invocation): Value | undefined {
  const { receiver, isStatic } = call;
  const type = receiver?.kind === 'thing' ? receiver.type : null;
  if (!receiver || isStatic || (type !== null && !type.endsWith('CustomTabsIntent'))) return undefined;
  const tab = customTab(run);
  run.escape(tab);
  return onCustomTab(run, call, tab);
}

function launch(run: Run, call: Invocation): Value | undefined {
  const { code, receiver, args, isStatic } = call;
  if (!code.receiver || !receiver || isStatic) return undefined;
  const type = receiver.kind === 'thing' ? receiver.type : null;
  if (type !== null && !RESULT_LAUNCHER.test(type)) return undefined;
  const [input = NONE] = args;
  const written = (code.receiver.kind === 'member' ? code.receiver.name : dottedName(code.receiver)) ?? '';
  const contract = run.env.known.file.contracts.get(written);
  const forResult = { ...request(call, 0), via: 'for-result', context: unknown(ACTIVITY) } as const;
  if (contract && !contract.endsWith('StartActivityForResult')) {
    // The app's own contract is a factory for the intent.
    const [factory] =
      run.program.functions.member(run.typeNamed(contract) ?? '', 'createIntent', () => true, true) ?? [];
    const given = [unknown(ACTIVITY), input].map((value) => ({ name: null, value }));
    const intents =
      factory &&
      arrive(run, invoke(run, factory, { self: unknown(factory.owner), subject: null, args: given, typeArgs: [] }));
    if (intents && run.isIntent(intents)) send(run, { ...forResult, intents });
    return NONE;
  }
  if (!contract && !run.isIntent(soleCase(input))) return undefined;
  // A `launch` on something of unknown type may want no result, and may do anything with the flags.
  const isKnown = !!contract || type !== null;
  if (!isKnown) run.escape(input);
  send(run, isKnown ? forResult : { ...forResult, via: 'start', context: unknown() });
  return NONE;
}
