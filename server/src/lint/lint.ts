import type { App } from '../manifest/app';
import { isTaskAttribute } from '../manifest/attributes';
import { SEVERITIES } from '../project/config';
import type { Project } from '../project/project';
import type { Unseen } from '../project/unseen';
import type { Workspace } from '../project/workspace';
import type { Context } from '../rules/rule';
import { cached, uniqueBy } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import type { XmlElement } from '../xml/tree';
import { isManifestOf, scopeOf } from './app-files';
import { AppRun, type RunOptions } from './app-run';
import { acceptedBy, baselineFileFor, readBaseline } from './baseline';
import { CATALOG, UNUSED_SUPPRESSION } from './catalog';
import type { CodeIndex } from './code-index';
import { toFinding, type Finding } from './finding';
import { isIgnored } from './ignore';
import { mayNeedCode, reportUnused, suppressionsFor, suppressionsInCode, suppressionsInManifest } from './suppressions';
import type { Suppression } from './suppressions';

export interface LintOptions extends RunOptions {
  /** A file in place of the configured or the nearest one, or null for none. */
  baseline?: string | null;
  /** Told of a baseline that cannot be used. */
  onProblem: (problem: InputError) => void;
}

export interface Linted {
  context: Context;
  /** By file and position. */
  findings: Finding[];
  /** What may change them, and was not seen. */
  unseen: Unseen[];
}

/** Apps, each with those of its manifests that were asked for. */
type Asked = ReadonlyMap<AppRun, ReadonlySet<string>>;

/** These leave a screen in the task that opens it. */
const PLAIN = ['parentActivityName', 'configChanges', 'exported'];

function isUnusual({ attributes, children }: XmlElement): boolean {
  const movesIt = attributes.some(({ local }) => isTaskAttribute(local) && !PLAIN.includes(local));
  return movesIt || children.some(({ name }) => name === 'intent-filter');
}

/** A source set outside the variant is worth a search of its own only if it adds a way in or a task attribute. */
function addsNoJourney({ opened, main }: Project): boolean {
  return (
    opened !== main && !opened.activities.some(isUnusual) && !(opened.application && isUnusual(opened.application))
  );
}

function byPlace({ place: a, rule }: Finding, { place: b, rule: other }: Finding): number {
  const compare = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return compare(a.file, b.file) || a.start - b.start || compare(rule, other);
}

function keyOf({ rule, place, cause, activity }: Finding): string {
  return [rule, place.file, place.start, cause.file, cause.start, activity?.name].join('\0');
}

/** A finding that several apps share is told by the first of those to which it matters most. */
function withoutRepeats(results: readonly Linted[]): Linted[] {
  const tellers = new Map<string, { linted: Linted; rank: number }>();
  for (const linted of results) {
    for (const finding of linted.findings) {
      const rank = SEVERITIES.indexOf(finding.severity);
      if (rank < (tellers.get(keyOf(finding))?.rank ?? Infinity)) tellers.set(keyOf(finding), { linted, rank });
    }
  }
  return results.map((linted) => ({
    ...linted,
    findings: linted.findings.filter((finding) => tellers.get(keyOf(finding))?.linted === linted),
  }));
}

/** What may change some results and could not be read, each once. */
export function unseenIn(results: readonly Linted[]): Unseen[] {
  const all = results.flatMap(({ unseen }) => unseen);
  return uniqueBy(all, ({ place, message }) => `${place?.file ?? ''}\0${message}`);
}

/** The one way from apps to the findings that a user sees, for the command line and the editor alike. */
export class Linter {
  private readonly runs = new Map<App, AppRun>();
  private readonly asked = new Map<AppRun, Set<string>>();

  /** It serves until a file changes. */
  constructor(
    private readonly workspace: Workspace,
    private readonly code: CodeIndex,
    private readonly options: LintOptions,
  ) {}

  /** The runs that were asked for. */
  get apps(): AppRun[] {
    return [...this.asked.keys()];
  }

  /** Asks, once, for the findings of a manifest, which is part of `apps`. Gives the runs that will find them. */
  ask(manifest: string, apps: readonly Project[]): AppRun[] {
    return apps.map((app) => {
      const run = addsNoJourney(app)
        ? new AppRun(this.workspace, this.code, app, this.options, false)
        : this.runOf(app);
      cached(this.asked, run, () => new Set()).add(manifest);
      return run;
    });
  }

  /** An app has one run, from whichever manifest it is seen. */
  runOf(project: Project): AppRun {
    return cached(this.runs, project.app, () => new AppRun(this.workspace, this.code, project, this.options));
  }

  isIgnored(manifest: string): boolean {
    return isIgnored(this.workspace.configFor(manifest), manifest);
  }

  /** The baselines that apply to the findings in one of an app's files: a manifest's own, then the app's. */
  baselinesFor(project: Project, file: string): string[] {
    const { baseline } = this.options;
    if (baseline !== undefined) return baseline === null ? [] : [baseline];
    const { files } = this.workspace;
    const manifests = [...(isManifestOf(project, file) ? [file] : []), project.main.file];
    const run = this.runOf(project);
    return [...new Set(manifests.flatMap((one) => baselineFileFor(files, run.configFor(one), one) ?? []))];
  }

  /**
   * What each app has found so far, less what is suppressed, ignored, accepted or told by another app.
   * `isPartial` says that there are manifests still to be asked for, whose apps may use a suppression.
   */
  results({ isPartial = false, keepsAccepted = false } = {}): Linted[] {
    // Whichever was asked for first, a whole app comes before its other source sets, and a finding has one wording.
    const rank = ({ project: { opened, main } }: AppRun): string =>
      `${main.file}\0${opened === main ? '' : opened.file}`;
    const asked = [...this.asked].sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1));
    return this.review(new Map(asked), isPartial, keepsAccepted);
  }

  /** All that one app has found so far, in whatever file. */
  resultOf(run: AppRun): Linted {
    const [linted] = this.review(new Map([[run, new Set([run.project.main.file])]]), true, false) as [Linted];
    return linted;
  }

  private review(asked: Asked, isPartial: boolean, keepsAccepted: boolean): Linted[] {
    const used = new Set<Suppression>();
    const apps = [...asked].map(([run, manifests]) => {
      const suppressions = this.suppressionsOf(run);
      const findings = run.findings.filter((finding) => {
        const matching = suppressionsFor(run.project, suppressions, finding);
        for (const one of matching) used.add(one);
        return !matching.length;
      });
      return { run, manifests, suppressions, findings };
    });
    const isSettled = !isPartial && apps.every(({ run }) => run.isDone);
    const results = apps.map(({ run, manifests, suppressions, findings }) => {
      const unused = isSettled ? suppressions.filter((one) => !used.has(one)) : [];
      const wanted = [...findings, ...this.reportsOfUnused(run, manifests, unused)]
        .filter(({ place, cause }) => ![place, cause].some(({ file }) => isIgnored(run.configFor(file), file)))
        .sort(byPlace);
      const open = keepsAccepted ? wanted : this.beyondBaselines(run, wanted);
      return { context: run.context, findings: open.filter(scopeOf(run.project, manifests)), unseen: run.unseen };
    });
    return withoutRepeats(results);
  }

  private suppressionsOf({ project, context }: AppRun): Suppression[] {
    const code = context.navigation ? this.code.withSuppressions(project) : [];
    return [
      ...project.parts.flatMap(({ manifest }) => suppressionsInManifest(manifest)),
      ...code.flatMap((file) => this.workspace.files.view(file, suppressionsInCode) ?? []),
    ];
  }

  private reportsOfUnused(run: AppRun, manifests: ReadonlySet<string>, unused: readonly Suppression[]): Finding[] {
    const { project } = run;
    const isBroken = project.parts.some(({ manifest }) => manifest.document.errors.length);
    return unused.flatMap((suppression) => {
      const { file } = suppression.place;
      const rule = CATALOG.find(({ id }) => id === suppression.rule);
      // A manifest that was not asked for may have other apps, and unread code may hold the finding.
      const isOutOfView =
        (isManifestOf(project, file) && !manifests.has(file)) || (run.skipsCode && mayNeedCode(suppression));
      const isOff = !run.isOn(UNUSED_SUPPRESSION, file) || (!!rule && !run.isOn(rule, file));
      if (isBroken || isOutOfView || isOff || suppression.isShared) return [];
      return [run.rated(UNUSED_SUPPRESSION, toFinding(project, UNUSED_SUPPRESSION, reportUnused(suppression)))];
    });
  }

  private beyondBaselines({ project }: AppRun, findings: readonly Finding[]): Finding[] {
    const applying = findings.map(({ place }) => this.baselinesFor(project, place.file));
    const accepted = new Set<Finding>();
    for (const file of new Set([...applying.flat(), ...this.baselinesFor(project, project.opened.file)])) {
      const baseline = attempt(() => readBaseline(this.workspace.files, file));
      if (baseline instanceof InputError) this.options.onProblem(baseline);
      else {
        const open = findings.filter((finding, index) => !accepted.has(finding) && applying[index]?.includes(file));
        for (const finding of acceptedBy(baseline, project, open)) accepted.add(finding);
      }
    }
    return findings.filter((finding) => !accepted.has(finding));
  }
}
