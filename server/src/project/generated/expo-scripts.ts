import { TASK_ATTRIBUTES } from '../../manifest/attributes';
import type { DeclaredManifest } from '../../manifest/declared';
import type { Files } from '../../text/files';
import { orNull } from '../../text/input-error';
import { basename, child, dirname, resolve } from '../../text/paths';
import { listOf } from '../../text/prose';
import { placeIn } from '../../text/span';
import { parseJson } from '../json';
import type { Rewrite, Rewritten, Unseen } from '../unseen';
import { EXPO_SCRIPTS, expoSettings, exportIn, pluginsIn } from './expo';

// Expo's configuration scripts and plugins are never run. What they so much as mention is taken to be unknown.

const MOST_SCRIPTS = 50;
const ENDINGS = ['', '.js', '.ts', '.cjs', '.mjs', '/index.js', '/index.ts', '/app.plugin.js'];
const RELATIVE_PATH = /['"`](\.\.?\/[\w@./-]+)['"`]/g;
const IS_SCRIPT = /(^|\/)[^./]+$|\.(plugin|[cm]?[jt]s)$/;
const ADVICE = 'Run `npx expo prebuild --platform android`, and lint again.';

const MENTIONS: [Rewritten, RegExp][] = [
  ['applicationId', /\bpackage['"]?\s*[:=,]/],
  ['minSdk', /minSdkVersion/],
  ['targetSdk', /targetSdkVersion/],
  ...TASK_ATTRIBUTES.filter((name) => name !== 'exported').map((name): [Rewritten, RegExp] => [
    name,
    new RegExp(name.replace(/[A-Z]/g, '[-_]?$&'), 'i'),
  ]),
];

function mentionedIn(text: string): Rewritten[] {
  return MENTIONS.flatMap(([name, pattern]) => (pattern.test(text) ? [name] : []));
}

function scriptAt(files: Files, folder: string, path: string): string | undefined {
  return ENDINGS.map((ending) => resolve(folder, path + ending)).find((file) => files.kind(file) === 'file');
}

/** What a script mentions, or any that it names by a relative path. */
function mentionedFrom(files: Files, first: string): Rewritten[] {
  const scripts = new Set([first]);
  const found: Rewritten[] = [];
  for (const file of scripts) {
    const text = orNull(() => files.text(file)) ?? '';
    found.push(...mentionedIn(text));
    for (const [, path = ''] of text.matchAll(RELATIVE_PATH)) {
      const next = IS_SCRIPT.test(path) && scripts.size < MOST_SCRIPTS && scriptAt(files, dirname(file), path);
      if (next) scripts.add(next);
    }
  }
  return found;
}

function sayingWhich(subject: string, values: readonly Rewritten[]): string {
  return values.length
    ? `${subject} is not run, and may set ${listOf([...new Set(values)], 'and', 3)}.`
    : `${subject} is not run, and may add links and screens.`;
}

export function expoRewrite(files: Files, main: DeclaredManifest): Rewrite {
  const folder = dirname(main.file);
  const unseen: Unseen[] = [];
  const values: Rewritten[] = [];

  const script = EXPO_SCRIPTS.map((name) => child(folder, name)).find((file) => files.kind(file) === 'file');
  if (script) {
    values.push(...mentionedFrom(files, script));
    const place = placeIn(script, exportIn(orNull(() => files.text(script)) ?? ''));
    unseen.push({ kind: 'config-script', place, message: sayingWhich(basename(script), values), advice: ADVICE });
  }

  const plugins = script === main.file ? [] : pluginsIn(expoSettings(parseJson(main.document.text).root));
  const set = plugins
    .filter(({ name }) => name !== 'expo-build-properties')
    .flatMap(({ name, options }): Rewritten[] => {
      const given = options ? main.document.text.slice(options.offset, options.offset + options.length) : '';
      const named = mentionedIn(`${name} ${given}`).filter((one) => one !== 'applicationId');
      if (!name.startsWith('.')) return named;
      const file = scriptAt(files, folder, name);
      return [...named, ...(file ? mentionedFrom(files, file) : (['launchMode'] as const))];
    });
  const [first] = plugins;
  if (first) {
    const others = plugins.length > 1 ? `, like ${plugins.length - 1} more,` : '';
    const message = sayingWhich(`The config plugin ${first.name}${others}`, set);
    unseen.push({ kind: 'config-plugin', place: placeIn(main.file, first.span), message, advice: ADVICE });
  }
  return { unseen, values: [...values, ...set], isSubject: ({ sites }) => sites[0].part.manifest === main };
}
