import { cached } from '../../text/collections';
import type { InputError } from '../../text/input-error';
import { ancestors, basename, child, resolve } from '../../text/paths';
import { firstFile, type Inputs, MODULE_MARKS } from '../inputs';
import { plainVersion } from '../versions';
import { field, keysOf, type LinkedPackage, parseJson, textsOf } from './packages';

const MODULE_FOLDERS = ['android', 'lib/android', 'platforms/android', 'src/android'];
const EXPO_CONFIG = 'expo-module.config.json';
/** Before this SDK, of indirect packages Expo linked only its own modules. */
const EXPO_LINKS_INDIRECT = 54;
const MAX_PACKAGES = 3000;
/** Most of what an app installs is these and what they need, and none of it is an Android module. */
const TOOLING =
  /^(?:@(?:babel|types|jest|react-native)\/|@expo\/(?:cli|config|metro|fingerprint)|babel-|metro|jest|eslint)/;
const TURNED_OFF = /([\w@/.-]+)['"]?\s*:\s*\{\s*platforms\s*:\s*\{[^{}]{0,500}?\bandroid\s*:\s*null/y;

interface Wanted {
  name: string;
  /** Its folder, if it is installed. */
  root: string | null;
  isDirect: boolean;
}

/** What React Native and Expo link automatically. Capacitor's packages are ordinary projects of the build. */
export function nodePackages(inputs: Inputs, project: string, problems: InputError[]): LinkedPackage[] {
  const readJson = (folder: string, name: string): unknown => inputs.read(child(folder, name), parseJson, problems);
  const json = readJson(project, 'package.json');
  const required = keysOf(field(json, 'dependencies'));
  const usesExpo = required.includes('expo');
  if (!usesExpo && !required.includes('react-native')) return [];

  const option = (name: string): string[] =>
    [[name], ['android', name]].flatMap((path) => textsOf(field(json, 'expo', 'autolinking', ...path)));
  const turnedOff = inputs.read(child(project, 'react-native.config.js'), turnedOffPackages, problems) ?? [];
  const passed = new Set(['react-native', ...turnedOff, ...option('exclude')]);
  const expoVersion = plainVersion(textsOf(field(json, 'dependencies', 'expo'))[0]);
  const linksIndirect = usesExpo && (expoVersion === undefined || parseInt(expoVersion) >= EXPO_LINKS_INDIRECT);

  const find = packageFinder(inputs);
  const searched = usesExpo ? [option('nativeModulesDir').at(-1) ?? 'modules', ...option('searchPaths')] : [];
  const queue: Wanted[] = [
    ...searched.flatMap((path) => localModules(inputs, resolve(project, path))),
    ...[...required, ...keysOf(field(json, 'devDependencies'))].map((name) => ({
      name,
      root: find(name, project),
      isDirect: true,
    })),
  ];
  const linked: LinkedPackage[] = [];
  for (const { name, root, isDirect } of queue) {
    if (passed.has(name) || passed.size > MAX_PACKAGES) continue;
    if (root === null) {
      if (isDirect && required.includes(name)) linked.push({ name, folder: null });
      continue;
    }
    const config = inputs.kind(child(root, EXPO_CONFIG)) ? readJson(root, EXPO_CONFIG) : undefined;
    if (!isDirect && !linksIndirect && config === undefined) continue;
    passed.add(name);
    const folder = androidModuleOf(inputs, root, config);
    if (folder !== undefined) linked.push({ name, folder });
    const isForDevelopment = isDirect && !required.includes(name);
    if (config === undefined && (!linksIndirect || isForDevelopment)) continue;
    for (const each of neededBy(readJson(root, 'package.json')))
      if (!passed.has(each) && !TOOLING.test(each)) queue.push({ name: each, root: find(each, root), isDirect: false });
  }
  return linked;
}

function neededBy(json: unknown): string[] {
  const isOptional = (name: string): boolean => field(json, 'peerDependenciesMeta', name, 'optional') === true;
  const peers = keysOf(field(json, 'peerDependencies')).filter((name) => !isOptional(name));
  return [...keysOf(field(json, 'dependencies')), ...peers];
}

function localModules(inputs: Inputs, folder: string): Wanted[] {
  return inputs
    .list(folder, 'folder')
    .filter((root) => inputs.kind(child(root, EXPO_CONFIG)) === 'file')
    .map((root) => {
      const [name = basename(root)] = textsOf(field(inputs.read(child(root, 'package.json'), parseJson, []), 'name'));
      return { name, root, isDirect: true };
    });
}

function androidModuleOf(inputs: Inputs, root: string, expoConfig: unknown): string | undefined {
  const platforms = textsOf(field(expoConfig, 'platforms'));
  if (platforms.length && !platforms.includes('android')) return undefined;
  const named = textsOf(field(expoConfig, 'android', 'path')).map((path) => resolve(root, path));
  return [...named, ...MODULE_FOLDERS.map((path) => child(root, path))].find(
    (folder) => inputs.kind(folder) === 'folder' && firstFile(inputs, folder, MODULE_MARKS),
  );
}

/** Looks where Node does. Links are followed, as pnpm keeps a package's dependencies beside its real folder. */
function packageFinder(inputs: Inputs): (name: string, from: string) => string | null {
  const known = new Map<string, string[]>();
  return (name, from) => {
    const stores = cached(known, from, () =>
      ancestors(from)
        .map((folder) => child(folder, 'node_modules'))
        .filter((store) => inputs.kind(store) === 'folder'),
    );
    const folder = stores.map((store) => resolve(store, `./${name}`)).find((each) => inputs.kind(each) === 'folder');
    return folder === undefined ? null : inputs.realPath(folder);
  };
}

/** The packages that `react-native.config.js` gives `platforms: { android: null }`. */
function turnedOffPackages(_: string, text: string): string[] {
  const code = text.replace(/\/\/.*/g, '');
  return [...code.matchAll(/[\w@/.-]+/g)].flatMap(({ index }) => {
    TURNED_OFF.lastIndex = index;
    return TURNED_OFF.exec(code)?.[1] ?? [];
  });
}
