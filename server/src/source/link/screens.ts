import { cached, groupBy } from '../../text/collections';
import { placeIn, type Place } from '../../text/span';
import type { Note, NoteKind } from '../run/events';
import type { ScreenCode } from '../screen';
import type { Outcome } from './entries';
import type { Program } from './program';

/** Library classes whose instances belong to the screen that constructs them. */
const HOSTED = /(?:Adapter|ViewHolder|Dialog)$/;

/** Tells which outcomes are an activity's, and what they add up to. */
export class Screens {
  private readonly exact: Map<string | null, Outcome[]>;
  private readonly shared: Map<string | null, Outcome[]>;
  private readonly parts: Map<string | null, string[]>;
  private readonly hosted = new Map<string, string[]>();

  constructor(
    private readonly program: Program,
    outcomes: readonly Outcome[],
  ) {
    this.exact = groupBy(
      outcomes.filter(({ isExact }) => isExact),
      ({ self }) => self,
    );
    this.shared = groupBy(
      outcomes.filter(({ isExact }) => !isExact),
      ({ self }) => this.screenAround(self),
    );
    this.parts = groupBy(
      program.classes.all().map(({ name }) => name),
      (name) => this.screenAround(name),
    );
  }

  /** Its own, its bases' and inner classes', and those of the fragments and adapters that any of them constructs. */
  outcomesOf(activity: string): Outcome[] {
    const { classes } = this.program;
    const own = classes.classOf(activity);
    const screens = new Set(classes.lineage(own));
    for (const screen of screens) for (const name of this.hostedBy(screen)) screens.add(name);
    return [...(this.exact.get(own) ?? []), ...[...screens].flatMap((screen) => this.shared.get(screen) ?? [])];
  }

  codeOf(activity: string): ScreenCode | undefined {
    const { classes } = this.program;
    const own = classes.classOf(activity);
    const place = classes.placeOf(own);
    if (!place) return undefined;
    const lineage = classes.lineage(own);
    const outcomes = this.outcomesOf(activity);
    const notes = outcomes.flatMap((outcome) => outcome.notes);
    const byKind = groupBy(notes, ({ kind }) => kind);
    const first = (kind: NoteKind, test: (note: Note) => boolean = () => true): Note | undefined =>
      byKind.get(kind)?.find(test);
    const placeOf = (kind: NoteKind): Place | null => first(kind)?.place ?? null;
    const isOpening = ({ when }: Note): boolean => when === 'opening';

    const opening = outcomes.filter(
      ({ isExact, entry, notes }) =>
        isExact && (entry.fact.role !== 'function' || notes.some(isOpening) || entry.fact.name === 'onCreate'),
    );
    const early = first('finishes', isOpening);
    const late =
      first('finishes', (note) => !isOpening(note)) ?? first('finishes-unless-root', (note) => !isOpening(note));
    const read =
      first('reads-intent', isOpening) ??
      opening.flatMap((outcome) => outcome.notes).find(({ kind }) => kind === 'reads-intent');
    return {
      place,
      foreignBase: lineage.find((name) => !classes.get(name)) ?? null,
      readsIntent: read?.place ?? null,
      extrasRead: [...new Set(notes.flatMap(({ key }) => key ?? []))],
      actionsRead: [...new Set(outcomes.flatMap(({ actions }) => actions))],
      onNewIntent: newIntentHandler(outcomes, byKind),
      checksHistory: placeOf('checks-history'),
      guardsTaskRoot: first('finishes-unless-root', isOpening)
        ? (first('consults-task-root', isOpening)?.place ?? null)
        : null,
      guardsEveryIntent: !!first('finishes-unless-root', (note) => isOpening(note) && !note.actions?.length),
      finishesOnOpening: early
        ? {
            place: early.place,
            scope: early.scope ?? 'activity',
            isAlways: opening.some(({ alwaysFinishes }) => alwaysFinishes),
          }
        : null,
      finishesLater: late ? { place: late.place, scope: late.scope ?? 'activity' } : null,
      showsContent: byKind.has('shows-content') || lineage.some((name) => classes.get(name)?.hasLayout),
      takesText: [own, ...this.hostedBy(own)]
        .flatMap((name) => [name, ...this.createdBy(name)])
        .some((name) => this.program.takingText.has(name)),
      entersPictureInPicture: placeOf('enters-pip'),
      showsWhenLocked: placeOf('shows-when-locked'),
      searches: placeOf('searches'),
      setsResult: placeOf('sets-result'),
    };
  }

  /** The nearest activity or fragment that a class is, or is nested in. */
  private screenAround(name: string | null): string | null {
    const { classes } = this.program;
    const enclosing = classes.enclosing(name);
    return (
      enclosing.find((each) => ['activity', 'fragment'].includes(classes.kindOf(each))) ?? enclosing.at(-1) ?? null
    );
  }

  private hostedBy(screen: string): string[] {
    const { classes } = this.program;
    const isHosted = (name: string): boolean =>
      classes.kindOf(name) === 'fragment' || HOSTED.test(classes.lineage(name).slice(1).at(-1) ?? '');
    return cached(this.hosted, screen, () =>
      this.createdBy(screen)
        .filter((name) => classes.get(name) && isHosted(name))
        .flatMap((name) => classes.lineage(name)),
    );
  }

  private createdBy(screen: string): string[] {
    const { classes } = this.program;
    return (this.parts.get(screen) ?? []).flatMap((part) =>
      (classes.get(part)?.creates ?? []).flatMap((written) => classes.resolveIn(written, part) ?? []),
    );
  }
}

function newIntentHandler(outcomes: readonly Outcome[], byKind: Map<NoteKind, Note[]>): ScreenCode['onNewIntent'] {
  const notesOf = (kind: NoteKind): Note[] => byKind.get(kind) ?? [];
  const method = outcomes.find(({ isExact, entry }) => isExact && entry.fact.name === 'onNewIntent')?.entry;
  const [listener] = notesOf('listens-for-intent');
  const place = method ? placeIn(method.file.file, method.fact.span) : listener?.place;
  if (!place) return null;
  const runsAgain = ({ entry, when }: Note): boolean => (when !== 'opening' ? entry !== '' : !/Create$/.test(entry));
  const isKept = notesOf('keeps-new-intent').length > 0;
  const isRecreated = notesOf('recreates').some(({ when }) => when === 'new-intent');
  const isUsed = (kind: NoteKind): boolean => notesOf(kind).some((note) => isKept && (isRecreated || runsAgain(note)));
  const checksAction = notesOf('checks-action').some(({ when }) => when === 'new-intent') || isUsed('checks-action');
  return {
    place,
    reads: !!listener || checksAction || notesOf('reads-new-intent').length > 0 || isUsed('reads-intent'),
    checksAction,
  };
}
