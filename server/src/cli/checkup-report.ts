import { HOW_TO_LOG } from '../device/capture';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import { scenarioOf } from '../lint/witness-text';
import { countsOf, headingOf, headlineOf, tally, type Checkup, type Judged } from '../preview/checkup';
import { nameOfApp } from '../preview/installed';
import { outlookOf } from '../preview/outlook';
import type { Verdict } from '../preview/protocol';
import type { Diagnosis, Symptom } from '../preview/symptoms';
import { notesOf, partsOf } from '../preview/wording';
import { groupBy } from '../text/collections';
import type { Place } from '../text/span';
import { plain, type Colour, type Terminal } from './terminal';

const MARKS: Record<Verdict, [Colour, string]> = {
  fails: ['yellow', 'FAILS'],
  'may-fail': ['blue', 'may fail'],
  accepted: ['dim', 'accepted'],
  holds: ['green', 'holds'],
  'not-seen': ['dim', 'not seen'],
};
const MARK_WIDTH = 10;

function byDoor(terminal: Terminal, checks: readonly Judged[]): string[] {
  const row = ({ verdict, question, answer }: Judged): string[] => {
    const [colour, word] = MARKS[verdict];
    const line = `    ${terminal.paint(colour, word.padEnd(MARK_WIDTH))}${plain(question)}`;
    return verdict === 'holds' ? [line] : [line, `    ${' '.repeat(MARK_WIDTH)}${terminal.paint('dim', answer)}`];
  };
  return [...groupBy(checks, ({ door }) => door)].flatMap(([door, own]) => [plain(`  ${door}`), ...own.flatMap(row)]);
}

function storyOf(terminal: Terminal, checkup: Checkup, finding: Finding, witness: Witness | undefined): string[] {
  const { rule, severity, place, message } = finding;
  const story = witness && (witness.story ?? partsOf(finding, witness));
  const steps = (witness ? notesOf(witness, finding) : []).map(
    ({ says, evidence }) => says + (evidence?.kind === 'assumed' ? ' (assumed)' : ''),
  );
  const rows = [
    ['Steps', steps.join(' > ')],
    ['Expected', witness?.story?.expected],
    ['Happened', story?.happened],
    ['Why', story?.why ?? message],
    ['Cause', terminal.where(place)],
  ];
  return [
    '',
    `  ${terminal.paint('bold', witness ? headingOf(checkup, witness, finding) : rule)} ${terminal.paint('dim', `(${severity}, ${rule})`)}`,
    ...rows.flatMap(([label = '', text]) =>
      text ? `    ${terminal.paint('dim', label.padEnd(MARK_WIDTH))}${plain(text)}` : [],
    ),
  ];
}

function outlookAsText(terminal: Terminal, checkup: Checkup): string[] {
  const rows = outlookOf(checkup).map(
    ({ addition, answer }) => `    ${addition}: ${terminal.paint('dim', plain(answer))}`,
  );
  return rows.length ? ['', '  If you add', ...rows] : [];
}

function outOfView(terminal: Terminal, { unseen }: Checkup): string[] {
  const lines = unseen.map(({ place, message, advice }) =>
    plain(`  Out of view: ${place ? `${terminal.where(place)}: ` : ''}${message} ${advice}`),
  );
  return lines.length ? ['', ...lines] : [];
}

export function checkupAsText(terminal: Terminal, checkup: Checkup): string[] {
  const { project, checks, findings } = checkup;
  const next = findings.length
    ? ' To see the fixes: backstack lint --show-fixes'
    : tally(checkup, 'holds')
      ? ' To keep it so in CI: backstack checkup --save journeys.backstack'
      : '';
  return [
    terminal.paint('bold', `${nameOfApp(project)}: ${headlineOf(checkup).headline}`),
    ...byDoor(terminal, checks),
    ...findings.flatMap((finding) => storyOf(terminal, checkup, finding, finding.witnesses?.[0])),
    ...outlookAsText(terminal, checkup),
    ...outOfView(terminal, checkup),
    ...(checks.length ? ['', `${countsOf(checkup)}.${next}`] : []),
  ];
}

export function diagnosisAsText(
  terminal: Terminal,
  checkup: Checkup,
  { words }: Symptom,
  diagnosis: Diagnosis,
): string[] {
  const { answer, causes, checks } = diagnosis;
  const head = [terminal.paint('bold', `${nameOfApp(checkup.project)}: ${words}`), `  ${answer}`];
  if (causes.length)
    return [...head, ...causes.flatMap(({ finding, witness }) => storyOf(terminal, checkup, finding, witness))];
  return [
    ...head,
    ...byDoor(terminal, checks),
    ...outOfView(terminal, checkup),
    '',
    `To replay it from a device: ${HOW_TO_LOG} | backstack device import -`,
  ];
}

function at(terminal: Terminal, place: Place | null): object {
  return { file: place && terminal.shown(place.file), range: place && terminal.rangeOf(place) };
}

function findingAsJson(terminal: Terminal, { rule, severity, message, place }: Finding): object {
  return { rule, severity, message, ...at(terminal, place) };
}

function journeyAsJson(terminal: Terminal, { project }: Checkup, witness: Witness | null | undefined): object | null {
  if (!witness) return null;
  const { title, story, shownOn } = witness;
  return {
    title,
    expected: story?.expected ?? null,
    happened: story?.happened ?? null,
    why: story?.why || null,
    levels: shownOn,
    scenario: scenarioOf(project, witness, terminal.cwd),
  };
}

export function checkupAsJson(terminal: Terminal, checkup: Checkup): object {
  const { project, checks, findings } = checkup;
  return {
    name: nameOfApp(project),
    manifest: terminal.shown(project.main.file),
    variant: project.module.variant?.name ?? null,
    ...headlineOf(checkup),
    checks: checks.map(({ door, kind, expectation, question, result, verdict, answer, witness, finding }) => ({
      door,
      kind,
      expectation,
      question,
      result,
      verdict,
      answer,
      journey: journeyAsJson(terminal, checkup, witness),
      finding: finding ? findings.indexOf(finding) : null,
    })),
    findings: findings.map((finding) => findingAsJson(terminal, finding)),
    outlook: outlookOf(checkup).map(({ addition, answer, isSafe }) => ({ addition, answer, safe: isSafe })),
    unseen: checkup.unseen.map(({ kind, message, advice, place }) => ({
      kind,
      message,
      advice,
      ...at(terminal, place),
    })),
  };
}

export function diagnosisAsJson(
  terminal: Terminal,
  checkup: Checkup,
  { id }: Symptom,
  { answer, causes, checks }: Diagnosis,
): object {
  return {
    symptom: id,
    answer,
    causes: causes.map(({ finding, witness }) => ({
      finding: checkup.findings.indexOf(finding),
      journey: journeyAsJson(terminal, checkup, witness),
    })),
    checks: checks.map((check) => checkup.checks.indexOf(check)),
  };
}
