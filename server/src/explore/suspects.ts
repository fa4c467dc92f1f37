import type { Behaviour } from '../behaviour/behaviour';
import { hasIcon, hasOwnAffinity } from '../behaviour/cast';
import { hasFlag } from '../behaviour/hops';
import type { Hop } from '../behaviour/model';
import { privateAffinity, type Remedy } from '../behaviour/remedy';
import type { Flag } from '../engine/flags';
import { isStandIn } from '../engine/stand-ins';
import { classOf, isSingle, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import type { Failure, FailureKind } from './failure';
import { hopsIn, type Visit } from './journey';

// For each kind of failure, the changes that may end it, the likeliest cause first. Only a replay convicts one.

type Change = Remedy[];

const REUSE: readonly Flag[] = ['CLEAR_TOP', 'SINGLE_TOP'];

function set(activity: Activity, name: AttributeName, value: string | null): Change {
  return [{ kind: 'attribute', activity, name, value }];
}

function reflag(hop: Hop | undefined, wanted: readonly Flag[], unwanted: readonly Flag[] = []): Change[] {
  if (!hop?.call) return [];
  const add = wanted.filter((flag) => !hasFlag(hop, flag));
  const remove = unwanted.filter((flag) => hasFlag(hop, flag));
  return add.length || remove.length ? [[{ kind: 'flags', call: hop.call, add, remove }]] : [];
}

class Lineup {
  /** Every start of the journey, the latest first. */
  readonly hops: Hop[];
  /** The app's screens that take part, in the order that they were first opened. */
  readonly screens: Activity[];
  readonly icon: Activity | undefined;

  constructor(
    readonly behaviour: Behaviour,
    visit: Visit,
  ) {
    const hops = hopsIn(visit);
    this.screens = [...new Set(hops.map(({ target }) => classOf(target)))].filter((one) => !isStandIn(one));
    this.hops = hops.reverse();
    this.icon = this.screens.findLast((one) => hasIcon(behaviour, one));
  }

  without(...flags: Flag[]): Change[] {
    return this.hops.flatMap((hop) => reflag(hop, [], flags));
  }

  unset(name: 'noHistory' | 'excludeFromRecents'): Change[] {
    return this.screens.filter((one) => one[name]).map((one) => set(one, name, null));
  }

  get singleInstances(): Change[] {
    return this.screens
      .filter(({ launchMode, window }) => launchMode === 'singleInstance' && window !== 'none')
      .flatMap((one) => {
        const modes = ['singleTop', 'singleTask'].map((mode) => set(one, 'launchMode', mode));
        return one.noHistory ? [...modes, ...modes.map((mode) => [...mode, ...set(one, 'noHistory', null)])] : modes;
      });
  }

  get emptyAffinities(): Change[] {
    const empty = this.screens.filter(({ taskAffinity }) => taskAffinity === null);
    const ordered = empty.toSorted((a, b) => Number(b === this.icon) - Number(a === this.icon));
    const each = ordered.map((one) => set(one, 'taskAffinity', null));
    return each.length > 1 ? [...each, each.flat()] : each;
  }

  get namedAffinities(): Change[] {
    return this.screens
      .filter(({ taskAffinity, applicationId }) => taskAffinity !== null && taskAffinity !== applicationId)
      .map((one) => set(one, 'taskAffinity', null));
  }

  /** What puts an app's screens in more than one task. */
  get splitters(): Change[] {
    return [...this.singleInstances, ...this.emptyAffinities, ...this.namedAffinities];
  }

  /** What makes the icon start its activity again. */
  get restarters(): Change[] {
    const { icon, behaviour } = this;
    if (!icon) return [];
    const { handsOver, code } = behaviour.screenOf(icon);
    const guard: Change[] = code ? [[{ kind: 'guard-task-root', activity: icon }]] : [];
    if (!isSingle(icon)) return [...this.singleInstances, ...this.emptyAffinities, ...guard];
    return [set(icon, 'launchMode', handsOver ? null : 'singleTop'), ...this.singleInstances, ...guard];
  }
}

type Suspects = (lineup: Lineup, failure: Failure) => Change[];

const readNewIntent = (activity: Activity): Change => [{ kind: 'read-new-intent', activity }];
const apart = (activity: Activity): Change => set(activity, 'taskAffinity', privateAffinity(activity));

const SUSPECTS: Record<FailureKind, Suspects> = {
  'icon-destroys': (all) => all.restarters,
  'icon-covers': (all) => all.restarters,
  'icon-strands': (all) => all.splitters,
  'leaving-destroys': (all) => [...all.without('NO_HISTORY'), ...all.unset('noHistory')],
  'door-recreates': (_, { hop, subject }) => [...reflag(hop, ['SINGLE_TOP']), set(subject, 'launchMode', 'singleTop')],
  'door-closes-app': (_, { hop }) =>
    hop ? [[...set(hop.target, 'taskAffinity', ''), ...set(hop.target, 'excludeFromRecents', 'true')]] : [],
  'opens-in-pip': (_, { subject }) => [
    apart(subject),
    [...apart(subject), ...set(subject, 'launchMode', 'singleTask')],
  ],
  'copy-in-sender': (_, { hop, subject }) => [
    ...reflag(hop, ['NEW_TASK', ...REUSE]),
    set(subject, 'launchMode', 'singleTask'),
  ],
  'door-duplicates': (all, { hop, subject }) => [
    ...all.emptyAffinities,
    ...reflag(hop, REUSE),
    ...['singleTop', 'singleTask'].map((mode) => set(subject, 'launchMode', mode)),
    ...reflag(hop, ['CLEAR_TOP']),
  ],
  'move-duplicates': (_, { hop }) => reflag(hop, REUSE),
  'copy-in-side-task': (all, { hop }) => [...all.emptyAffinities, ...reflag(hop, ['NEW_TASK', ...REUSE])],
  'intent-dropped': (_, { hop, subject }) => [
    ...reflag(hop, REUSE),
    ...reflag(hop, ['CLEAR_TOP'], ['SINGLE_TOP']),
    ...reflag(hop, ['NEW_TASK', 'CLEAR_TASK']),
    ...reflag(hop, REUSE).map((change) => [...change, ...readNewIntent(subject)]),
    set(subject, 'launchMode', 'singleTop'),
    [...set(subject, 'launchMode', 'singleTop'), ...readNewIntent(subject)],
  ],
  'intent-ignored': (_, { subject }) => [readNewIntent(subject)],
  'intent-replayed': (_, { subject }) => [[{ kind: 'ignore-history', activity: subject }]],
  'icon-shows-other': (_, { subject }) => [apart(classOf(subject))],
  'back-skips': (all) => all.singleInstances,
  'no-parent': (_, { hop }) => (hop?.call ? [[{ kind: 'parent-stack', call: hop.call }]] : []),
  'tab-left-behind': (_, { hop }) => reflag(hop, REUSE, ['REORDER_TO_FRONT']),
  'search-leaves-task': (all) =>
    all.screens
      .slice(-2, -1)
      .concat(all.screens.slice(0, 1))
      .map((one) => set(one, 'launchMode', 'singleTask')),
  'card-missing': (all) => {
    const hider = all.screens.find((one) => one.excludeFromRecents);
    const isSideTask = !!hider && hasOwnAffinity(all.behaviour, hider);
    const isDoor = !!hider && !hasIcon(all.behaviour, hider);
    return [
      ...all.singleInstances,
      ...(isSideTask ? reflag(all.hops[0], ['NEW_TASK']) : []),
      ...all.without('EXCLUDE_FROM_RECENTS'),
      ...(isDoor && !isSideTask ? [apart(hider)] : []),
      ...all.unset('excludeFromRecents'),
    ];
  },
  'card-dead': (all) => [...all.emptyAffinities, ...all.singleInstances, ...all.namedAffinities],
  'card-second': (all) => all.splitters,
  'cards-pile': (_, { hop }) => [...reflag(hop, REUSE, ['MULTIPLE_TASK']), ...reflag(hop, [], ['MULTIPLE_TASK'])],
  'result-cancelled': (all, { hop, subject }) => [
    ...reflag(hop, [], ['NEW_TASK']),
    ...reflag(hop, [], ['NEW_TASK', 'SINGLE_TOP', 'CLEAR_TOP', 'REORDER_TO_FRONT']),
    ...all.singleInstances,
    set(subject, 'launchMode', null),
  ],
  'redirect-lost': (all) => all.splitters,
  crash: (_, { hop }) => reflag(hop, ['NEW_TASK']),
};

export function suspectsOf(behaviour: Behaviour, visit: Visit, failure: Failure): Remedy[][] {
  return SUSPECTS[failure.kind](new Lineup(behaviour, visit), failure);
}
