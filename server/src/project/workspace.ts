import type { DeclaredManifest } from '../manifest/declared';
import { cached } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { ancestors, basename, child, dirname } from '../text/paths';
import { listOf, quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { CONFIG_FILE, readConfig, type Config, type Schema } from './config';
import type { Files } from '../text/files';
import { allSourceSets, MANIFEST_FILE, readModule, type Module } from './module';
import { manifestAt } from './parts';
import { assemble, type Project } from './project';
import { appModulesNear } from '../gradle/read-build';

function keyOf(file: string, variant: string | null): string {
  return [file, variant].join('\0');
}

function unknownVariant(file: string, name: string, { variants }: Module): InputError {
  const names = variants.map((variant) => variant.name);
  const known = names.length ? `The variants: ${listOf(names, 'and', 12)}.` : 'No variant is in view.';
  return new InputError(file, `Unknown variant ${quote(name)}.${didYouMean(name, names)} ${known}`);
}

/** The apps in some files. It keeps what it has worked out until it is told of a change. */
export class Workspace {
  private readonly modules = new Map<string, Module>();
  /** The module that each manifest is seen in, which for a library is its app's. */
  private readonly hosts = new Map<string, Module>();
  private projects = new Map<string, Project>();

  constructor(
    readonly files: Files,
    private readonly configSchema: Schema,
  ) {}

  /** The app that a manifest is part of. Throws an InputError if the manifest or the variant cannot be used. */
  project(file: string, variant: string | null = null): Project {
    return cached(this.projects, keyOf(file, variant), () => {
      const opened = manifestAt(this.files, file);
      if (!opened) throw new InputError(file, 'There is no such file.');
      const config = this.configFor(file);
      const wanted = variant ?? config.variant ?? null;
      const module = cached(this.hosts, keyOf(file, wanted), () => this.moduleFor(file, wanted));
      const project = assemble(opened, module, config, (other) => manifestAt(this.files, other));
      const isMissed = wanted !== null && module.build?.kind !== 'library' && !this.knows(module, wanted);
      if (isMissed && variant !== null) throw unknownVariant(file, variant, module);
      if (isMissed) project.problems.push(unknownVariant(file, wanted, module));
      return project;
    });
  }

  /** The same app with some of its manifests replaced, for trying an edit out. */
  withManifests(project: Project, edited: readonly DeclaredManifest[]): Project {
    const current = (file: string): DeclaredManifest | null =>
      edited.find((manifest) => manifest.file === file) ?? manifestAt(this.files, file);
    return assemble(current(project.opened.file) ?? project.opened, project.module, project.config, current);
  }

  /** From the nearest configuration file above `path`. */
  configFor(path: string): Config {
    const folders = ancestors(dirname(path));
    const file = folders.map((folder) => child(folder, CONFIG_FILE)).find((one) => this.files.kind(one));
    const none: Config = { file: null, folder: dirname(path), errors: [] };
    const config = file === undefined ? null : attempt(() => this.files.read(file, this.readConfig));
    if (!(config instanceof InputError)) return config ?? none;
    return { ...none, file: config.file, errors: [{ start: 0, end: 0, message: config.message }] };
  }

  /** To be called once `files` has a new text for `file`; without one, when files have come or gone. */
  changed(file?: string): void {
    // A cleared Map's old table still points at its entries, which keeps them alive through minor collections.
    this.projects = new Map();
    if (file === undefined) this.files.forgetAll();
    if (file !== undefined && basename(file) === MANIFEST_FILE) return;
    this.modules.clear();
    this.hosts.clear();
  }

  private readonly readConfig = (file: string, text: string): Config => readConfig(file, text, this.configSchema);

  private knows({ variants }: Module, variant: string): boolean {
    return variants.some(({ name }) => name === variant);
  }

  private module(file: string, variant: string | null): Module {
    return cached(this.modules, keyOf(file, variant), () => readModule(this.files, file, variant));
  }

  /** A library is seen as part of an app that uses it. A source set outside the variant is seen over main alone. */
  private moduleFor(file: string, variant: string | null): Module {
    const holds = (module: Module): boolean => allSourceSets(module).some(({ manifest }) => manifest === file);
    const chosen = this.module(file, variant);
    const own = holds(chosen) ? chosen : this.module(file, null);
    if (own.build?.kind !== 'library') return own;
    const apps = appModulesNear(this.files, own.build.folder);
    return apps.map((app) => this.module(app, variant)).find(holds) ?? own;
  }
}
