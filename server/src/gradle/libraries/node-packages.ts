import { cached } from '../../text/collections';
import { orNull, type InputError } from '../../text/input-error';
import { ancestors, child, dirname, resolve } from '../../text/paths';
import type { Files } from '../../text/files';
import { firstFile, MODULE_MARKS } from '../inputs';
import type { Module } from '../module';
import { field, keysOf, type LinkedPackage, parseJson } from './packages';

const MODULE_FOLDERS = ['android', 'lib/android', 'platforms/android', 'src/android'];
const EXPO_CONFIG = 'expo-module.config.json';
const TURNED_OFF = /([\w@/.-]+)['"]?\s*:\s*\{\s*platforms\s*:\s*\{[^{}]{0,500}?\bandroid\s*:\s*null/y;

/** What React Native and Expo link automatically. Capacitor's packages are ordinary projects of the build. */
export function nodePackages(files: Files, app: Module, problems: InputError[]): LinkedPackage[] {
  const { inputs } = app.build;
  const project = dirname(app.build.folder);
  const readPackage = (folder: string): unknown => inputs.read(child(folder, 'package.json'), parseJson, problems);
  const json = readPackage(project);
  const required = keysOf(field(json, 'dependencies'));
  if (!required.includes('react-native') && !required.includes('expo')) return [];

  const excluded = new Set<unknown>([
    'react-native',
    ...(inputs.read(child(project, 'react-native.config.js'), turnedOffPackages, problems) ?? []),
    ...[field(json, 'expo', 'autolinking', 'exclude'), field(json, 'expo', 'autolinking', 'android', 'exclude')].flat(),
  ]);
  const queue = [...required, ...keysOf(field(json, 'devDependencies'))].map((name) => ({ name, from: project }));
  const linked: LinkedPackage[] = [];
  const stores = new Map<string, string[]>();
  for (const { name, from } of queue) {
    if (excluded.has(name)) continue;
    const root = installedAt(
      files,
      name,
      cached(stores, from, () => packageStores(files, from)),
    );
    if (root === null) {
      if (required.includes(name)) linked.push({ name, folder: null });
      continue;
    }
    const isExpoModule = files.kind(child(root, EXPO_CONFIG)) === 'file';
    // Of indirect dependencies only Expo's modules are linked.
    if (from !== project && !isExpoModule) continue;
    excluded.add(name);
    const folder = MODULE_FOLDERS.map((each) => child(root, each)).find((each) => firstFile(files, each, MODULE_MARKS));
    if (folder !== undefined) linked.push({ name, folder });
    if (isExpoModule)
      for (const each of keysOf(field(readPackage(root), 'dependencies'))) queue.push({ name: each, from: root });
  }
  return linked;
}

/** Where Node looks for the packages that `folder` needs. */
function packageStores(files: Files, folder: string): string[] {
  return ancestors(folder)
    .map((each) => child(each, 'node_modules'))
    .filter((each) => files.kind(each) === 'folder');
}

/** Links are followed, as pnpm keeps a package's dependencies beside its real folder. */
function installedAt(files: Files, name: string, stores: string[]): string | null {
  const folder = stores.map((store) => resolve(store, `./${name}`)).find((each) => files.kind(each) === 'folder');
  return folder === undefined ? null : orNull(() => files.disk.realPath(folder));
}

/** The packages that `react-native.config.js` gives `platforms: { android: null }`. */
function turnedOffPackages(_: string, text: string): string[] {
  const code = text.replace(/\/\/.*/g, '');
  return [...code.matchAll(/[\w@/.-]+/g)].flatMap(({ index }) => {
    TURNED_OFF.lastIndex = index;
    return TURNED_OFF.exec(code)?.[1] ?? [];
  });
}
