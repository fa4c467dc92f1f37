import type { Behaviour } from '../behaviour/behaviour';
import type { Evidence } from '../behaviour/evidence';
import { landingOf } from '../behaviour/forwards';
import type { Door, Hop, Move, Screen } from '../behaviour/model';
import { simpleName } from '../manifest/app';
import { uniqueBy } from '../text/collections';
import type { Place } from '../text/span';
import type { Terminal } from './terminal';

// What `inspect` says of an app's doors, moves and reactions.

export type Row = [name: string, detail: string];

function screensOf({ project, screenOf }: Behaviour): Screen[] {
  return project.app.activities.filter(({ enabled, aliasOf }) => enabled && !aliasOf).map(screenOf);
}

function doorsOf({ icons, doors }: Behaviour): Door[] {
  return [...icons, ...doors];
}

/** `at` spells a place. */
export function behaviourAsJson(behaviour: Behaviour, at: (place: Place | null) => object): object {
  const hopAsJson = ({ target, options, isUnread, evidence: { kind, says, place } }: Hop): object => ({
    target: target.name,
    flags: isUnread ? null : (options.flags ?? []),
    evidence: { kind, says, ...at(place) },
  });
  const moveAsJson = ({ hop, when, finish }: Move): object => ({ ...hopAsJson(hop), when, finish });
  return {
    main: behaviour.main?.name ?? null,
    doors: doorsOf(behaviour).map((door) => ({
      kind: door.kind,
      label: door.label,
      ...hopAsJson(door.hop),
      landing: landingOf(door).name,
    })),
    screens: screensOf(behaviour).map((screen) => ({
      name: screen.activity.name,
      handsOver: screen.handsOver,
      readsIntent: screen.readsIntent,
      readsNewIntent: screen.readsNewIntent,
      checksHistory: screen.checksHistory,
      guardsTaskRoot: screen.guardsTaskRoot,
      entersPip: screen.entersPip,
      unreadStarts: screen.unreadStarts,
      forwards: screen.forwards.map(moveAsJson),
      moves: behaviour.movesOf(screen.activity).map(moveAsJson),
    })),
  };
}

function sourceOf(terminal: Terminal, { kind, place }: Evidence): string {
  return kind === 'assumed' || !place ? kind : terminal.where(place);
}

function describe({ target, options, isUnread }: Hop): string {
  return [simpleName(target), ...(isUnread ? ['with unknown flags'] : (options.flags ?? []))].join(' ');
}

function distinct(rows: Row[]): Row[] {
  return uniqueBy(rows, (row) => row.join('\0'));
}

export function doorRows(terminal: Terminal, behaviour: Behaviour): Row[] {
  return distinct(
    doorsOf(behaviour).map((door) => {
      const way = [door.hop, ...door.via.map(({ hop }) => hop)].map(describe).join(' → ');
      return [door.kind, `${door.label}: ${way} (${sourceOf(terminal, door.hop.evidence)})`];
    }),
  );
}

/** A screen's reactions, and those of its moves that do more than pile a screen on. */
export function screenRows(terminal: Terminal, behaviour: Behaviour): Row[] {
  const told = (verb: string, { hop, finish }: Move): string =>
    `${verb} ${describe(hop)}${finish ? ', and finishes' : ''} (${sourceOf(terminal, hop.evidence)})`;
  return screensOf(behaviour).flatMap((screen) => {
    const facts = [
      screen.guardsTaskRoot && 'finishes unless it is the root of its task',
      screen.handsOver && !screen.forwards.length && 'does not stay',
      screen.readsNewIntent && 'reads new intents',
      screen.checksHistory && 'checks for a replay from Recents',
      screen.entersPip && 'enters picture-in-picture',
      ...screen.forwards.map((move) => told(screen.handsOver ? 'passes on to' : 'may pass on to', move)),
      ...behaviour.movesOf(screen.activity).map((move) => !behaviour.isOrdinary(move) && told('opens', move)),
    ];
    return distinct(facts.flatMap((fact): Row[] => (fact ? [[simpleName(screen.activity), fact]] : [])));
  });
}
