import { behaviourOf, type Behaviour } from '../behaviour/behaviour';
import { asItIs } from '../behaviour/changed';
import { landingOf } from '../behaviour/forwards';
import { nameOf } from '../behaviour/hops';
import type { Door, DoorKind, Move, Sources } from '../behaviour/model';
import { topInstance } from '../engine/device';
import { isSingle } from '../manifest/app';
import { groupBy, memoize } from '../text/collections';
import type { Fault } from './blame';
import type { Check } from './check';
import { FAILURES } from './failure';
import { stepsOf, trailOf, type Visit } from './journey';
import { judge } from './judge/judge';
import { explore, type Survey } from './search';
import { EXPECTATIONS, type Expected } from './story';
import { capitalised, EXPECTED } from './tell';
import { endsOf, witnessOf, witnessTo } from './testify';
import type { Witness } from './witness';

// What the search found, as a table of the app's doors against what users expect.

type Row = Pick<Check, 'kind' | 'door'>;

const USING: Partial<Record<DoorKind, string>> = {
  link: 'tap the link',
  share: 'share to the app',
  open: 'open the file',
  shortcut: 'tap the shortcut',
  notification: 'tap the notification',
  widget: 'tap the widget',
  tile: 'tap the tile',
  service: 'start it from the background',
  login: 'sign in or pay',
  search: 'search',
  'in-app': 'open another screen',
};

function rowOf(about: Door | Move): Row {
  if (about.type === 'door') return { kind: about.kind, door: about.label };
  const { sdk } = about.hop;
  if (sdk?.purpose === 'login' || sdk?.purpose === 'payment') return { kind: 'login', door: sdk.name };
  return about.when === 'search' ? { kind: 'search', door: 'Search' } : { kind: 'in-app', door: 'Inside the app' };
}

function questionFor({ kind }: Row, expectation: Expected): string {
  const using = USING[kind];
  const first = using ? `${using}, then ` : '';
  return capitalised(
    {
      resumes: kind === 'recents' ? 'leave, and come back through Recents' : `${first}leave and come back by the icon`,
      once:
        kind === 'in-app'
          ? 'move between screens without doubling one'
          : `${using ?? 'tap the icon'} while the app is open`,
      delivered: using
        ? `${using} and reach what it ${kind === 'share' ? 'carries' : 'points to'}`
        : 'tap it while another icon is open',
      retraces: `${using ?? 'open another screen'}, then press Back`,
      listed: `${first}leave and look in Recents`,
      returns:
        kind === 'login'
          ? 'sign in or pay, and get the answer'
          : `${kind === 'in-app' ? '' : first}open a screen that returns a result`,
      survives: `${using ?? 'tap the icon'} without a crash`,
    }[expectation],
  );
}

function whatHolds(expectation: Expected, { device }: Visit): string {
  const top = topInstance(device)?.activity;
  const name = top ? nameOf(top) : 'Home';
  return capitalised(
    {
      resumes: `${name} is back on screen, and nothing was destroyed.`,
      once: `${name} is on screen, and no screen that should be single is doubled.`,
      delivered: `${name} gets the intent.`,
      retraces: `Back leads to ${name}.`,
      listed: 'Recents lists the app, with no stray card.',
      returns: 'The answer has a screen to return to.',
      survives: 'Nothing throws.',
    }[expectation],
  );
}

/** A journey that holds, on every level where it does. */
export function holdingWitness(behaviour: Behaviour, title: string, expectation: Expected, visit: Visit): Witness {
  const holds = (end: Visit): boolean => end.step === visit.step && judge(asItIs(behaviour), end).includes(expectation);
  const [newest = visit, ...older] = endsOf(behaviour, stepsOf(visit)).filter(holds);
  const story = {
    expectation,
    expected: EXPECTED[expectation],
    happened: whatHolds(expectation, newest),
    why: '',
    marks: [],
  };
  return witnessTo(title, story, [newest, ...older]);
}

/** The journey that asks most of the app: with a second screen open, there is something to lose. */
function mostTelling(visits: readonly Visit[], expectation: Expected): Visit | undefined {
  const lengthOf = (visit: Visit): number => trailOf(visit).length;
  const sorted = visits.toSorted((a, b) => lengthOf(a) - lengthOf(b));
  if (expectation === 'resumes') return sorted.at(-1);
  return (expectation === 'delivered' ? sorted.find((visit) => lengthOf(visit) > 1) : undefined) ?? sorted[0];
}

function checkOf(behaviour: Behaviour, row: Row, expectation: Expected, visits: Visit[], faults: Fault[]): Check[] {
  const question = questionFor(row, expectation);
  const cell = { ...row, expectation, question, unseen: null };
  const own = faults.filter(({ failure }) => FAILURES[failure.kind] === expectation);
  const fault = own.find(({ isDoubtful }) => !isDoubtful) ?? own[0];
  if (fault) return [{ ...cell, result: 'fails', fault, witness: witnessOf(behaviour, fault) }];
  const visit = mostTelling(visits, expectation);
  const title = `${row.door}: ${question}`;
  return visit ? [{ ...cell, result: 'holds', witness: holdingWitness(behaviour, title, expectation, visit) }] : [];
}

function notSeen(row: Row, expectation: Expected, unseen: string): Check {
  return { ...row, expectation, question: questionFor(row, expectation), result: 'not-seen', witness: null, unseen };
}

function checksOf(behaviour: Behaviour, row: Row, surveys: readonly Survey[]): Check[] {
  const faults = surveys.flatMap((survey) => survey.faults);
  const held = (expectation: Expected): Visit[] => surveys.flatMap((survey) => survey.held.get(expectation) ?? []);
  const isByCard = ({ step }: Visit): boolean => step?.type === 'reopen';
  const checks = EXPECTATIONS.flatMap((expectation) => {
    const visits = held(expectation).filter((visit) => expectation !== 'resumes' || !isByCard(visit));
    return checkOf(behaviour, row, expectation, visits, faults);
  });
  const last = surveys.find(({ unseen }) => unseen)?.unseen?.arrivals.at(-1);
  if (!checks.length && last) return [notSeen(row, 'once', `Where ${nameOf(last.hop.target)} leads is not in view.`)];
  if (surveys[0]?.about !== behaviour.icons[0]) return checks;
  const recents = checkOf(
    behaviour,
    { kind: 'recents', door: 'Recents' },
    'resumes',
    held('resumes').filter(isByCard),
    [],
  );
  return [...checks, ...recents];
}

/** A singleTask launcher closes whatever is above it, so "holds" would mislead while that is out of view. */
function withCaveat(behaviour: Behaviour, check: Check): Check {
  const { main, icons } = behaviour;
  const [icon] = icons;
  if (!main || !icon || check.kind !== 'icon' || check.expectation !== 'resumes' || check.result !== 'holds')
    return check;
  const isAtRisk = isSingle(main) && landingOf(icon) === main && !icon.via.length;
  if (!isAtRisk || behaviour.screenOf(main).unreadStarts !== 'all') return check;
  const unseen = `${nameOf(main)} is ${main.launchMode}, so the icon would close any screen above it, such as a login or a payment. None is in view.`;
  return notSeen(check, 'resumes', unseen);
}

const checksIn = memoize((behaviour: Behaviour): Check[] =>
  [...groupBy(explore(behaviour).surveys, ({ about }) => rowOf(about).door).values()]
    .flatMap((surveys) => (surveys[0] ? checksOf(behaviour, rowOf(surveys[0].about), surveys) : []))
    .map((check) => withCaveat(behaviour, check)),
);

export function checkupOf(sources: Sources): Check[] {
  return checksIn(behaviourOf(sources));
}
