import { HOW_TO_LOG } from '../device/capture';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import type { Project } from '../project/project';
import { groupBy } from '../text/collections';
import type { Analysis } from './analysis';
import { countsOf, headlineOf, type Checkup, type Judged } from './checkup';
import { nameOfApp, problemsOf } from './installed';
import { linkTo } from './links';
import { outlookOf } from './outlook';
import type { CheckupView, CheckView, DiagnosisView, FindingView, Summary, SymptomView, UnseenView } from './protocol';
import { stepsSession, witnessSession } from './sessions';
import { diagnose, type Symptom } from './symptoms';

function checkView(analysis: Analysis, project: Project, check: Judged): CheckView {
  const { door, kind, question, verdict, answer, witness, finding } = check;
  const session = witness && { ...witnessSession(analysis, project, witness, finding), check: { door, question } };
  return { door, kind, question, verdict, answer, session };
}

function findingView(
  analysis: Analysis,
  project: Project,
  finding: Finding,
  witness: Witness | undefined,
): FindingView {
  return {
    rule: finding.rule,
    severity: finding.severity,
    title: witness?.title ?? finding.message,
    link: linkTo(analysis, finding.place),
    session: witness ? witnessSession(analysis, project, witness, finding) : null,
  };
}

function unseenViews(analysis: Analysis, { unseen }: Checkup): UnseenView[] {
  return unseen.map(({ message, advice, place }) => ({ message, advice, link: place && linkTo(analysis, place) }));
}

export function summaryOf(analysis: Analysis, checkup: Checkup): Summary {
  const { project } = checkup;
  const manifest = analysis.uriOf(project.opened.file);
  return { manifest, name: nameOfApp(project), ...headlineOf(checkup), counts: countsOf(checkup) };
}

export function checkupViewOf(analysis: Analysis, checkup: Checkup): CheckupView {
  const { project, checks, findings } = checkup;
  const views = checks.map((check) => checkView(analysis, project, check));
  return {
    ...summaryOf(analysis, checkup),
    problems: problemsOf(analysis, project),
    findings: findings.map((finding) => findingView(analysis, project, finding, finding.witnesses?.[0])),
    doors: [...groupBy(views, ({ door }) => door)].map(([door, own]) => ({
      door,
      kind: own[0]?.kind ?? '',
      checks: own,
    })),
    outlook: outlookOf(checkup).map(({ steps, ...prospect }) => ({
      ...prospect,
      session: stepsSession(analysis, project, prospect.answer, steps),
    })),
    unseen: unseenViews(analysis, checkup),
  };
}

export function symptomView({ id, words, detail }: Symptom): SymptomView {
  return { id, words, detail };
}

export function diagnosisViewOf(analysis: Analysis, checkup: Checkup, symptom: Symptom): DiagnosisView {
  const { project } = checkup;
  const { answer, causes, checks } = diagnose(checkup, symptom);
  return {
    symptom: symptomView(symptom),
    answer,
    logCommand: HOW_TO_LOG,
    causes: causes.map(({ finding, witness }) => findingView(analysis, project, finding, witness)),
    checks: checks.map((check) => checkView(analysis, project, check)),
    unseen: unseenViews(analysis, checkup),
  };
}
