import { MAIN } from '../support/app';

export const launching = ({ of }) => of('launcher-activity', 'MainActivity');

export const KOTLIN_MAIN = '/app/src/main/kotlin/com/example/ui/MainActivity.kt';
export const JAVA_MAIN = '/app/src/main/java/com/example/ui/MainActivity.java';
export const SOURCES = {
  [KOTLIN_MAIN]: 'package com.example.ui\n\nimport android.app.Activity\n\nclass MainActivity : Activity()\n',
  [JAVA_MAIN]:
    'package com.example.ui;\n\nimport android.app.Activity;\n\npublic class MainActivity extends Activity {\n\tint count;\n}\n',
};

export const ICON_FILTER = `
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>`;
export const LINK_FILTER = `
            <intent-filter>
                <action android:name="android.intent.action.VIEW" />
                <category android:name="android.intent.category.DEFAULT" />
                <category android:name="android.intent.category.BROWSABLE" />
                <data android:scheme="shop" />
            </intent-filter>`;

export function manifestWith({ attributes = '', children = ICON_FILTER + LINK_FILTER, more = '', application = '' }) {
  return `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application${application}>
        <activity
            android:name=".ui.MainActivity"
            android:exported="true"${attributes}>${children}
        </activity>${more}
    </application>
</manifest>
`;
}

/** An app of one screen. `source` is the file of its class, or null if that is a library's. */
export function launcherApp(parts = {}, source = KOTLIN_MAIN, minSdk = 24) {
  return {
    '/settings.gradle': "include ':app'",
    '/app/build.gradle': `plugins { id 'com.android.application' }
android { namespace 'com.example'; defaultConfig { applicationId 'com.example'; minSdk ${minSdk}; targetSdk 36 } }`,
    [MAIN]: manifestWith(parts),
    ...(source && { [source]: SOURCES[source] }),
  };
}

/** It takes links and has a payment screen, so that either launch mode is a trap. */
export function trappedApp(mode) {
  const app = launcherApp({
    attributes: ` android:launchMode="${mode}"`,
    more: '\n        <activity android:name=".ui.Pay" />',
  });
  const body = '{\n    fun pay() = startActivity(Intent(this, Pay::class.java))\n}\n\nclass Pay : Activity()\n';
  return {
    ...app,
    [KOTLIN_MAIN]: `${app[KOTLIN_MAIN].replace('\n\nclass', '\nimport android.content.Intent$&').trimEnd()} ${body}`,
  };
}
