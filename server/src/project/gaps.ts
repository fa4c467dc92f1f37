import { isTaskAttribute } from '../manifest/attributes';
import { simpleName, type Activity } from '../manifest/app';
import type { DeclaredManifest } from '../manifest/declared';
import { listOf, quote } from '../text/prose';
import { placeIn, type Place } from '../text/span';
import { writtenFor } from './activities';
import { CONFIG_FILE } from './config';
import type { Identity } from './identity';
import type { Merged } from './merge';
import type { Module } from './module';
import { missingGraphs } from './nav-graph';
import { isStandIn, placeOfSite, type Part } from './parts';
import type { Rewrite, Unseen } from './unseen';

// What an assembled app lacks, for `Project.unseen`.

interface App {
  main: DeclaredManifest;
  parts: readonly Part[];
  module: Module;
  identity: Identity;
  application: Merged | undefined;
  declarations: ReadonlyMap<Activity, Merged>;
}

const SET_IT = `under "overrides" in ${CONFIG_FILE}`;

function topOf({ file, document }: DeclaredManifest): Place {
  return placeIn(file, document.root?.nameSpan ?? { start: 0, end: 0 });
}

function sdkLevels({ identity, main }: App): Unseen[] {
  const names = (['minSdk', 'targetSdk'] as const).filter((name) => identity[name].value === null);
  const [first] = names;
  if (!first) return [];
  const { place, note } = identity[first];
  return [
    {
      kind: 'sdk-level',
      place: place ?? topOf(main),
      message: `${listOf(names)} ${names.length > 1 ? 'are' : 'is'} unknown: ${note}.`,
      advice: `Give ${names.length > 1 ? 'them' : 'it'} ${SET_IT}.`,
    },
  ];
}

function missingLibraries({ main, module: { build, requests, generator } }: App): Unseen[] {
  if (!build || build.allLibrariesFound) return [];
  const isFrom = (...kinds: string[]): boolean => requests.some(({ kind }) => kinds.includes(kind));
  const install = generator === 'cordova' ? 'cordova prepare' : isFrom('pub') ? 'flutter pub get' : 'npm install';
  const isPackaged = !!generator || isFrom('pub', 'npm');
  return [
    {
      kind: 'missing-library',
      place: topOf(main),
      message: `Some ${isPackaged ? 'packages are not installed' : 'modules were not found'}, so only well-known SDKs' screens are in view.`,
      advice: isPackaged ? `Run \`${install}\`.` : 'Check out any submodules, or build the app once.',
    },
  ];
}

function conditionalLibraries({ main, parts, module: { build } }: App): Unseen[] {
  const names = build?.conditionalLibraries ?? [];
  if (!names.length || parts.some(({ role }) => role === 'built')) return [];
  return [
    {
      kind: 'missing-library',
      place: topOf(main),
      message: `The screens of ${listOf(names, 'and', 3)} are left out, as only Gradle can tell whether the app has them.`,
      advice: 'Build the app once.',
    },
  ];
}

/** A row stands in beside a built manifest only where that is stale, or lacks the SDK. */
function staleBuild({ parts, declarations, module }: App): Unseen[] {
  if (module.generator || !parts.some(({ role }) => role === 'built')) return [];
  const sites = [...declarations.values()].flatMap(({ sites: [site] }) => (site.part.role === 'table' ? [site] : []));
  const [first] = sites;
  if (!first) return [];
  const names = listOf([...new Set(sites.map(({ part }) => part.name))], 'and', 3);
  const message = `The last build seems out of date, so the screens of ${names} are taken from the table.`;
  return [{ kind: 'stale-build', place: placeOfSite(first), message, advice: 'Build the app again.' }];
}

function unknownValues({ declarations, application }: App): Unseen[] {
  const values = [...declarations].flatMap(([activity, merged]) =>
    activity.unknown.flatMap((name) => {
      const written = isTaskAttribute(name) ? writtenFor(merged, application, name) : undefined;
      // A value that is merely invalid has a finding of its own.
      const isIndirect = written && !isStandIn(written.part) && /\$\{|^\s*[@?]/.test(written.attribute.value ?? '');
      return isIndirect ? [{ activity, name, written }] : [];
    }),
  );
  const [first] = values;
  if (!first) return [];
  const { part, attribute } = first.written;
  const others = values.length > 1 ? ', like others' : '';
  return [
    {
      kind: 'unknown-value',
      place: placeIn(part.manifest.file, attribute),
      message: `${first.name} of ${simpleName(first.activity)} is unknown${others}: ${quote(attribute.value ?? '')} has no single value in view.`,
      advice: attribute.value?.includes('${')
        ? `Choose a variant, or give the placeholder ${SET_IT}.`
        : 'Write the value in the manifest to have it checked.',
    },
  ];
}

function navigationGraphs({ declarations, module }: App): Unseen[] {
  return [...declarations.values()]
    .flatMap(({ sites }) => missingGraphs(sites, module.resources))
    .map(({ reference, place }) => ({
      kind: 'navigation-graph',
      place,
      message: `The deep links of ${quote(reference)} are unknown, as that graph was not found.`,
      advice: 'Check its name, and that the module which holds it is in view.',
    }));
}

export function unseenIn(app: App, rewrite: Rewrite | undefined): Unseen[] {
  const { build } = app.module;
  const rewritten = rewrite?.unseen ?? [];
  // What a library lacks is its app's to supply.
  if (build?.kind === 'library' || !app.declarations.size) return rewritten;
  const isExplained = rewritten.some(({ kind }) => kind === 'rewritten-manifest');
  return [
    ...rewritten,
    ...missingLibraries(app),
    ...conditionalLibraries(app),
    ...staleBuild(app),
    ...(isExplained ? [] : sdkLevels(app)),
    ...unknownValues(app),
    ...navigationGraphs(app),
  ];
}
