import type { StartOptions } from '../engine/action';
import { contentOf, entriesOf, isViewOrSend, type Entry } from '../engine/entries';
import { OTHER } from '../engine/stand-ins';
import { classOf, DEFAULT, iconCategory, MAIN, VIEW, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { featuresOf, metaDataOf, xmlResource } from '../project/components';
import { placeOfActivity, placeOfSite } from '../project/origins';
import { sdkDeclaring } from '../sdks/match';
import type { Start } from '../source/start';
import { uniqueBy } from '../text/collections';
import { placeIn } from '../text/span';
import { childrenNamed, type XmlElement } from '../xml/tree';
import { castOf, isHomeScreen, isInOwnModule } from './cast';
import type { Evidence } from './evidence';
import { castNamed, hopOfCall, hopOfRow, hopTo, nameOf, onFreshTask, placeKey } from './hops';
import type { Door, DoorKind, Hop, Sources } from './model';

const DEVICE_TYPE = 'android.hardware.type.';
const WATCH = `${DEVICE_TYPE}watch`;
const SOME_CONTENT = { extras: [], hasData: true };

function doorOf(kind: DoorKind, label: string, hop: Hop, entry: Entry | null = null): Door {
  return { type: 'door', kind, label, hop, entry, via: [] };
}

/** One for each class with an icon. A Home screen's task is the system's, and follows other rules. */
export function iconDoors(sources: Sources): Door[] {
  const icons = uniqueBy(castOf(sources).icons, classOf).filter((icon) => !isHomeScreen(sources, icon));
  return icons.map((icon, index) => {
    const label = index ? `Icon of ${nameOf(icon)}` : 'Icon';
    const place = placeOfActivity(sources.project, icon) ?? null;
    const evidence: Evidence = { kind: 'manifest', place, says: `Tap the ${label.replace('Icon', 'icon')}` };
    return doorOf('icon', label, hopTo(icon, { action: MAIN, categories: [iconCategory(icon) ?? ''] }, evidence));
  });
}

function entryDoor(target: Activity, entry: Entry, place: Evidence['place']): Door {
  const content = contentOf(entry);
  const subject = content.data ?? content.type ?? '';
  const kind = entry.kind === 'start' ? (content.action === VIEW ? 'open' : 'share') : entry.kind;
  const [label, says] = {
    link: [`Link ${subject}`, `Tap a link to ${subject} in another app`],
    share: [`Share ${subject}`, `Share ${subject} from another app`],
    open: [`Open ${subject}`, `Open ${subject} from another app`],
  }[kind];
  const hop = hopTo(target, { ...entry.options, ...content }, { kind: 'manifest', place, says: says ?? '' });
  return doorOf(kind, label ?? '', { ...hop, payload: SOME_CONTENT }, entry);
}

/** Every link, share and file that an activity or alias takes. */
export function entryDoorsTo({ project }: Sources, target: Activity): Door[] {
  if (!target.exported) return [];
  return target.filters.flatMap((filter, index) => {
    const site = project.declarations.get(target)?.filters[index];
    const entry = filter.categories.includes(DEFAULT) ? entriesOf(filter).find(isViewOrSend) : undefined;
    return entry ? [entryDoor(target, entry, site ? placeOfSite(site) : null)] : [];
  });
}

/** Whether a link's address marks it as the end of a login, which only a browser sends. */
export function isRedirect({ hop }: Door): boolean {
  return /:.*(?:\b(?:o?auth\d?|sso)\b|callback|redirect)/i.test(hop.options.data ?? '');
}

/** The first of each kind for each activity. A watch has no apps that send them, and an SDK's filter is its redirect. */
function entryDoors(sources: Sources): Door[] {
  const { screens, namesOf } = castOf(sources);
  const oddityOf = (door: Door): number => Number(isRedirect(door)) * 2 + Number(!!door.hop.options.type);
  const open = screens.filter((one) => namesOf(one).some(({ filters }) => filters.length) && !sdkDeclaring(one.name));
  const doors = open.flatMap((one) =>
    uniqueBy(
      namesOf(one)
        .flatMap((name) => entryDoorsTo(sources, name))
        .toSorted((a, b) => oddityOf(a) - oddityOf(b)),
      ({ kind }) => kind,
    ),
  );
  return doors.length && featuresOf(sources.project).includes(WATCH) ? [] : doors;
}

const USES: Record<NonNullable<Start['use']>, [DoorKind, string] | undefined> = {
  notification: ['notification', 'notification'],
  'notification-action': ['notification', "notification's button"],
  'full-screen': ['notification', 'full-screen notification'],
  media: ['notification', 'media notification'],
  widget: ['widget', 'widget'],
  tile: ['tile', 'quick settings tile'],
  control: ['tile', 'device control'],
  alarm: ['service', 'alarm'],
  callback: undefined,
};

function senderOf({ via, use, context, callerKind }: Start): [DoorKind, string] | undefined {
  if (via === 'shortcut') return ['shortcut', 'shortcut'];
  if (use) return USES[use];
  if (via === 'pending-intent') return USES.notification;
  if (via !== 'start' || context !== 'non-activity') return undefined;
  return ['service', callerKind === 'service' || callerKind === 'receiver' ? callerKind : 'background start'];
}

/** Whether it is the same intent as one beside it, written again for older versions. */
function isOlderTwin(call: Start, all: readonly Start[]): boolean {
  const { maxApi } = call.guard;
  const keyOf = ({ place, via, target, flags }: Start): string =>
    [place.file, via, target, flags?.map(({ flag }) => flag)].join();
  if (maxApi === null || call.via === 'start') return false;
  return all.some((other) => other.guard.minApi === maxApi + 1 && keyOf(other) === keyOf(call));
}

/** Whether other paths give the same call flags that cannot be read, as a loop does that is never really skipped. */
function hasUnreadTwin(call: Start, all: readonly Start[]): boolean {
  const isTwin = (other: Start): boolean => other.target === call.target && placeKey(other) === placeKey(call);
  return call.flags !== null && all.some((other) => other.flags === null && isTwin(other));
}

function codeDoors(sources: Sources): Door[] {
  const calls = sources.navigation?.starts ?? [];
  return calls.flatMap((call) => {
    const [kind, sender] = senderOf(call) ?? [];
    if (!kind || !sender || isOlderTwin(call, calls) || hasUnreadTwin(call, calls)) return [];
    // Such a start throws whatever its target is.
    const mayThrow = call.via === 'start' && call.flags?.every(({ flag }) => flag !== 'NEW_TASK');
    const hop = hopOfCall(sources, call, `The ${sender}`, mayThrow ? OTHER : undefined);
    if (!hop) return [];
    // An activity's PendingIntent that goes nowhere in view is as often a callback as a notification.
    const isCallback = call.via === 'pending-intent' && !call.use && call.callerKind === 'activity';
    // A watch's or a car's app shares modules with the phone's, whose notifications it may never post.
    const isBorrowed =
      call.via !== 'start' &&
      !isInOwnModule(sources, call) &&
      featuresOf(sources.project).some((name) => name.startsWith(DEVICE_TYPE));
    if (isCallback || isBorrowed) hop.evidence = { ...hop.evidence, kind: 'assumed' };
    return [doorOf(kind, `${sender.replace(/^./, (first) => first.toUpperCase())} to ${nameOf(hop.target)}`, hop)];
  });
}

function shortcutHop(sources: Sources, file: string, intent: XmlElement): Hop[] {
  const valueOf = (element: XmlElement, name: string): string | undefined =>
    androidAttribute(element, name)?.value ?? undefined;
  const target = castNamed(sources, valueOf(intent, 'targetClass') ?? null);
  if (!target) return [];
  const options: StartOptions = { action: valueOf(intent, 'action'), data: valueOf(intent, 'data') };
  const extras = childrenNamed(intent, 'extra').map((extra) => valueOf(extra, 'name') ?? '?');
  const says = `The shortcut opens ${nameOf(target)}`;
  const hop = hopTo(target, options, { kind: 'manifest', place: placeIn(file, intent.nameSpan), says });
  return [{ ...hop, payload: extras.length || options.data ? { extras, hasData: !!options.data } : null }];
}

/** Android starts a static shortcut in an emptied task (ShortcutParser). */
function shortcutDoors(sources: Sources): Door[] {
  const { project } = sources;
  const lists = castOf(sources).icons.flatMap((icon) =>
    metaDataOf(project, icon).flatMap(({ name, resource }) => (name === 'android.app.shortcuts' && resource) || []),
  );
  return [...new Set(lists)].flatMap((resource) => {
    const { file = '', document } = xmlResource(project, resource) ?? {};
    return childrenNamed(document?.root, 'shortcut').flatMap((shortcut) => {
      const hops = childrenNamed(shortcut, 'intent').flatMap((intent) => shortcutHop(sources, file, intent));
      const last = hops.pop();
      if (!last || androidAttribute(shortcut, 'enabled')?.value === 'false') return [];
      return [doorOf('shortcut', `Shortcut to ${nameOf(last.target)}`, onFreshTask({ ...last, below: hops }))];
    });
  });
}

function sdkDoors(sources: Sources): Door[] {
  return sources.project.sdks.flatMap(({ sdk, place }) =>
    (sdk.doors ?? []).flatMap((row) => {
      const hop = hopOfRow(sources, row, place, `${sdk.name}'s notification`);
      if (!hop) return [];
      const evidence: Evidence = sdk.oftenUnused ? { ...hop.evidence, kind: 'assumed' } : hop.evidence;
      const payload = row.hasPayload ? { extras: ['?'], hasData: false } : null;
      return [doorOf('notification', `${sdk.name} notification`, { ...hop, evidence, payload })];
    }),
  );
}

/** Every way in but the icons. */
export function otherDoors(sources: Sources): Door[] {
  return [...entryDoors(sources), ...codeDoors(sources), ...shortcutDoors(sources), ...sdkDoors(sources)];
}
