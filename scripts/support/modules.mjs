const MANIFEST = 'src/main/AndroidManifest.xml';
const SCREENS = [0, 1, 2, 3, 4].map((n) => `<activity android:name=".Screen${n}" />`).join('\n');
const OWN = `<activity android:name=".Main" android:exported="true"><intent-filter>
<action android:name="android.intent.action.MAIN" /><category android:name="android.intent.category.LAUNCHER" />
</intent-filter></activity>
<activity android:name=".Pay" android:launchMode="SingleTask" />`;

const manifest = (name, activities) =>
  `<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.${name}">
<application>\n${activities}\n</application>\n</manifest>\n`;

/** The files of an app with one error, and many libraries of five screens each. */
export function appOfModules(amount) {
  const names = Array.from({ length: amount }, (_, n) => `feature${n}`);
  const uses = names.map((name) => `  implementation project(':${name}')\n`).join('');
  return Object.fromEntries([
    ['settings.gradle', ['app', ...names].map((name) => `include ':${name}'\n`).join('')],
    ['app/build.gradle', `plugins { id 'com.android.application' }\ndependencies {\n${uses}}\n`],
    [`app/${MANIFEST}`, manifest('shop', OWN)],
    ...names.flatMap((name) => [
      [`${name}/build.gradle`, "plugins { id 'com.android.library' }\n"],
      [`${name}/${MANIFEST}`, manifest(name, SCREENS)],
    ]),
  ]);
}
