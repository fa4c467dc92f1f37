import type { DeclaredManifest } from '../../manifest/declared';
import { composeAttribute, composeElement } from '../../xml/compose';
import { parseXml } from '../../xml/parse';
import { attributeOf, childrenNamed, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { applyChanges } from './cordova-changes';
import { fillTemplate, generatedManifest } from './template';

// What `cordova prepare` makes of config.xml. Read from cordova-android 15 and cordova-common 6.

export const CORDOVA_CONFIG = 'config.xml';
export const CORDOVA_PLUGIN = 'plugin.xml';
/** The placeholder by which a plugin's manifest names the app's activity. */
export const MAIN_ACTIVITY = 'cordovaActivity';

const CONFIG_CHANGES =
  'orientation|keyboardHidden|keyboard|screenSize|locale|smallestScreenSize|screenLayout|uiMode|navigation';

export function plainValue(element: XmlElement, name: string): string {
  return attributeOf(element, null, name)?.value?.trim() ?? '';
}

/** The children of a config.xml or plugin.xml that hold for Android, the platform's own last. */
export function androidChildren(root: XmlElement | null): XmlElement[] {
  const platforms = childrenNamed(root, 'platform').filter((one) => plainValue(one, 'name') === 'android');
  return [...(root?.children ?? []), ...platforms.flatMap(({ children }) => children)];
}

/** It stays where it is written, so that its value can be edited. */
function renamed(attribute: XmlAttribute, name: string): XmlAttribute {
  return { ...composeAttribute(name, attribute.value, attribute), valueSpan: attribute.valueSpan };
}

function rootFrom(widget: XmlElement): XmlElement {
  const anchor = widget.nameSpan;
  const children = androidChildren(widget);
  const preference = (key: string, name: string): XmlAttribute[] => {
    const element = children.findLast(
      (one) => one.name === 'preference' && plainValue(one, 'name').toLowerCase() === key && plainValue(one, 'value'),
    );
    const value = element && attributeOf(element, null, 'value');
    return value ? [renamed(value, `android:${name}`)] : [];
  };
  const id = attributeOf(widget, null, 'android-packageName') ?? attributeOf(widget, null, 'id');
  const root = fillTemplate({
    anchor,
    package: id ? [{ ...renamed(id, 'package'), value: id.value?.replaceAll('-', '_') ?? null }] : [],
    levels: [
      ...preference('android-minsdkversion', 'minSdkVersion'),
      ...preference('android-targetsdkversion', 'targetSdkVersion'),
    ],
    attributes: [
      composeAttribute('android:name', plainValue(widget, 'android-activityName') || 'MainActivity', anchor),
      composeAttribute('android:label', '@string/activity_name', anchor),
      composeAttribute('android:configChanges', CONFIG_CHANGES, anchor),
      preference('androidlaunchmode', 'launchMode')[0] ?? composeAttribute('android:launchMode', 'singleTop', anchor),
      ...preference('orientation', 'screenOrientation'),
    ],
    filters: [],
  });
  applyChanges(root, children);
  return root;
}

export function readCordovaConfig(file: string, text: string): DeclaredManifest {
  const document = parseXml(text);
  const root = document.root ? rootFrom(document.root) : composeElement('manifest', { start: 0, end: 0 });
  return generatedManifest(file, document, root);
}

/** What an installed plugin's plugin.xml adds to the manifest. */
export function readCordovaPlugin(file: string, text: string): DeclaredManifest {
  const { root: plugin } = parseXml(text);
  const anchor = plugin?.nameSpan ?? { start: 0, end: 0 };
  const main = composeElement('activity', anchor, [
    ['android:name', 'MainActivity'],
    ['android:label', '@string/activity_name'],
  ]);
  const root = composeElement('manifest', anchor, [], [composeElement('application', anchor, [], [main])]);
  applyChanges(root, androidChildren(plugin));
  const name = composeAttribute('android:name', `\${${MAIN_ACTIVITY}}`, anchor);
  main.attributes = [name, ...main.attributes.filter((one) => one.name !== name.name)];
  return generatedManifest(file, { text }, root);
}
