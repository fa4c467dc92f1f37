import { isIcon, UNKNOWN_ID, type Activity, type App } from '../manifest/app';
import type { DeclaredManifest } from '../manifest/declared';
import { attempt, InputError } from '../text/input-error';
import { readActivities } from './activities';
import type { Config } from './config';
import { unseenIn } from './gaps';
import type { Generator } from './generated/declaration';
import { identityOf, type Identity } from './identity';
import { builtPart, isOutOfDate, libraryParts, type Load } from './library-parts';
import { merge, valueAt, type Conflict, type Merged } from './merge';
import type { Module } from './module';
import type { Part } from './parts';
import type { Resources } from './resources';
import { rewriteOf } from './rewrites';
import { binaryParts, type UsedSdk } from './sdk-parts';
import type { Unseen } from './unseen';

/** The effective app, as seen from one of its manifests. The views of one app share all but `opened`. */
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
  /** The table rows that the app uses, whether or not a real manifest stands in for their activities. */
  sdks: UsedSdk[];
  /** Set where the app's manifest is made from another file, which `main` then stands for. Its text is no manifest. */
  generator: Generator | null;
  /** Inputs other than the opened manifest that could not be used. */
  problems: InputError[];
}

/** Null if there is no such file. Throws an InputError if it cannot be used. */
export type ManifestSource = (file: string) => DeclaredManifest | null;

function sharedUserOf(parts: readonly Part[], resources: Resources): string | null {
  const [name] = parts.flatMap((part) => {
    const element = part.role === 'library' ? null : part.manifest.document.root;
    return (element && valueAt({ part, element }, 'sharedUserId')) ?? [];
  });
  return name === undefined ? null : resources.resolve(name);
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
  const rewrite = rewriteOf(main, module);
  const identity = identityOf(main, build, config, rewrite);
  const applicationId = identity.applicationId.value ?? UNKNOWN_ID;
  const configured = new Map(Object.entries(config.overrides?.placeholders ?? {}));
  const placeholder = (name: string): string | null => {
    const given = configured.get(name) ?? build?.placeholders.get(name)?.value;
    return given ?? (name === 'applicationId' || name === 'packageName' ? applicationId : null);
  };
  const sources: Part[] = [
    ...own.map(({ name, manifest }): Part => {
      const role = manifest === main ? 'main' : 'overlay';
      return { manifest, role, name, external: false, namespace: identity.namespace.value, placeholder };
    }),
    ...(build?.libraries ?? []).flatMap((library) => libraryParts(library, load, placeholder)),
  ];
  const [output] = build?.builtManifest ? load(build.builtManifest) : [];
  const built = output && builtPart(output, sources, module);
  const isBuildStale = !!output && isOutOfDate(output, sources);
  const { parts: binary, sdks } =
    build && build.kind !== 'library'
      ? binaryParts({ requests: module.requests, sources, built, isBuildStale, placeholder })
      : { parts: built ? [built] : [], sdks: [] };
  const parts = [...sources, ...binary];

  const merged = merge(parts);
  const declarations = readActivities(merged, { id: applicationId, resources, rewrite });
  const sharedUserId = sharedUserOf(sources, resources);
  const app: App = {
    applicationId,
    ...(sharedUserId && { sharedUserId }),
    minSdk: identity.minSdk.value,
    targetSdk: identity.targetSdk.value,
    activities: [...declarations.keys()],
    visiblePackages: parts.flatMap(({ manifest }) => manifest.visiblePackages),
  };
  const hasAllModules = !!build?.allLibrariesFound && !build.conditionalLibraries.length;
  const isApp = build ? build.kind !== 'library' && hasAllModules : identity.namespace.value !== null;
  const isIntact = !problems.length && parts.every(({ manifest }) => !manifest.document.errors.length);
  const isWhole =
    isApp && !rewrite?.unseen.length && isIntact && (build?.kind === 'application' || app.activities.some(isIcon));
  const { application, conflicts } = merged;
  const project = {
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
    sdks,
    generator: module.generator,
    problems,
  };
  return { ...project, unseen: unseenIn(project, rewrite) };
}
