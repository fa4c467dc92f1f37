import { readManifest, type DeclaredManifest } from '../manifest/declared';
import { classesOf, sdkDeclaring, sdksFor } from '../sdks/match';
import type { Sdk } from '../sdks/sdk';
import { memoize, uniqueBy } from '../text/collections';
import type { Place } from '../text/span';
import { composeDocument, composeElement, movedTo } from '../xml/compose';
import { parseXml } from '../xml/parse';
import { ANDROID, type XmlElement } from '../xml/tree';
import { namesIn } from './library-parts';
import { isRemoval } from './markers';
import { nameAt } from './merge';
import { isInPackage, placeOfSite, type Part, type Request } from './parts';

// The SDK table's rows, standing in for the manifests of libraries that only a build would fetch.

export interface UsedSdk {
  sdk: Sdk;
  /** The dependency that brings it; failing that, the declaration of one of its activities. */
  place: Place;
}

/** Each is placed at the first request for it. */
const sdksAskedFor = memoize((requests: readonly Request[]): UsedSdk[] => {
  const places = new Map<string, Place>();
  for (const request of requests.toReversed())
    for (const { name } of sdksFor([request])) places.set(name, request.place);
  return sdksFor(requests).flatMap((sdk) => {
    const place = places.get(sdk.name);
    return place ? [{ sdk, place }] : [];
  });
});

/** Those that no dependency names, as when another library brings them, but whose activities a manifest shows. */
function sdksShownBy(parts: readonly Part[], asked: readonly UsedSdk[]): UsedSdk[] {
  const explained = new Set(asked.flatMap(({ sdk }) => [...classesOf(sdk), ...(sdk.appDeclares ?? [])]));
  return parts.flatMap((part) =>
    part.manifest.activities.flatMap((element) => {
      const site = { part, element };
      const name = nameAt(site) ?? '';
      const sdk = explained.has(name) ? undefined : sdkDeclaring(name);
      return sdk && !isRemoval(site) ? [{ sdk, place: placeOfSite(site) }] : [];
    }),
  );
}

const elementsOf = memoize(
  (sdk: Sdk): XmlElement[] =>
    parseXml(`<application xmlns:android="${ANDROID}">${sdk.activities}</application>`).root?.children ?? [],
);

/** It has no text of its own, so all of it lies at the dependency. */
const manifestOf = memoize(({ sdk, place }: UsedSdk): DeclaredManifest => {
  const activities = elementsOf(sdk).map((element) => movedTo(element, place));
  const root = composeElement('manifest', place, [], [composeElement('application', place, [], activities)]);
  return { ...readManifest(place.file, composeDocument(root, '')), application: undefined, isGenerated: true };
});

function keeping(part: Part, isKept: (name: string) => boolean): Part {
  const activities = part.manifest.activities.filter((element) => isKept(nameAt({ part, element }) ?? ''));
  return { ...part, manifest: { ...part.manifest, activities } };
}

/** A stale build has no say on what the table knows. Nor has one from before an upgrade, which shows an older row. */
function withoutStale(built: Part, { requests, isBuildStale }: SdkInputs): Part {
  const pinned = sdksFor(requests.filter(({ kind, version }) => kind === 'maven' && /^\d/.test(version ?? '')));
  const current = sdksAskedFor(requests).flatMap(({ sdk }) => (pinned.includes(sdk) ? [sdk] : []));
  return keeping(built, (name) => {
    const known = sdkDeclaring(name);
    const rival = current.find((sdk) => sdk.name === known?.name);
    return !known || (!isBuildStale && (!rival || classesOf(rival).includes(name)));
  });
}

/** Whether a class's own manifest is among the sources, and not just one that redeclares it. */
function homeTest(sources: readonly Part[]): (sdk: Sdk, name: string) => boolean {
  const namespaces = [...new Set(sources.flatMap(({ namespace }) => namespace ?? []))];
  return ({ maven, npm = [], pub = [] }, name) =>
    namespaces.some((one) => isInPackage(name, one)) ||
    (!maven && sources.some((part) => [...npm, ...pub].includes(part.name) && namesIn(part).includes(name)));
}

export interface SdkInputs {
  requests: readonly Request[];
  /** The app's and its libraries' manifests. */
  sources: readonly Part[];
  built: Part | undefined;
  isBuildStale: boolean;
  placeholder: Part['placeholder'];
}

/** The parts that go beneath the source manifests: the last build's, then the rows that nothing real stands in for. */
export function binaryParts(inputs: SdkInputs): { parts: Part[]; sdks: UsedSdk[] } {
  const { requests, sources, placeholder } = inputs;
  const asked = sdksAskedFor(requests);
  const built = inputs.built ? [withoutStale(inputs.built, inputs)] : [];
  const builtNames = new Set(built.flatMap(namesIn));
  const builtSdks = new Set([...builtNames].map((name) => sdkDeclaring(name)?.name));
  const isAtHome = homeTest(sources);

  const sdks = uniqueBy([...asked, ...sdksShownBy([...sources, ...built], asked)], ({ sdk }) => sdk.name);
  const rows = sdks
    .filter(({ sdk }) => !builtSdks.has(sdk.name) && !classesOf(sdk).some((name) => builtNames.has(name)))
    .map((used): Part => {
      const { name, placeholders } = used.sdk;
      const filled = (key: string): string | null => placeholder(key) ?? placeholders?.[key] ?? null;
      const part: Part = {
        manifest: manifestOf(used),
        role: 'table',
        name,
        external: true,
        namespace: null,
        placeholder: filled,
      };
      return keeping(part, (className) => !isAtHome(used.sdk, className));
    });
  return { parts: [...built, ...rows.filter(({ manifest }) => manifest.activities.length)], sdks };
}
