import type { Node } from 'jsonc-parser';
import type { DeclaredManifest } from '../../manifest/declared';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { composeAttribute, composeElement } from '../../xml/compose';
import type { XmlAttribute, XmlElement } from '../../xml/tree';
import { at, entriesOf, itemsOf, keyOf, parseJson, spanOf, textOf } from '../json';
import { fillTemplate, generatedManifest, linkFilter } from './template';

// What `expo prebuild` makes of an app's configuration. Read from expo-template-bare-minimum 57 and @expo/config-plugins 59.

/** Each list in the order in which Expo looks. */
export const EXPO_DATA = ['app.config.json', 'app.json'];
export const EXPO_SCRIPTS = ['ts', 'mts', 'cts', 'mjs', 'cjs', 'js'].map((type) => `app.config.${type}`);

const CONFIG_CHANGES = 'keyboard|keyboardHidden|orientation|screenSize|screenLayout|uiMode|smallestScreenSize';

export interface ExpoPlugin {
  name: string;
  options: Node | undefined;
  span: Span;
}

/** The settings stand under `expo`, or else at the top. */
export function expoSettings(root: Node | undefined): Node | undefined {
  return at(root, 'expo') ?? root;
}

export function pluginsIn(settings: Node | undefined): ExpoPlugin[] {
  return itemsOf(at(settings, 'plugins')).flatMap((entry) => {
    const [head, options] = itemsOf(entry);
    const name = textOf(head);
    return head && name ? [{ name, options, span: spanOf(head) }] : [];
  });
}

function attributeFrom(name: string, node: Node | undefined, prefix = ''): XmlAttribute[] {
  const text = textOf(node);
  if (!node || text === null) return [];
  return [composeAttribute(name, prefix + text, spanOf(keyOf(node) && node.parent ? node.parent : node))];
}

function filterFrom(node: Node): XmlElement {
  const names = (tag: string): XmlElement[] =>
    itemsOf(at(node, tag)).map((item) =>
      composeElement(tag, spanOf(item), attributeFrom('android:name', item, `android.intent.${tag}.`)),
    );
  const data = itemsOf(at(node, 'data')).map((item) => {
    const attributes = entriesOf(item).flatMap(({ key, value }) => attributeFrom(`android:${key.value}`, value));
    return composeElement('data', spanOf(item), attributes);
  });
  const head = entriesOf(node)[0]?.key.parent ?? node;
  return composeElement('intent-filter', spanOf(head), [], [...names('action'), ...names('category'), ...data]);
}

function schemeFilters(settings: Node | undefined): XmlElement[] {
  const data = [at(settings, 'scheme'), at(settings, 'android', 'scheme')]
    .flatMap(itemsOf)
    .flatMap((node) => attributeFrom('android:scheme', node))
    .map((scheme) => composeElement('data', scheme, [scheme]));
  return data[0] ? [linkFilter(data[0], data)] : [];
}

function manifestFrom(file: string, text: string, settings: Node | undefined, anchor: Span): DeclaredManifest {
  const properties = pluginsIn(settings).findLast(({ name }) => name === 'expo-build-properties')?.options;
  const root = fillTemplate({
    anchor,
    package: attributeFrom('package', at(settings, 'android', 'package')),
    levels: ['minSdkVersion', 'targetSdkVersion'].flatMap((name) =>
      attributeFrom(`android:${name}`, at(properties, 'android', name)),
    ),
    attributes: [
      composeAttribute('android:name', '.MainActivity', anchor),
      composeAttribute('android:launchMode', 'singleTask', anchor),
      composeAttribute('android:configChanges', CONFIG_CHANGES, anchor),
      ...attributeFrom('android:screenOrientation', at(settings, 'orientation')),
    ],
    filters: [...schemeFilters(settings), ...itemsOf(at(settings, 'android', 'intentFilters')).map(filterFrom)],
  });
  return generatedManifest(file, { text }, root);
}

export function readExpoData(file: string, text: string): DeclaredManifest {
  const { root, error } = parseJson(text);
  const settings = expoSettings(root);
  const key = keyOf(at(settings, 'android')) ?? keyOf(settings) ?? entriesOf(settings)[0]?.key;
  const manifest = manifestFrom(file, text, settings, key ? spanOf(key) : { start: 0, end: 0 });
  if (error) manifest.document.limit = `${error.message} See line ${new Lines(text).range(error).start.line + 1}.`;
  else if (root?.type !== 'object') manifest.document.limit = 'It holds no JSON object.';
  return manifest;
}

export function exportIn(script: string): Span {
  const { index = 0, 0: words = '' } = /export\s+default|module\.exports/.exec(script) ?? {};
  return { start: index, end: index + words.length };
}

/** A script is never run, so it yields the bare template, placed at what it exports. */
export function readExpoScript(file: string, text: string): DeclaredManifest {
  return manifestFrom(file, text, undefined, exportIn(text));
}
