import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import { rulePage } from '../host/assets';
import { UNUSED_SUPPRESSION } from '../lint/catalog';
import type { Finding } from '../lint/finding';
import type { Severity } from '../project/config';
import { isIgnored } from '../project/discover';
import { loadSuite } from '../scenario/suite';
import { attempt, InputError } from '../text/input-error';
import { basename, dirname } from '../text/paths';
import type { Place } from '../text/span';
import { kindOf } from './file-kinds';
import type { Model } from './model';

export type Placed = [file: string, diagnostic: Diagnostic];

const SOURCE = 'backstack';
const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function diagnosticOf(model: Model, { rule, severity, message, place, related = [] }: Finding): Diagnostic {
  return {
    range: model.locate(place).range,
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: rule,
    codeDescription: { href: model.uriOf(rulePage(rule)) },
    message,
    relatedInformation: related.map((one) => ({ location: model.locate(one.place), message: one.message })),
    ...(rule === UNUSED_SUPPRESSION.id && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

function problemAt(model: Model, place: Place, message: string, severity: Severity = 'error'): Placed {
  return [place.file, { range: model.locate(place).range, severity: SEVERITIES[severity], source: SOURCE, message }];
}

function configDiagnostics(model: Model, path: string): Placed[] {
  const { file, errors } = model.workspace.configFor(path);
  return file ? errors.map(({ message, ...span }) => problemAt(model, { file, ...span }, message)) : [];
}

function manifestDiagnostics(model: Model, file: string): Placed[] {
  const top = { file, start: 0, end: 0 };
  const ofConfig = configDiagnostics(model, file);
  if (!model.workspace.files.kind(file) || isIgnored(model.workspace.configFor(file), file)) return ofConfig;
  const project = attempt(() => model.project(file));
  if (project instanceof InputError) return [...ofConfig, problemAt(model, top, project.message, 'warning')];
  const problems = project.opened === project.main ? project.problems : [];
  return [
    ...ofConfig,
    ...problems.map((one) => problemAt(model, top, `${basename(one.file ?? file)}: ${one.message}`, 'info')),
    ...model.linted(project).findings.map((finding): Placed => [finding.place.file, diagnosticOf(model, finding)]),
  ];
}

function scenarioDiagnostics(model: Model, file: string): Placed[] {
  const { errors } = loadSuite(model.workspace, dirname(file), model.linesOf(file).text);
  return errors.map(({ value, start, end }) => problemAt(model, { file, start, end }, value));
}

/** What checking one file yields, in it and in others. */
export function diagnosticsFrom(model: Model, file: string): Placed[] {
  const kind = kindOf(file);
  if (kind === 'manifest') return manifestDiagnostics(model, file);
  if (kind === 'scenario') return scenarioDiagnostics(model, file);
  return kind === 'config' ? configDiagnostics(model, file) : [];
}
