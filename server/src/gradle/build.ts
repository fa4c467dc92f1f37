import type { InputError } from '../text/input-error';
import type { Place } from '../text/span';

/** A value and where it came from. */
export interface Sourced<T> {
  /** Null if it is unknown. */
  value: T | null;
  place: Place | null;
  /** A few words on the origin, or on why it is unknown: "flutter.minSdkVersion is set outside the project". */
  note: string;
}

export interface Variant {
  /** As Gradle names it: `fossDebug`. */
  name: string;
  /** Highest priority first, and `main` last: `fossDebug`, `debug`, `foss`, `main`. */
  sourceSets: string[];
}

export interface SourceSet {
  name: string;
  /** Where its manifest is, or would be. */
  manifest: string;
  resources: string[];
  /** Folders of Kotlin and Java. */
  code: string[];
}

/** A module whose manifest merges into the app's. */
export interface Library {
  /** For messages: `:feature:login`, `react-native-app-auth`, `flutter_appauth`. */
  name: string;
  /** True for a package that the user does not edit: in node_modules or the pub cache. */
  external: boolean;
  namespace: string | null;
  placeholders: ReadonlyMap<string, Sourced<string>>;
  /** Highest priority first. */
  sourceSets: SourceSet[];
}

/** Something that a build asks for from outside the repository. */
export interface Dependency {
  kind: 'maven' | 'npm' | 'pub';
  /** For Maven, `group:artifact`. */
  name: string;
  /** Such as `8.1.0`: the one that is locked, or else the lowest that is asked for. Missing where a BOM decides. */
  version?: string;
  /** Where it is asked for. What an installed package needs is placed at the request for that package. */
  place: Place;
}

/** What a module's build files say for one variant. A value that they certainly do not set is undefined. */
export interface Build {
  folder: string;
  /** A dynamic feature and whatever is for tests count as libraries. */
  kind: 'application' | 'library' | 'unknown';
  /** True for a test source set, which is then the only one, and for a module of tests. */
  isForTests: boolean;
  variants: Variant[];
  /** Null if none was chosen. `sourceSets` then has stand-ins for what every variant needs. */
  variant: Variant | null;
  namespace: Sourced<string> | undefined;
  /** With its suffixes. */
  applicationId: Sourced<string> | undefined;
  /** The suffixes alone, for when applicationId is undefined and falls back on the namespace or package. */
  applicationIdSuffix: string | null;
  minSdk: Sourced<number> | undefined;
  targetSdk: Sourced<number> | undefined;
  placeholders: ReadonlyMap<string, Sourced<string>>;
  /** Highest priority first. */
  sourceSets: SourceSet[];
  /** Direct and indirect, highest priority first, each once. */
  libraries: Library[];
  /** Its own and its libraries', each once. Those of tests, and those that may not be used, are left out. */
  dependencies: Dependency[];
  /** False if a source module or package that it depends on could not be found. Maven artifacts do not count. */
  allLibrariesFound: boolean;
  /** The names of the modules with screens that it has only under a condition which the files do not settle. */
  conditionalLibraries: string[];
  /** The merged manifest that a build has left, if any. */
  builtManifest: string | null;
  /** Files that could not be read. */
  problems: InputError[];
}
