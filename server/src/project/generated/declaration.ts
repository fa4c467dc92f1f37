import { MANIFEST_FILE, type DeclaredManifest } from '../../manifest/declared';
import type { Files } from '../../text/files';
import { orNull } from '../../text/input-error';
import { basename, child, dirname } from '../../text/paths';
import { at, itemsOf, parseJson, textOf } from '../json';
import { CORDOVA_CONFIG, CORDOVA_PLUGIN, readCordovaConfig, readCordovaPlugin } from './cordova';
import { EXPO_DATA, EXPO_SCRIPTS, expoSettings, readExpoData, readExpoScript } from './expo';

// The files that declare an app whose manifest is generated.

export type Generator = 'expo' | 'cordova';

const EXPO_FILES = [...EXPO_DATA, ...EXPO_SCRIPTS];
const CORDOVA_MARKS = ['package.json', 'www', 'platforms', 'plugins'];

/** By its name alone. Most files of these names declare no app: see `isDeclaration`. */
export function generatorOf(file: string): Generator | null {
  const name = basename(file);
  return name === CORDOVA_CONFIG ? 'cordova' : EXPO_FILES.includes(name) ? 'expo' : null;
}

/** Undefined for a file whose name is not a generator's. */
export function readGenerated(file: string, text: string): DeclaredManifest | undefined {
  const generator = generatorOf(file);
  if (basename(file) === CORDOVA_PLUGIN) return readCordovaPlugin(file, text);
  if (generator === 'cordova') return readCordovaConfig(file, text);
  if (generator === 'expo') return file.endsWith('.json') ? readExpoData(file, text) : readExpoScript(file, text);
  return undefined;
}

/** Once `expo prebuild` has run, the manifest that it wrote is the declaration. */
function declaresExpoApp(files: Files, file: string): boolean {
  const folder = dirname(file);
  const textIn = (name: string): string => orNull(() => files.text(child(folder, name))) ?? '';
  if (files.kind(child(folder, `android/app/src/main/${MANIFEST_FILE}`))) return false;
  if (EXPO_FILES.find((name) => files.kind(child(folder, name)) === 'file') !== basename(file)) return false;
  const root = file.endsWith('.json') ? parseJson(textIn(basename(file))).root : undefined;
  const platforms = at(expoSettings(root), 'platforms');
  if (platforms && !itemsOf(platforms).map(textOf).includes('android')) return false;
  const { root: packageJson } = parseJson(textIn('package.json'));
  return !!at(root, 'expo') || ['dependencies', 'devDependencies'].some((key) => at(packageJson, key, 'expo'));
}

/** Cordova and Capacitor copy config.xml into each platform's resources, and Tizen has a `<widget>` too. */
function declaresCordovaApp(files: Files, file: string): boolean {
  const folder = dirname(file);
  if (/\/res\/xml$|\/platforms\/(android|ios|browser|electron|windows|osx)(\/|$)|\/ios\/App\//.test(folder))
    return false;
  const text = orNull(() => files.text(file)) ?? '';
  if (!/<widget[\s>]/.test(text) || text.includes('tizen.org/ns')) return false;
  if (files.kind(child(folder, `android/app/src/main/${MANIFEST_FILE}`))) return false;
  const { root } = parseJson(orNull(() => files.text(child(folder, 'package.json'))) ?? '');
  const platforms = itemsOf(at(root, 'cordova', 'platforms')).map(textOf);
  if (platforms.length) return platforms.includes('android');
  return /cordova|phonegap|android/i.test(text) || CORDOVA_MARKS.some((name) => files.kind(child(folder, name)));
}

/** Whether this file is the one that declares an Expo or Cordova app for Android. */
export function isDeclaration(files: Files, file: string): boolean {
  const generator = generatorOf(file);
  return generator === 'expo' ? declaresExpoApp(files, file) : !!generator && declaresCordovaApp(files, file);
}

/** The config.xml from which Cordova writes this manifest anew at each build. */
export function cordovaConfigAbove(files: Files, manifest: string): string | null {
  const folder = /^(.*)\/platforms\/android\//.exec(manifest)?.[1];
  const config = folder === undefined ? null : `${folder}/${CORDOVA_CONFIG}`;
  return config !== null && isDeclaration(files, config) ? config : null;
}
