// All that later layers may use of the Gradle reader.

export type { Build, Dependency, Library, Sourced, SourceSet, Variant } from './build';
export { packageDependencies } from './libraries/package-dependencies';
export { appModulesNear, readBuild } from './read-build';
