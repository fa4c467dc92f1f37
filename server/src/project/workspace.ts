import type { DeclaredManifest } from '../manifest/declared';
import { cached, memoize } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { basename, child, dirname } from '../text/paths';
import { listOf, quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { CONFIG_FILE, readConfig, type Config, type Schema } from './config';
import type { Files } from '../text/files';
import { generatorOf, isDeclaration } from './generated/declaration';
import { allSourceSets, MANIFEST_FILE, readModule, type Module } from './module';
import { manifestAt } from './parts';
import { assemble, type Project } from './project';
import { appsNear } from '../gradle';

function keyOf(file: string, variant: string | null): string {
  return [file, variant].join('\0');
}

function unknownVariant(file: string, name: string, { variants }: Module): InputError {
  const names = variants.map((variant) => variant.name);
  const known = names.length ? `The variants: ${listOf(names, 'and', 12)}.` : 'No variant is in view.';
  return new InputError(file, `Unknown variant ${quote(name)}.${didYouMean(name, names)} ${known}`);
}

/** An app's module, and the manifest that it was read for. */
interface Host {
  file: string;
  module: Module;
}

const manifestsOf = memoize((module: Module) => new Set(allSourceSets(module).map(({ manifest }) => manifest)));

/** The apps in some files. It keeps what it has worked out until it is told of a change. */
export class Workspace {
  private readonly modules = new Map<string, Module>();
  /** For each manifest, those that open the apps which it is part of. */
  private readonly hosts = new Map<string, Host[]>();
  private readonly configs = new Map<string, Config>();
  private assembled = new Map<Module, Project>();
  private projects = new Map<string, Project>();

  constructor(
    readonly files: Files,
    private readonly configSchema: Schema,
  ) {}

  /**
   * The apps that a manifest is part of, each assembled once however many manifests it has. An app is `opened` by its
   * main manifest, or by a source set's that its variant leaves out. Throws an InputError if the manifest or the
   * variant cannot be used.
   */
  apps(file: string, variant: string | null = null): Project[] {
    this.manifest(file);
    const wanted = variant ?? this.configFor(file).variant ?? null;
    const hosts = cached(this.hosts, keyOf(file, wanted), () => this.hostsOf(file, wanted));
    const isMissed = ({ module }: Host): boolean =>
      wanted !== null && module.build?.kind !== 'library' && !this.knows(module, wanted);
    const fitting = hosts.filter((host) => !isMissed(host));
    if (variant !== null && hosts[0] && !fitting.length) throw unknownVariant(file, variant, hosts[0].module);
    return (fitting.length ? fitting : hosts).map((host) =>
      cached(this.assembled, host.module, () => {
        const source = (other: string): DeclaredManifest | null => manifestAt(this.files, other);
        const app = assemble(this.manifest(host.file), host.module, this.configFor(host.file), source);
        if (wanted !== null && isMissed(host)) app.problems.push(unknownVariant(host.file, wanted, host.module));
        return app;
      }),
    );
  }

  /** The first of its apps, as seen from a manifest. */
  project(file: string, variant: string | null = null): Project {
    return cached(this.projects, keyOf(file, variant), () => {
      const [app] = this.apps(file, variant) as [Project];
      return app.opened.file === file ? app : { ...app, opened: this.manifest(file) };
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
    return this.configIn(dirname(path));
  }

  /** To be called once `files` has a new text for `file`; without one, when files have come or gone. */
  changed(file?: string): void {
    // A cleared Map's old table still points at its entries, which keeps them alive through minor collections.
    this.assembled = new Map();
    this.projects = new Map();
    if (file !== undefined && basename(file) === MANIFEST_FILE) return;
    this.modules.clear();
    this.hosts.clear();
    this.configs.clear();
  }

  private configIn(folder: string): Config {
    return cached(this.configs, folder, () => {
      const file = child(folder, CONFIG_FILE);
      const none: Config = { file: null, folder, errors: [] };
      if (!this.files.kind(file)) return dirname(folder) === folder ? none : this.configIn(dirname(folder));
      const config = attempt(() => this.files.read(file, this.readConfig));
      if (!(config instanceof InputError)) return config ?? none;
      return { ...none, file, errors: [{ start: 0, end: 0, message: config.message }] };
    });
  }

  private manifest(file: string): DeclaredManifest {
    const manifest = manifestAt(this.files, file);
    if (!manifest) throw new InputError(file, 'There is no such file.');
    if (generatorOf(file) && !isDeclaration(this.files, file)) {
      throw new InputError(file, `It is not what declares an Expo or Cordova app for Android. Name the app's folder.`);
    }
    return manifest;
  }

  private readonly readConfig = (file: string, text: string): Config => readConfig(file, text, this.configSchema);

  private knows({ variants }: Module, variant: string): boolean {
    return variants.some(({ name }) => name === variant);
  }

  private host(file: string, variant: string | null): Host {
    return { file, module: cached(this.modules, keyOf(file, variant), () => readModule(this.files, file, variant)) };
  }

  /** A library is seen as part of each app that uses it. A source set outside the variant is seen over main alone. */
  private hostsOf(file: string, variant: string | null): Host[] {
    const holds = ({ module }: Host): boolean => manifestsOf(module).has(file);
    const holders = (mains: readonly string[]): Host[] =>
      mains
        .filter((main) => this.files.kind(main))
        .map((main) => this.host(main, variant))
        .filter(holds);
    const apps = holders(appsNear(this.files, file));
    if (apps.length) return apps;
    const chosen = this.host(file, variant);
    const own = holds(chosen) ? chosen : this.host(file, null);
    const { sourceSets } = own.module;
    const [main] = holders(sourceSets.slice(-1).map(({ manifest }) => manifest));
    return [main ?? own];
  }
}
