import type { DslObject } from './values';

/** Blocks that cannot change what a manifest is merged with, or that run only after it has been. */
const IRRELEVANT = new Set(
  `repositories tasks getTasks task doLast doFirst signingConfigs compileOptions kotlinOptions compilerOptions
  buildFeatures lint getLint lintOptions testOptions getTestOptions packaging packagingOptions publishing configurations
  externalNativeBuild buildConfigField resValue proguardFiles classpath constraints println logger spotless detekt
  kover ktlint jacoco develocity buildCache dokka ksp kapt dependencyGuard androidResources
  testImplementation androidTestImplementation compileOnly lintChecks coreLibraryDesugaring jvmToolchain`.split(/\s+/),
);

export function isIrrelevant(name: string): boolean {
  return IRRELEVANT.has(name);
}

/** Stands for such a block and all within it, so that `lint.targetSdk = 36` casts no doubt on the app's. */
export const INERT: DslObject = { kind: 'object', get: () => INERT, set: () => true, call: () => INERT };
