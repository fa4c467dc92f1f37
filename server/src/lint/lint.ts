import type { Project } from '../project/project';
import type { Workspace } from '../project/workspace';
import type { Context, Rule } from '../rules/rule';
import type { Navigation } from '../source/start';
import { orNull } from '../text/input-error';
import { RULES, UNUSED_SUPPRESSION } from './catalog';
import { relocate, runRules, settingOf, toFinding, type Finding, type RuleFailure } from './finding';
import { reportUnused, suppresses, suppressionsInCode, suppressionsInManifest, type Suppression } from './suppressions';

export interface LintOptions {
  navigation: Navigation | null;
  /** Whether another manifest is linted in its own right. */
  isLinted: (file: string) => boolean;
  onFailure: RuleFailure;
  rules?: readonly Rule[];
}

export interface Linted {
  context: Context;
  /** In the opened manifest and, for an app's main one, in its code. By file and position. */
  findings: Finding[];
}

function suppressionsOf({ files }: Workspace, { project, navigation }: Context): Suppression[] {
  const code = new Set(navigation?.starts.map(({ place }) => place.file));
  return [
    ...project.parts.flatMap(({ manifest }) => suppressionsInManifest(manifest)),
    ...[...code].flatMap((file) => orNull(() => files.read(file, suppressionsInCode)) ?? []),
  ];
}

/** Lints one manifest as part of its app. */
export function lint(workspace: Workspace, project: Project, options: LintOptions): Linted {
  const { navigation, isLinted, onFailure, rules = RULES } = options;
  const { opened, main, parts } = project;
  const context: Context = { project, navigation, textOf: (file) => orNull(() => workspace.files.text(file)) };
  const partOf = new Map(parts.map((part) => [part.manifest.file, part]));
  const isOurs = (file: string): boolean => file === opened.file || (opened === main && !partOf.has(file));
  // A plugin that lies in the workspace but in no app's Gradle build is linted alone, and cannot see this app.
  const reportsItself = (file: string): boolean => {
    const own = isLinted(file) ? orNull(() => workspace.project(file)) : null;
    return !!own && own.opened !== own.main;
  };
  const isOrphan = (file: string): boolean => {
    const part = partOf.get(file);
    return opened === main && !!part && file !== opened.file && (part.external || !reportsItself(file));
  };

  const active = rules.filter((rule) => settingOf(project, rule) !== 'off');
  const suppressions = suppressionsOf(workspace, context);
  const unused = new Set(suppressions);
  const findings = runRules(context, active, onFailure)
    .map((finding) => (isOrphan(finding.place.file) ? relocate(project, finding) : finding))
    .filter(({ rule, place, cause }) => {
      const matching = suppressions.filter((one) => suppresses(one, rule, place) || suppresses(one, rule, cause));
      for (const one of matching) unused.delete(one);
      return !matching.length && isOurs(place.file);
    });

  if (settingOf(project, UNUSED_SUPPRESSION) !== 'off' && !opened.document.errors.length) {
    const isOff = (id: string | null): boolean => rules.some((rule) => rule.id === id && !active.includes(rule));
    const idle = [...unused].filter(({ place, isShared, rule }) => isOurs(place.file) && !isShared && !isOff(rule));
    for (const one of idle) findings.push(toFinding(project, UNUSED_SUPPRESSION, reportUnused(one)));
  }
  const order = (a: Finding, b: Finding): number =>
    a.place.file === b.place.file ? a.place.start - b.place.start : a.place.file < b.place.file ? -1 : 1;
  return { context, findings: findings.sort(order) };
}
