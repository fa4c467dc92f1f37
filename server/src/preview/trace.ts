import { levelLabel } from '../engine/versions';
import { adviceFor } from '../fixes/advice';
import type { Context } from '../rules/rule';
import { printScenario } from '../scenario/print';
import { attempt, InputError } from '../text/input-error';
import { basename, relative } from '../text/paths';
import { listOf } from '../text/prose';
import type { Analysis } from './analysis';
import { levelOf, namesOf, problemsOf, projectsOf, type Projects } from './installed';
import { journeyOf, type Journey } from './journey';
import { fixesOf, mendedBy } from './mending';
import type { Frame, Session, Trace, TraceResult } from './protocol';
import { framesOf, withExpectations } from './replay';
import { witnessSessions } from './sessions';
import { addMarks, addNotes, alongside, storyOf } from './story';
import { notesOf } from './wording';

type Told = Partial<Pick<Journey, 'witness' | 'finding'>>;

const NOTHING: TraceResult = {
  trace: null,
  compared: null,
  firstDifference: null,
  fixes: [],
  fixViews: [],
  advice: [],
  story: null,
  isMended: false,
  renewed: null,
  problems: [],
};

/** The order of callbacks differs between most versions, and would bury what a user can see. */
function firstDifference(a: readonly Frame[], b: readonly Frame[]): number | null {
  const seen = (frame: Frame): string =>
    JSON.stringify([frame.stacks, frame.problem, frame.cards.map(({ name, status }) => [name, status])]);
  const firstBy = (key: (frame: Frame) => string): number =>
    a.findIndex((frame, index) => !b[index] || key(frame) !== key(b[index]));
  return [firstBy(seen), firstBy(({ calls }) => calls.join())].find((index) => index >= 0) ?? null;
}

function play(
  analysis: Analysis,
  projects: Projects,
  api: number,
  lines: readonly string[],
  { witness, finding }: Told = {},
): Trace {
  const names = namesOf(projects);
  const frames = framesOf(names, api, lines);
  if (witness) addNotes(analysis, frames, notesOf(witness, finding));
  if (witness?.shownOn.includes(api)) addMarks(names, frames, witness);
  return { label: levelLabel(api), api, frames };
}

function onLevels(analysis: Analysis, projects: Projects, { api, compare, lines }: Session, told?: Told): TraceResult {
  const trace = play(analysis, projects, levelOf(api), lines, told);
  const compared = compare && 'api' in compare ? play(analysis, projects, levelOf(compare.api), lines, told) : null;
  return { ...NOTHING, trace, compared, problems: projects.flatMap((one) => problemsOf(analysis, one)) };
}

function renewedSession(
  analysis: Analysis,
  context: Context,
  { finding, witness }: Journey,
  old: Session,
): Session | null {
  const sessions = finding && !witness ? witnessSessions(analysis, context, finding) : [];
  const session = sessions.find(({ title }) => title === old.title) ?? sessions[0];
  return session ? { ...session, variant: old.variant } : null;
}

/** With the story, the fixes, and the phone that one of them gives. */
async function withStory(analysis: Analysis, [asked, ...others]: Projects, session: Session): Promise<TraceResult> {
  const linted = await analysis.explored(asked);
  const { context } = linted;
  const journey = journeyOf(linted, session);
  const fixes = await fixesOf(analysis, linted, journey);
  const mended = mendedBy(fixes, linted, journey, session);
  const plain = onLevels(analysis, [context.project, ...others], session, journey);
  const result: TraceResult = {
    ...plain,
    story: storyOf(analysis, linted, journey),
    // What is half typed may hide a finding without mending it.
    isMended: !!session.finding && !journey.finding && !plain.problems.length,
    renewed: renewedSession(analysis, context, journey, session),
    fixes: fixes.map(({ title }) => title),
    advice: (journey.finding ? adviceFor(context, journey.finding) : []).map(({ title, snippets }) => ({
      title,
      snippet: snippets.map(({ text }) => text).join('\n\n'),
    })),
    fixViews: fixes.map((fix) => ({
      title: fix.title,
      action: fix.action,
      price: listOf(fix.prices) || null,
      files: new Set(fix.edits.map(({ file }) => file)).size,
      isCompared: fix === mended?.fix,
    })),
  };
  if (!mended || !plain.trace) return result;
  const { api, frames } = plain.trace;
  const after = play(analysis, [mended.fix.after.project, ...others], api, mended.lines, {
    ...journey,
    witness: mended.witness,
  });
  return {
    ...result,
    trace: { ...plain.trace, label: 'As it is' },
    compared: { api, label: 'With the fix', frames: alongside(frames, after.frames) },
  };
}

export async function traceOf(analysis: Analysis, session: Session): Promise<TraceResult> {
  const projects = attempt(() => projectsOf(analysis, session));
  if (projects instanceof InputError)
    return { ...NOTHING, problems: [`${basename(projects.file ?? '')}: ${projects.message} Your steps are kept.`] };
  const result =
    (session.finding ?? session.check)
      ? await withStory(analysis, projects, session)
      : onLevels(analysis, projects, session);
  const { trace, compared } = result;
  return { ...result, firstDifference: trace && compared && firstDifference(trace.frames, compared.frames) };
}

/** Throws an InputError. */
export function printSession(analysis: Analysis, session: Session, folder: string): string {
  const projects = projectsOf(analysis, session);
  const api = levelOf(session.api);
  return printScenario({
    name: session.title || 'Saved from the preview',
    manifests: projects.map(({ opened }) => relative(folder, opened.file)),
    variant: projects[0].module.variant?.name ?? null,
    levels: [api],
    lines: withExpectations(namesOf(projects), api, session.lines),
  });
}
