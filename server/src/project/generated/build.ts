import { packageDependencies, packageLibraries, type Build, type Library } from '../../gradle';
import { MANIFEST_FILE, androidAttribute } from '../../manifest/declared';
import { className } from '../../manifest/values';
import { uniqueBy } from '../../text/collections';
import type { Files } from '../../text/files';
import { orNull } from '../../text/input-error';
import { child, dirname } from '../../text/paths';
import { placeIn } from '../../text/span';
import { parseXml } from '../../xml/parse';
import type { XmlElement } from '../../xml/tree';
import { at, entriesOf, parseJson, spanOf } from '../json';
import { manifestAt, packageOf, type Request } from '../parts';
import { androidChildren, CORDOVA_PLUGIN, MAIN_ACTIVITY, plainValue } from './cordova';
import type { Generator } from './declaration';

// The Gradle build that a generator would write, as far as it bears on the manifest.

type Surroundings = Pick<
  Build,
  'libraries' | 'allLibrariesFound' | 'conditionalLibraries' | 'builtManifest' | 'problems'
> & {
  requests: Request[];
};

function expoSurroundings(files: Files, file: string): Surroundings {
  const { dependencies, ...linked } = packageLibraries(files, dirname(file));
  return { ...linked, builtManifest: null, requests: dependencies };
}

function instructionsIn(_file: string, text: string): XmlElement[] {
  return androidChildren(parseXml(text).root);
}

function pluginsInPackage(file: string, text: string): Request[] {
  return entriesOf(at(parseJson(text).root, 'cordova', 'plugins')).map(({ key }) => ({
    kind: 'cordova',
    name: String(key.value),
    place: placeIn(file, spanOf(key)),
  }));
}

function cordovaSurroundings(files: Files, file: string): Surroundings {
  const folder = dirname(file);
  const tagsIn = (xml: string, tag: string): XmlElement[] =>
    (orNull(() => files.read(xml, instructionsIn)) ?? []).filter(({ name }) => name === tag);
  const firstFile = (paths: string[]): string | undefined =>
    paths.map((path) => child(folder, path)).find((path) => files.kind(path) === 'file');

  const inConfig = tagsIn(file, 'plugin').map((one): Request => ({
    kind: 'cordova',
    name: plainValue(one, 'name'),
    place: placeIn(file, one),
  }));
  const inPackage = orNull(() => files.read(child(folder, 'package.json'), pluginsInPackage)) ?? [];
  const plugins = uniqueBy([...inPackage, ...inConfig], ({ name }) => name);
  const installed = plugins.flatMap(({ name, place }) => {
    const isName = /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name);
    const xml = isName && firstFile(['plugins', 'node_modules'].map((store) => `${store}/${name}/${CORDOVA_PLUGIN}`));
    return xml ? [{ name, place, xml }] : [];
  });
  const artifacts = installed.flatMap(({ xml, place }) =>
    tagsIn(xml, 'framework').flatMap((framework): Request[] => {
      const [group, artifact, version] = plainValue(framework, 'src').split(':');
      return artifact ? [{ kind: 'maven', name: `${group}:${artifact}`, version, place }] : [];
    }),
  );

  const config = orNull(() => manifestAt(files, file));
  const namespace = config && packageOf(config);
  const activity = className(namespace, androidAttribute(config?.activities[0], 'name')?.value ?? '');
  const placeholders = new Map([[MAIN_ACTIVITY, { value: activity, place: null, note: 'set by Cordova' }]]);
  const libraryOf = ({ name, xml }: (typeof installed)[number]): Library => {
    const sourceSets = [{ name: 'main', manifest: xml, resources: [], code: [] }];
    return { name, external: true, namespace, placeholders, sourceSets };
  };
  // Adding a plugin rewrites this manifest at once, with the plugin's variables filled in.
  const prepared = firstFile(['app/src/main/', ''].map((path) => `platforms/android/${path}${MANIFEST_FILE}`));
  return {
    libraries: prepared ? [] : installed.map(libraryOf),
    allLibrariesFound: !!prepared || installed.length === plugins.length,
    conditionalLibraries: [],
    builtManifest: prepared ?? null,
    problems: [],
    requests: [...plugins, ...artifacts, ...packageDependencies(files, folder)],
  };
}

export function generatedBuild(
  files: Files,
  file: string,
  generator: Generator,
): { build: Build; requests: Request[] } {
  const { requests, ...rest } = generator === 'expo' ? expoSurroundings(files, file) : cordovaSurroundings(files, file);
  const build: Build = {
    ...rest,
    folder: dirname(file),
    kind: 'application',
    isForTests: false,
    variants: [],
    variant: null,
    namespace: undefined,
    applicationId: undefined,
    applicationIdSuffix: '',
    minSdk: undefined,
    targetSdk: undefined,
    placeholders: new Map(),
    sourceSets: [{ name: 'main', manifest: file, resources: [], code: [] }],
    dependencies: [],
  };
  return { build, requests };
}
