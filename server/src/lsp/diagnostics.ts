import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import { rulePage } from '../host/assets';
import { UNUSED_SUPPRESSION } from '../lint/catalog';
import type { Finding } from '../lint/finding';
import type { Severity } from '../project/config';
import type { Project } from '../project/project';
import type { Unseen } from '../project/unseen';
import { loadSuite } from '../scenario/suite';
import { groupBy, uniqueBy } from '../text/collections';
import { basename, dirname } from '../text/paths';
import type { Place } from '../text/span';
import { kindOf } from './file-kinds';
import type { Model } from './model';

type Placed = [file: string, diagnostic: Diagnostic];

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

/** What could not be used or seen. It is said in the app's main manifest, with a link to its cause. */
function gapsIn(model: Model, { opened, main, problems }: Project, unseen: readonly Unseen[]): Placed[] {
  if (opened !== main) return [];
  const top = { file: main.file, start: 0, end: 0 };
  const notSeen = ({ kind, message, advice, place }: Unseen): Placed => {
    const [file, diagnostic] = problemAt(
      model,
      place?.file === main.file ? place : top,
      `Not seen: ${message} ${advice}`,
      // Every Flutter and React Native app has this gap, and it is no fault of theirs.
      kind === 'sdk-level' ? 'hint' : 'info',
    );
    const cause = place && place.file !== main.file ? [{ location: model.locate(place), message }] : [];
    return [file, { ...diagnostic, code: kind, relatedInformation: cause }];
  };
  return [
    ...problems.map((one) => problemAt(model, top, `${basename(one.file ?? main.file)}: ${one.message}`, 'info')),
    ...unseen.map(notSeen),
  ];
}

function appDiagnostics(model: Model, isWanted: (file: string) => boolean): Placed[] {
  const { check } = model;
  const failures = [...check.failures].filter(([file]) => model.workspace.files.kind(file));
  return [
    ...failures.map(([file, { message }]) => problemAt(model, { file, start: 0, end: 0 }, message, 'warning')),
    ...check
      .results()
      .flatMap(({ context, findings, unseen }) => [
        ...gapsIn(model, context.project, unseen),
        ...findings
          .filter(({ place }) => isWanted(place.file))
          .map((finding): Placed => [finding.place.file, diagnosticOf(model, finding)]),
      ]),
  ];
}

function scenarioDiagnostics(model: Model, file: string): Placed[] {
  const { errors } = loadSuite(model.workspace, dirname(file), model.linesOf(file).text);
  return errors.map(({ value, start, end }) => problemAt(model, { file, start, end }, value));
}

/** All that is known so far, by file. With `only`, the other files' may be missing. */
export function diagnosticsOf(model: Model, only?: string): Map<string, Diagnostic[]> {
  const files = only === undefined ? [...model.open.keys(), ...model.manifests()] : [only];
  const ofKind = (...kinds: unknown[]): string[] => files.filter((file) => kinds.includes(kindOf(file)));
  const configured = uniqueBy(ofKind('manifest', 'declaration', 'config'), (file) => model.workspace.configFor(file));
  const placed = [
    ...configured.flatMap((file) => configDiagnostics(model, file)),
    ...ofKind('scenario').flatMap((file) => scenarioDiagnostics(model, file)),
    ...(ofKind('manifest', 'declaration').length ? appDiagnostics(model, (file) => (only ?? file) === file) : []),
  ];
  const byFile = [...groupBy(placed, ([file]) => file)];
  return new Map(byFile.map(([file, own]) => [file, own.map(([, diagnostic]) => diagnostic)]));
}
