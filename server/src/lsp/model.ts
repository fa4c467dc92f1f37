import { URI } from 'vscode-uri';
import { baselineFileFor, beyondBaseline, readBaseline } from '../lint/baseline';
import { CONFIG_SCHEMA } from '../lint/catalog';
import { CodeIndex, type ReadFacts } from '../lint/code-index';
import type { RuleFailure } from '../lint/finding';
import { lint, type Linted } from '../lint/lint';
import type { Analysis } from '../preview/analysis';
import type { Location } from '../preview/protocol';
import { discover, isIgnored } from '../project/discover';
import { Files, type FileSystem } from '../text/files';
import { MANIFEST_FILE } from '../project/module';
import type { Project } from '../project/project';
import { Workspace } from '../project/workspace';
import { cached } from '../text/collections';
import { attempt, InputError, orNull } from '../text/input-error';
import { Lines } from '../text/lines';
import { normalize } from '../text/paths';
import type { Place } from '../text/span';
import { kindOf } from './file-kinds';

export interface Settings {
  variant: string | null;
  readsSource: boolean;
  showsLenses: boolean;
  /** Whether the editor has the preview, and so the command that opens it. */
  hasPreview: boolean;
}

export interface Host {
  disk: FileSystem;
  readFacts: ReadFacts;
  onFailure: RuleFailure;
  onProblem: (problem: InputError) => void;
}

const NO_LINES = new Lines('');

function linesIn(_file: string, text: string): Lines {
  return new Lines(text);
}

/** All that the server knows, kept until an input changes. It is synchronous, so no answer can be stale. */
export class Model implements Analysis {
  readonly workspace: Workspace;
  readonly code: CodeIndex;
  settings: Settings = { variant: null, readsSource: true, showsLenses: true, hasPreview: true };
  roots: string[] = [];
  /** Each open file, with the URI that the editor spells it with. */
  readonly open = new Map<string, { uri: string; version: number }>();
  private discovered = new Set<string>();
  private results = new Map<Project, Linted>();

  constructor(private readonly host: Host) {
    this.workspace = new Workspace(new Files(host.disk), CONFIG_SCHEMA);
    this.code = new CodeIndex(this.workspace.files, host.readFacts);
  }

  /** The open ones first. */
  manifests(): string[] {
    return [...new Set([...[...this.open.keys()].filter((file) => kindOf(file) === 'manifest'), ...this.discovered])];
  }

  project(file: string, variant?: string | null): Project {
    if (variant) return this.workspace.project(file, variant);
    // The picked variant belongs to one app of perhaps several.
    return orNull(() => this.workspace.project(file, this.settings.variant)) ?? this.workspace.project(file);
  }

  /** Undefined for a manifest that cannot be used. */
  usable(file: string): Project | undefined {
    return orNull(() => this.project(file)) ?? undefined;
  }

  /** One for each manifest that can be used. */
  projects(): Project[] {
    return this.manifests().flatMap((file) => this.usable(file) ?? []);
  }

  readsCodeOf({ config }: Project): boolean {
    return this.settings.readsSource && config.source !== false;
  }

  /** The apps whose code includes a file. */
  appsHolding(file: string): Project[] {
    return this.projects().filter(
      (one) => one.opened === one.main && this.readsCodeOf(one) && this.code.holds(one, file),
    );
  }

  linted(project: Project): Linted {
    return cached(this.results, project, () => {
      const { workspace, host } = this;
      const { context, findings } = lint(workspace, project, {
        navigation: this.readsCodeOf(project) ? this.code.navigationOf(project) : null,
        isLinted: (file) => this.discovered.has(file),
        onFailure: host.onFailure,
      });
      const isSkipped = (file: string): boolean => isIgnored(project.config, file);
      const wanted = findings.filter(({ place, cause }) => !isSkipped(place.file) && !isSkipped(cause.file));
      const file = baselineFileFor(workspace.files, project.config, project.opened.file);
      const baseline = file === undefined ? undefined : attempt(() => readBaseline(workspace.files, file));
      if (baseline instanceof InputError) host.onProblem(baseline);
      return {
        context,
        findings: baseline && !(baseline instanceof InputError) ? beyondBaseline(baseline, wanted) : wanted,
      };
    });
  }

  linesOf(file: string): Lines {
    return orNull(() => this.workspace.files.read(file, linesIn)) ?? NO_LINES;
  }

  locate(place: Place): Location {
    return { uri: this.uriOf(place.file), range: this.linesOf(place.file).range(place) };
  }

  uriOf(file: string): string {
    return this.open.get(file)?.uri ?? URI.file(file).toString();
  }

  fileOf(uri: string): string {
    return normalize(URI.parse(uri).fsPath);
  }

  /** To be called once a file's text has changed, in the editor or on disk. */
  changed(file: string): void {
    const kind = kindOf(file);
    this.workspace.files.changed(file);
    if (kind !== 'manifest' && kind !== 'config' && kind !== 'input') return;
    this.workspace.changed(file);
    this.forgetFindings();
  }

  forgetFindings(): void {
    this.results = new Map();
  }

  /** Finds the workspace's manifests anew. */
  rediscover(): void {
    const found = this.roots.map((root) => discover(this.host.disk, root, (name) => name === MANIFEST_FILE));
    for (const problem of found.flatMap(({ problems, notices }) => [...problems, ...notices]))
      this.host.onProblem(problem);
    this.discovered = new Set(found.flatMap(({ files }) => files));
    this.workspace.files.forgetAll();
    this.workspace.changed();
    this.code.forgetListings();
    this.forgetFindings();
  }
}
