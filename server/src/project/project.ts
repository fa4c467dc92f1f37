import { isIcon, UNKNOWN_ID, type Activity, type App } from '../manifest/app';
import type { DeclaredManifest } from '../manifest/declared';
import type { Sdk } from '../sdks/sdk';
import { attempt, InputError } from '../text/input-error';
import type { Place } from '../text/span';
import { readActivities } from './activities';
import type { Library } from '../gradle/build';
import type { Config } from './config';
import { identityOf, type Identity } from './identity';
import { merge, nameAt, type Conflict, type Merged } from './merge';
import type { Module } from './module';
import { packageOf, type Part } from './parts';
import type { Unseen } from './unseen';

/** The effective app, as seen from one of its manifests. */
export interface Project {
  opened: DeclaredManifest;
  main: DeclaredManifest;
  /** Highest priority first. */
  parts: Part[];
  module: Module;
  config: Config;
  identity: Identity;
  app: App;
  application: Merged | undefined;
  declarations: ReadonlyMap<Activity, Merged>;
  conflicts: Conflict[];
  /** Whether every manifest that the app's own code brings is in view, so that what is missing here is missing. */
  isWhole: boolean;
  /** What may change the result, and could not be read. */
  unseen: Unseen[];
  /** The table rows that the app's dependencies match, whether or not a real manifest stands in for their activities. */
  sdks: { sdk: Sdk; place: Place }[];
  /** Set where the app's manifest is made from another file, which `main` then stands for. Its text is no manifest. */
  generator: 'expo' | 'cordova' | null;
  /** Inputs other than the opened manifest that could not be used. */
  problems: InputError[];
}

/** Null if there is no such file. Throws an InputError if it cannot be used. */
export type ManifestSource = (file: string) => DeclaredManifest | null;

type Load = (file: string) => DeclaredManifest[];

function libraryParts(library: Library, load: Load, fallback: Part['placeholder']): Part[] {
  const manifests = library.sourceSets.flatMap(({ manifest }) => load(manifest));
  const namespace = library.namespace ?? manifests.map(packageOf).findLast(Boolean) ?? null;
  const placeholder = (name: string): string | null => {
    const own = library.placeholders.get(name);
    return own ? own.value : fallback(name);
  };
  const { name, external } = library;
  return manifests.map((manifest) => ({ manifest, role: 'library', name, external, namespace, placeholder }));
}

/** Only what no source manifest accounts for: a build may be older than the source, which always wins. */
function builtPart(built: DeclaredManifest, sources: readonly Part[]): Part {
  const part: Part = {
    manifest: built,
    role: 'built',
    name: 'the last build',
    external: true,
    namespace: packageOf(built),
    placeholder: () => null,
  };
  const declared = new Set(
    sources.flatMap((one) => one.manifest.activities.map((element) => nameAt({ part: one, element }))),
  );
  const isFromSource = (name: string): boolean =>
    declared.has(name) ||
    [...declared].some((other) => other?.startsWith('.') && name.endsWith(other)) ||
    sources.some(({ namespace }) => namespace !== null && name.startsWith(`${namespace}.`));
  const activities = built.activities.filter((element) => !isFromSource(nameAt({ part, element }) ?? ''));
  return { ...part, manifest: { ...built, activities, application: undefined } };
}

export function assemble(opened: DeclaredManifest, module: Module, config: Config, source: ManifestSource): Project {
  const { build, sourceSets, resources } = module;
  const problems = [...(build?.problems ?? [])];
  const load: Load = (file) => {
    const manifest = file === opened.file ? opened : attempt(() => source(file));
    if (manifest instanceof InputError) problems.push(manifest);
    return manifest && !(manifest instanceof InputError) ? [manifest] : [];
  };

  const own = sourceSets.flatMap(({ name, manifest }) => load(manifest).map((one) => ({ name, manifest: one })));
  const main = own.at(-1)?.manifest ?? opened;
  const identity = identityOf(main, build, config);
  const applicationId = identity.applicationId.value ?? UNKNOWN_ID;
  const configured = new Map(Object.entries(config.overrides?.placeholders ?? {}));
  const placeholder = (name: string): string | null => {
    const given = configured.get(name) ?? build?.placeholders.get(name)?.value;
    return given ?? (name === 'applicationId' || name === 'packageName' ? applicationId : null);
  };
  const parts: Part[] = [
    ...own.map(({ name, manifest }): Part => {
      const role = manifest === main ? 'main' : 'overlay';
      return { manifest, role, name, external: false, namespace: identity.namespace.value, placeholder };
    }),
    ...(build?.libraries ?? []).flatMap((library) => libraryParts(library, load, placeholder)),
  ];
  if (build?.builtManifest) parts.push(...load(build.builtManifest).map((built) => builtPart(built, parts)));

  const merged = merge(parts);
  const declarations = readActivities(merged, applicationId, resources);
  const app: App = {
    applicationId,
    minSdk: identity.minSdk.value,
    targetSdk: identity.targetSdk.value,
    activities: [...declarations.keys()],
    visiblePackages: parts.flatMap(({ manifest }) => manifest.visiblePackages),
  };
  const isApp = build ? build.kind !== 'library' && build.allLibrariesFound : identity.namespace.value !== null;
  const isIntact = !problems.length && parts.every(({ manifest }) => !manifest.document.errors.length);
  const isWhole = isApp && isIntact && (build?.kind === 'application' || app.activities.some(isIcon));
  const { application, conflicts } = merged;
  return {
    opened,
    main,
    parts,
    module,
    config,
    identity,
    app,
    application,
    declarations,
    conflicts,
    isWhole,
    unseen: [],
    sdks: [],
    generator: null,
    problems,
  };
}
