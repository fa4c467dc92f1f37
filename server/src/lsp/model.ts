import type { WorkspaceEditClientCapabilities } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { isCodeOf } from '../lint/app-files';
import type { AppRun } from '../lint/app-run';
import { CONFIG_SCHEMA } from '../lint/catalog';
import { CodeIndex } from '../lint/code-index';
import type { ReadFacts } from '../lint/digest';
import type { RuleFailure } from '../lint/finding';
import { Linter, type Linted } from '../lint/lint';
import type { App } from '../manifest/app';
import type { Analysis } from '../preview/analysis';
import type { Location } from '../preview/protocol';
import { decidesDiscovery, findManifests } from '../project/discover';
import type { Project } from '../project/project';
import { Workspace } from '../project/workspace';
import { Files, type Changes, type FileSystem } from '../text/files';
import { orNull, type InputError } from '../text/input-error';
import { linesOf, type Lines } from '../text/lines';
import { normalize } from '../text/paths';
import type { Place } from '../text/span';
import { Check } from './check';
import { kindOf } from './file-kinds';
import { nextTurn, slice } from './slices';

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
  /** Has the index read some files. False if that was cancelled or has failed. */
  readCode: (code: CodeIndex, files: readonly string[]) => Promise<boolean>;
  /** The findings may no longer hold. */
  onChange: () => void;
  onFailure: RuleFailure;
  onProblem: (problem: InputError) => void;
}

/** All that the server knows, kept until something that it has read changes. */
export class Model implements Analysis {
  readonly workspace: Workspace;
  readonly code: CodeIndex;
  settings: Settings = { variant: null, readsSource: true, showsLenses: true, hasPreview: true };
  editSupport: WorkspaceEditClientCapabilities = {};
  roots: readonly string[] = [];
  /** Each open file, with the URI that the editor spells it with. */
  readonly open = new Map<string, { uri: string; version: number }>();
  private discovered: string[] | undefined;
  private current: Check | undefined;
  private hasStoppedReading = false;
  /** The apps that have been seen from another of their manifests. */
  private readonly wholes = new WeakMap<App, Project>();

  constructor(private readonly host: Host) {
    this.workspace = new Workspace(new Files(host.disk), CONFIG_SCHEMA);
    this.code = new CodeIndex(this.workspace.files, host.readFacts);
  }

  get check(): Check {
    if (this.current) return this.current;
    const { onFailure, onProblem } = this.host;
    const readsCode = this.settings.readsSource && !this.hasStoppedReading;
    const linter = new Linter(this.workspace, this.code, { readsCode, onFailure, onProblem });
    return (this.current = new Check(
      linter,
      () => this.manifests(),
      (file) => this.workspace.apps(file, this.variantOf(file)),
    ));
  }

  /** The open ones first. */
  manifests(): string[] {
    const open = [...this.open.keys()].filter((file) => kindOf(file) === 'manifest');
    return [...new Set([...open, ...(this.discovered ??= this.discover())])];
  }

  project(file: string, variant?: string | null): Project {
    const chosen = variant || this.variantOf(file);
    const project = this.workspace.project(file, chosen);
    const [whole] = this.workspace.apps(file, chosen);
    if (whole && whole !== project) this.wholes.set(whole.app, whole);
    return project;
  }

  /** Undefined for a manifest that cannot be used. */
  usable(file: string): Project | undefined {
    return orNull(() => this.project(file)) ?? undefined;
  }

  /** One for each manifest that can be used. */
  projects(): Project[] {
    return this.manifests().flatMap((file) => this.usable(file) ?? []);
  }

  /** All of an app's findings, in whatever file. It finishes the search at once, unless code is still unread. */
  linted(project: Project): Linted {
    const run = this.runOf(project);
    run.advance(() => false);
    return seenFrom(project, this.check.linter.resultOf(run));
  }

  /** The same, once the code has been read and the search has finished in slices. */
  async explored(project: Project): Promise<Linted> {
    for (let run = this.runOf(project); !run.advance(slice()); run = this.runOf(project)) await this.read(run.unread);
    return this.linted(project);
  }

  /** The apps that a manifest or a code file is part of, each with what it has found in that file so far. */
  lintedIn(file: string): Linted[] {
    const { check } = this;
    const kind = kindOf(file);
    const project = kind === 'manifest' || kind === 'declaration' ? this.usable(file) : undefined;
    if (project) check.include(file);
    else if (kind === 'code') check.includeAll();
    else return [];
    const holds = ({ context: { project: one, navigation } }: Linted): boolean =>
      project ? one.parts.some(({ manifest }) => manifest.file === file) : !!navigation && isCodeOf(one, file);
    const all = check
      .results()
      .map((one) => ({ ...one, findings: one.findings.filter(({ place }) => place.file === file) }));
    if (!project) return all.filter(holds);
    const isOwn = ({ context }: Linted): boolean => context.project.app === project.app;
    const own = all.find(isOwn) ?? { context: this.runOf(project).context, findings: [], unseen: project.unseen };
    return [seenFrom(project, own), ...all.filter((one) => !isOwn(one) && holds(one))];
  }

  /** Reads some code, or else only lets other work in. After a cancellation, findings are made without the code. */
  async read(files: readonly string[]): Promise<void> {
    if (!files.length) return nextTurn();
    if (await this.host.readCode(this.code, files)) return;
    this.hasStoppedReading = true;
    this.forgetFindings();
  }

  linesOf(file: string): Lines {
    return linesOf(this.workspace.files, file);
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

  configure(settings: Settings): void {
    this.settings = settings;
    this.hasStoppedReading = false;
    this.forgetFindings();
  }

  setRoots(roots: readonly string[]): void {
    this.roots = roots;
    // Nobody has watched a new root.
    this.workspace.files.forgetAll();
    this.code.changed(roots);
    this.apply({ texts: [], hasMoved: true }, true);
  }

  /** The editor's text of a file, or null once it is closed. */
  setText(file: string, document: { uri: string; version: number; text: string } | null): void {
    const { files } = this.workspace;
    const codeText = (): string | null => (kindOf(file) === 'code' ? orNull(() => files.readNow(file)) : null);
    const before = codeText();
    const joinsOrLeaves = this.open.has(file) !== !!document && kindOf(file) === 'manifest';
    if (document) this.open.set(file, { uri: document.uri, version: document.version });
    else this.open.delete(file);
    const changes = files.setUnsaved(file, document?.text ?? null);
    const isCodeChanged = before !== codeText() && this.code.changed([file]);
    this.apply(changes, isCodeChanged || (joinsOrLeaves && !this.discovered?.includes(file)));
  }

  /** For files and folders that have changed, come or gone. */
  changedOnDisk(paths: readonly string[]): void {
    const { files } = this.workspace;
    const all = files.withAliases(paths);
    this.apply(files.changed(all), this.code.changed(all));
  }

  private apply({ texts, hasMoved }: Changes, isStale: boolean): void {
    for (const file of texts) this.workspace.changed(file);
    if (texts.some(decidesDiscovery)) this.discovered = undefined;
    if (hasMoved) {
      this.workspace.changed();
      this.code.forgetListings();
      this.discovered = undefined;
    }
    if (isStale || hasMoved || texts.length) this.forgetFindings();
  }

  private forgetFindings(): void {
    this.current = undefined;
    this.host.onChange();
  }

  private runOf(project: Project): AppRun {
    return this.check.linter.runOf(this.wholes.get(project.app) ?? project);
  }

  /** The picked variant belongs to one app of perhaps several. */
  private variantOf(file: string): string | null {
    const { variant } = this.settings;
    return variant !== null && orNull(() => this.workspace.apps(file, variant)) ? variant : null;
  }

  private discover(): string[] {
    const found = this.roots.map((root) => findManifests(this.workspace.files, root));
    for (const problem of found.flatMap(({ problems, notices }) => [...problems, ...notices]))
      this.host.onProblem(problem);
    return found.flatMap(({ files }) => files);
  }
}

function seenFrom(project: Project, linted: Linted): Linted {
  return project === linted.context.project ? linted : { ...linted, context: { ...linted.context, project } };
}
