// All that later layers may use of the Gradle reader.

export type { Build, Dependency, Library, Sourced, SourceSet, Variant } from './build';
export type { Libraries } from './libraries/libraries';
export { appsNear, packageDependencies, packageLibraries, readBuild } from './read-build';
export { isTestSourceSet } from './source-sets';
