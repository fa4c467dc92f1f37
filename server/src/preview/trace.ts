import { ALL_LEVELS, levelLabel, NEWEST_API } from '../engine/versions';
import { fixesFor, type Fix } from '../lint/fixes';
import { namesIn } from '../lint/witness-text';
import type { Project } from '../project/project';
import { Names } from '../scenario/names';
import { printScenario } from '../scenario/print';
import { attempt, InputError } from '../text/input-error';
import { basename, relative } from '../text/paths';
import type { Analysis } from './analysis';
import type { Frame, Session, Trace, TraceResult } from './protocol';
import { framesOf, withExpectations } from './replay';

type Projects = [Project, ...Project[]];

function levelOf(api: number | null): number {
  return api !== null && ALL_LEVELS.includes(api) ? api : NEWEST_API;
}

/** Throws an InputError. */
export function projectsOf(analysis: Analysis, { manifests: [first = '', ...others], variant }: Session): Projects {
  return [
    analysis.project(analysis.fileOf(first), variant),
    ...others.map((uri) => analysis.project(analysis.fileOf(uri))),
  ];
}

export function namesOf([first, ...others]: Projects): Names {
  return others.length ? new Names([first.app, ...others.map(({ app }) => app)]) : namesIn(first);
}

function problemsOf(analysis: Analysis, { parts, problems }: Project): string[] {
  const broken = parts.flatMap(({ manifest: { file, document } }) =>
    document.errors.slice(0, 1).map(({ message, ...span }) => {
      const line = analysis.locate({ file, ...span }).range.start.line + 1;
      return `${basename(file)} is broken at line ${line}: ${message} Your steps are kept, and run on what can be read.`;
    }),
  );
  return [...broken, ...problems.map(({ file, message }) => `${basename(file ?? '')}: ${message}`)];
}

async function fixesOf(analysis: Analysis, project: Project, { finding: wanted }: Session): Promise<Fix[]> {
  if (!wanted) return [];
  const { context, findings } = analysis.linted(project);
  const finding = findings.find(
    ({ rule, activity }) => rule === wanted.rule && (activity?.name ?? null) === wanted.activity,
  );
  return finding ? fixesFor(analysis, context, finding) : [];
}

/** The order of callbacks differs between most versions, and would bury what a user can see. */
function firstDifference(a: readonly Frame[], b: readonly Frame[]): number | null {
  const seen = (frame: Frame): string =>
    JSON.stringify([frame.stacks, frame.problem, frame.cards.map(({ name, status }) => [name, status])]);
  const firstBy = (key: (frame: Frame) => string): number =>
    a.findIndex((frame, index) => !b[index] || key(frame) !== key(b[index]));
  return [firstBy(seen), firstBy(({ calls }) => calls.join())].find((index) => index >= 0) ?? null;
}

export async function traceOf(analysis: Analysis, session: Session): Promise<TraceResult> {
  const projects = attempt(() => projectsOf(analysis, session));
  if (projects instanceof InputError) {
    const problems = [`${basename(projects.file ?? '')}: ${projects.message} Your steps are kept.`];
    return { trace: null, compared: null, firstDifference: null, fixes: [], problems };
  }
  const [project, ...others] = projects;
  const { compare, lines } = session;
  const play = (label: string, installed: Projects, api: number): Trace => ({
    label,
    api,
    frames: framesOf(namesOf(installed), api, lines),
  });

  const api = levelOf(session.api);
  const fixes = await fixesOf(analysis, project, session);
  const fix = compare && 'fix' in compare ? fixes.find(({ title }) => title === compare.fix) : undefined;
  const otherApi = compare && 'api' in compare ? levelOf(compare.api) : undefined;
  const trace = play(fix ? 'As it is' : levelLabel(api), projects, api);
  let compared: Trace | null = null;
  if (fix) compared = play(`With the fix: ${fix.title}`, [fix.after.project, ...others], api);
  else if (otherApi) compared = play(levelLabel(otherApi), projects, otherApi);
  return {
    trace,
    compared,
    firstDifference: compared && firstDifference(trace.frames, compared.frames),
    fixes: fixes.map(({ title }) => title),
    problems: projects.flatMap((one) => problemsOf(analysis, one)),
  };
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
