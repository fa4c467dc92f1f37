// Kotlin and Java as apps have them: a file for each class, with a package and imports.

const PACKAGES = {
  'android.app': `Activity AlarmManager Application Notification NotificationManager PendingIntent SearchManager Service`,
  'android.appwidget': 'AppWidgetManager AppWidgetProvider',
  'android.content': 'BroadcastReceiver ComponentName Context Intent',
  'android.net': 'Uri',
  'android.os': 'Build Bundle Handler Looper',
  'android.service.quicksettings': 'TileService',
  'android.view': 'Menu MenuItem View',
  'android.widget': 'RemoteViews SearchView',
  'androidx.activity': 'ComponentActivity',
  'androidx.appcompat.app': 'AppCompatActivity',
  'androidx.browser.customtabs': 'CustomTabsIntent',
  'androidx.core.app': 'NavUtils NotificationCompat PendingIntentCompat TaskStackBuilder',
  'androidx.core.content.pm': 'ShortcutInfoCompat ShortcutManagerCompat',
  'androidx.fragment.app': 'Fragment',
  'com.facebook.react': 'ReactActivity',
  'com.google.firebase.messaging': 'FirebaseMessagingService RemoteMessage',
  'io.flutter.embedding.android': 'FlutterActivity',
};

const LANGUAGES = { kotlin: { extension: 'kt', end: '' }, java: { extension: 'java', end: ';' } };
const CLASS = /^(?:(?:public|abstract|final|open|internal) )*(?:class|object|interface) (\w+)/m;

function dedent(text) {
  const [indent] = /^ *(?=\S)/m.exec(text);
  return text.replace(new RegExp(`^${indent}`, 'gm'), '').trim();
}

function importsFor(text) {
  return Object.entries(PACKAGES).flatMap(([name, classes]) =>
    classes
      .split(' ')
      .filter((one) => new RegExp(`\\b${one}\\b`).test(text))
      .map((one) => `import ${name}.${one}`),
  );
}

/** The text's own imports go into every file, and what else precedes its first class is a file by itself. */
export function classFiles(language, text) {
  if (!text) return {};
  const { extension, end } = LANGUAGES[language];
  const own = [];
  const body = dedent(text).replace(/^(import [^;\n]+);?\n+/gm, (_, line) => (own.push(line), ''));
  const files = body.split(new RegExp(`(?=${CLASS.source.replace('(\\w+)', '')})`, 'm')).map((part) => {
    const head = ['package com.example', ...own, ...importsFor(part)].map((line) => `${line}${end}\n`).join('');
    const path = `/app/src/main/${language}/com/example/${CLASS.exec(part)?.[1] ?? 'Helpers'}.${extension}`;
    return [path, `${head}\n${part.trim()}\n`];
  });
  return Object.fromEntries(files);
}
