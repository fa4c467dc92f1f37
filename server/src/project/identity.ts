import type { DeclaredManifest } from '../manifest/declared';
import { basename } from '../text/paths';
import { placeIn } from '../text/span';
import type { XmlAttribute } from '../xml/tree';
import type { Build, Sourced } from '../gradle';
import { CONFIG_FILE, type Config } from './config';
import { packageOf } from './parts';
import type { Rewrite, Rewritten } from './unseen';

export interface Identity {
  namespace: Sourced<string>;
  applicationId: Sourced<string>;
  minSdk: Sourced<number>;
  targetSdk: Sourced<number>;
}

function unknown(note: string): Sourced<never> {
  return { value: null, place: null, note };
}

/** Configuration wins over the build files, and those over the manifest. */
export function identityOf(main: DeclaredManifest, build: Build | null, config: Config, rewrite?: Rewrite): Identity {
  const source = main.isGenerated ? basename(main.file) : 'the manifest';
  const silent = main.isGenerated ? `${source} does not say` : 'neither the build files nor the manifest set it';
  const notSet = unknown(build ? silent : 'no Gradle file is in view');
  const rewritten = (name: Rewritten): Sourced<never> | undefined =>
    rewrite?.values.includes(name) ? unknown('a step of the build that is not read may set it') : undefined;
  const configured = <T>(value: T | undefined): Sourced<T> | undefined =>
    value === undefined ? undefined : { value, place: null, note: `set in ${CONFIG_FILE}` };
  const inManifest = <T>(attribute: XmlAttribute | undefined, value: T | null): Sourced<T> => {
    if (!attribute) return notSet;
    const note = value === null ? `${attribute.local} is not a plain value` : `${attribute.local} in ${source}`;
    return { value, place: placeIn(main.file, attribute), note };
  };
  const level = (attribute: XmlAttribute | undefined): Sourced<number> =>
    inManifest(attribute, /^\s*\d+\s*$/.test(attribute?.value ?? '') ? Number(attribute?.value) : null);

  const { overrides = {} } = config;
  const declared = inManifest(main.package, packageOf(main));
  // The build insists that the two agree, so a package settles a namespace that could not be read.
  const built = build?.namespace?.value === null && declared.value ? undefined : build?.namespace;
  const namespace = configured(overrides.namespace) ?? built ?? declared;
  const suffix = build ? build.applicationIdSuffix : '';
  const implied = (): Sourced<string> => {
    if (build?.kind === 'library') return unknown('a library takes that of the app that uses it');
    if (suffix === null) return unknown('its suffix cannot be read');
    return namespace.value === null ? namespace : { ...namespace, value: namespace.value + suffix };
  };
  return {
    namespace,
    applicationId:
      configured(overrides.applicationId) ?? rewritten('applicationId') ?? build?.applicationId ?? implied(),
    minSdk: configured(overrides.minSdk) ?? rewritten('minSdk') ?? build?.minSdk ?? level(main.minSdk),
    targetSdk: configured(overrides.targetSdk) ?? rewritten('targetSdk') ?? build?.targetSdk ?? level(main.targetSdk),
  };
}
