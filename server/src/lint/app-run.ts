import { advanceSearch, explore } from '../explore/search';
import type { Config } from '../project/config';
import type { Project } from '../project/project';
import type { Unseen } from '../project/unseen';
import type { Workspace } from '../project/workspace';
import type { Context, Rule } from '../rules/rule';
import type { Navigation } from '../source/start';
import { listOf } from '../text/prose';
import { RULES, type RuleInfo } from './catalog';
import type { CodeIndex } from './code-index';
import { relocate, runRules, toFinding, type Finding, type RuleFailure } from './finding';
import { stepLinks } from './steps';

export interface RunOptions {
  readsCode: boolean;
  onFailure: RuleFailure;
  rules?: readonly Rule[];
}

interface Manifests {
  foreign: ReadonlySet<string>;
  configured: readonly string[];
}

const textIn = (_file: string, text: string): string => text;

function leftOut(unexplored: readonly string[]): Unseen[] {
  if (!unexplored.length) return [];
  const message = `The search reached its limit, and left out ${listOf([...new Set(unexplored)], 'and', 3)}.`;
  return [{ kind: 'unexplored', place: null, message, advice: 'Try those in the preview, or in a scenario.' }];
}

/** The rules' one run over an app. Its search may take several turns, and until then the other rules' findings stand. */
export class AppRun {
  private readonly readsCode: boolean;
  /** What may change the result, and was not seen. */
  readonly unseen: Unseen[];
  private hasCode = false;
  private manifests: Manifests | undefined;
  private known: Context | undefined;
  private quick: Finding[] | undefined;
  private explored: Finding[] | undefined;
  /** The findings of those rules about journeys that have had their turn. */
  private readonly byRule = new Map<Rule, Finding[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly code: CodeIndex,
    readonly project: Project,
    private readonly options: RunOptions,
    explores = true,
  ) {
    // What a test starts is no journey of the user's.
    const isForUsers = !project.module.build?.isForTests;
    this.readsCode = options.readsCode && project.config.source !== false && explores && isForUsers;
    this.unseen = [...project.unseen];
    if (!explores) this.explored = [];
  }

  get isDone(): boolean {
    return !!this.explored;
  }

  /** Whether the call has left code unread that the configuration would have read. */
  get skipsCode(): boolean {
    return !this.options.readsCode && this.project.config.source !== false;
  }

  /** The code that must be read before it can go on. */
  get unread(): string[] {
    return this.readsCode && !this.hasCode ? this.code.unread(this.project) : [];
  }

  /** Whether it has the code's facts, or can have them at no cost. */
  get isLinked(): boolean {
    return !this.readsCode || this.hasCode || this.code.navigationOf(this.project) !== undefined;
  }

  get context(): Context {
    if (this.isLinked) this.takeCode();
    return (this.known ??= this.contextWith(null));
  }

  /** Each in the file that holds its cause, before any is suppressed. */
  get findings(): Finding[] {
    const { context } = this;
    this.quick ??= this.rules({ explored: false }).flatMap((rule) => this.run(context, rule));
    return [...this.quick, ...(this.explored ?? [])];
  }

  /** Works until it is done, time is up or code is unread. True if it is done. */
  advance(isTimeUp: () => boolean): boolean {
    if (this.explored) return true;
    if (!this.isLinked && !this.code.link(this.project, isTimeUp)) return false;
    if (!advanceSearch(this.context, isTimeUp)) return false;
    for (const rule of this.rules({ explored: true })) {
      if (this.byRule.has(rule)) continue;
      this.byRule.set(rule, this.run(this.context, rule));
      if (isTimeUp()) return false;
    }
    this.explored = [...this.byRule.values()].flat();
    this.unseen.push(...leftOut(explore(this.context).unexplored));
    return true;
  }

  /** The nearest one above the file, or else the app's. */
  configFor(file: string): Config {
    const own = this.workspace.configFor(file);
    return own.file ? own : this.project.config;
  }

  isOn(rule: RuleInfo, file: string): boolean {
    return (this.configFor(file).rules?.[rule.id] ?? rule.severity) !== 'off';
  }

  /** With the severity that holds where it is. */
  rated(rule: RuleInfo, finding: Finding): Finding {
    const config = this.configFor(finding.place.file);
    if (config === this.project.config) return finding;
    return { ...finding, severity: toFinding({ ...this.project, config }, rule, finding).severity };
  }

  private takeCode(): void {
    if (this.hasCode || !this.readsCode) return;
    this.hasCode = true;
    this.known = this.contextWith(this.code.navigationOf(this.project) ?? null);
    this.quick = undefined;
  }

  private contextWith(navigation: Navigation | null): Context {
    return { project: this.project, navigation, textOf: (file) => this.workspace.files.view(file, textIn) };
  }

  /** Those of dependencies, and one of the app's own for each configuration. */
  private sortManifests(): Manifests {
    const { project } = this;
    const own = new Set(project.parts.flatMap(({ external, manifest }) => (external ? [] : manifest.file)));
    const foreign = new Set(project.parts.map(({ manifest }) => manifest.file).filter((file) => !own.has(file)));
    const configured = [...new Map([...own].map((file) => [this.configFor(file), file])).values()];
    return { foreign, configured };
  }

  private rules({ explored }: { explored: boolean }): Rule[] {
    return (this.options.rules ?? RULES).filter(({ isExplored }) => !!isExplored === explored);
  }

  private run(context: Context, rule: Rule): Finding[] {
    const { project } = this;
    const { foreign, configured } = (this.manifests ??= this.sortManifests());
    if (!configured.some((file) => this.isOn(rule, file))) return [];
    return runRules(context, [rule], this.options.onFailure)
      .map((found) => ({ ...found, related: [...(found.related ?? []), ...stepLinks(found.witnesses ?? [])] }))
      .map((found) => (foreign.has(found.place.file) ? relocate(project, found) : found))
      .filter(({ place }) => this.isOn(rule, place.file))
      .map((found) => this.rated(rule, found));
  }
}
