import type { Activity } from '../manifest/app';
import { ATTRIBUTES, type AttributeName } from '../manifest/attributes';
import { androidChildren, plainValue } from '../project/generated/cordova';
import { sitesOf } from '../project/origins';
import type { Project } from '../project/project';
import type { Edit } from '../text/span';
import { setValue } from '../xml/edits';
import { parseXml } from '../xml/parse';
import { attributeOf } from '../xml/tree';
import { appendTo } from './xml-layout';

// Expo and Cordova write the manifest anew at each build, so a change belongs in their configuration.

type Values = ReadonlyMap<AttributeName, string | null>;

const LAUNCH_MODE = 'AndroidLaunchMode';

/** Cordova has a preference for its own activity's launch mode. Nothing for any other change, or for Expo. */
export function preferenceEdits(project: Project, activity: Activity, values: Values): Edit[] {
  const { generator, main } = project;
  const isCordovas = sitesOf(project, activity).some(({ element }) => element === main.activities[0]);
  if (generator !== 'cordova' || !isCordovas || values.size !== 1 || !values.has('launchMode')) return [];
  const mode = values.get('launchMode') ?? 'standard';
  const { root } = parseXml(main.document.text);
  const preference = androidChildren(root).findLast(
    (one) => one.name === 'preference' && plainValue(one, 'name').toLowerCase() === LAUNCH_MODE.toLowerCase(),
  );
  const written = preference && attributeOf(preference, null, 'value');
  if (written) return [setValue(main, written, mode)];
  return root ? appendTo(main, root, `<preference name="${LAUNCH_MODE}" value="${mode}" />`) : [];
}

export function addsPreference({ start, end, text }: Edit): boolean {
  return start === end && text.trimStart().startsWith(`<preference name="${LAUNCH_MODE}"`);
}

/** For config.xml. Cordova can overwrite an attribute but not remove it, so a removal states the default. */
export function cordovaSnippet({ name }: Activity, values: Values): string[] {
  const defaultOf = (key: AttributeName): string =>
    ATTRIBUTES[key].default.replace('the applicationId', '${applicationId}');
  const attributes = [...values].map(([key, value]) => `android:${key}="${value ?? defaultOf(key)}"`);
  return [
    '<!-- config.xml, in <platform name="android">. <widget> must declare xmlns:android. -->',
    '<edit-config file="app/src/main/AndroidManifest.xml" mode="merge"',
    `    target="/manifest/application/activity[@android:name='${name}']">`,
    `    <activity ${attributes.join(' ')} />`,
    '</edit-config>',
  ];
}

function expoPlugin(imports: string, body: string[], more: string[] = []): string[] {
  return [
    '// plugins/with-tasks.js. Add "./plugins/with-tasks" to "plugins" in the app config.',
    `const { ${imports} } = require('expo/config-plugins');`,
    '',
    'const withManifest = (config) =>',
    '  withAndroidManifest(config, (mod) => {',
    '    const application = AndroidConfig.Manifest.getMainApplicationOrThrow(mod.modResults);',
    ...body.map((line) => `    ${line}`),
    '    return mod;',
    '  });',
    '',
    ...(more.length ? more : ['module.exports = withManifest;']),
  ];
}

const EXPO_MAIN = 'const main = AndroidConfig.Manifest.getMainActivityOrThrow(mod.modResults);';

/** A config plugin. A library's activity is declared again, so that the merger overrides it. */
export function expoSnippet(project: Project, activity: Activity, values: Values): string[] {
  const entries = [...values].map(([name, value]) => [`android:${name}`, value] as const);
  if (sitesOf(project, activity).some(({ part }) => part.role === 'main')) {
    const changes = entries.map(([key, value]) =>
      value === null ? `delete main.$['${key}'];` : `main.$['${key}'] = '${value}';`,
    );
    return expoPlugin('AndroidConfig, withAndroidManifest', [EXPO_MAIN, ...changes]);
  }
  const namesWhere = (isRemoved: boolean): string =>
    entries.flatMap(([key, value]) => ((value === null) === isRemoved ? key : [])).join(',');
  const markers = Object.entries({ 'tools:replace': namesWhere(false), 'tools:remove': namesWhere(true) });
  const pairs = [['android:name', activity.name], ...entries, ...markers.filter(([, names]) => names)];
  return expoPlugin('AndroidConfig, withAndroidManifest', [
    "mod.modResults.manifest.$['xmlns:tools'] = 'http://schemas.android.com/tools';",
    `const $ = { ${pairs.flatMap(([key, value]) => (value === null ? [] : `'${key}': '${value}'`)).join(', ')} };`,
    "application.activity = application.activity.filter((one) => one.$['android:name'] !== $['android:name']);",
    'application.activity.push({ $ });',
  ]);
}

/** A config plugin that moves the icon to a launcher, and writes its class, whose lines start after `package`. */
export function expoLauncherSnippet(name: string, kotlin: readonly string[]): string[] {
  const manifest = [
    EXPO_MAIN,
    "const isIcon = ({ category = [] }) => category.some((one) => one.$['android:name'].endsWith('LAUNCHER'));",
    "const icons = main['intent-filter'].filter(isIcon);",
    'if (!icons.length) return mod;',
    "main['intent-filter'] = main['intent-filter'].filter((one) => !isIcon(one));",
    "main.$['android:launchMode'] = 'singleTask';",
    `const $ = { 'android:name': '.${name}', 'android:exported': 'true', 'android:theme': main.$['android:theme'] };`,
    "application.activity.push({ $, 'intent-filter': icons });",
  ];
  return expoPlugin('AndroidConfig, withAndroidManifest, withDangerousMod', manifest, [
    'const sourceIn = (name) => `package ${name}',
    ...kotlin,
    '`;',
    '',
    'module.exports = (config) =>',
    "  withDangerousMod(withManifest(config), ['android', (mod) => {",
    "    const fs = require('fs');",
    '    const name = mod.android.package;',
    "    const folder = `${mod.modRequest.platformProjectRoot}/app/src/main/java/${name.replaceAll('.', '/')}`;",
    '    fs.mkdirSync(folder, { recursive: true });',
    `    fs.writeFileSync(\`\${folder}/${name}.kt\`, sourceIn(name));`,
    '    return mod;',
    '  }]);',
  ]);
}

/** For config.xml. `target` is the activity's name as Cordova writes it. */
export function cordovaLauncherSnippet(name: string, target: string, folder: string): string[] {
  const manifest = 'app/src/main/AndroidManifest.xml';
  return [
    '<!-- config.xml, in <platform name="android">. <widget> must declare xmlns:android. -->',
    `<preference name="${LAUNCH_MODE}" value="singleTask" />`,
    `<resource-file src="res/${name}.java" target="app/src/main/java/${folder}/${name}.java" />`,
    `<edit-config file="${manifest}" mode="merge"`,
    `    target="/manifest/application/activity[@android:name='${target}']/intent-filter[1]/category">`,
    '    <category android:name="android.intent.category.INFO" />',
    '</edit-config>',
    `<config-file target="${manifest}" parent="/manifest/application">`,
    `    <activity android:name="${name}" android:exported="true" android:theme="@style/Theme.App.SplashScreen">`,
    '        <intent-filter>',
    '            <action android:name="android.intent.action.MAIN" />',
    '            <category android:name="android.intent.category.LAUNCHER" />',
    '        </intent-filter>',
    '    </activity>',
    '</config-file>',
  ];
}
