import { INTENT } from './code-file';

// The code that fixes write and advice shows. Lines are indented by tabs, and keep to 100 columns in a method.

/** How a file spells things. */
export interface Dialect {
  isKotlin: boolean;
  nameOf(path: string): string;
  constant(name: string): string;
}

export function plainDialect(isKotlin: boolean): Dialect {
  return { isKotlin, nameOf: (path) => path.replace(/.*\./, ''), constant: (name) => `Intent.${name}` };
}

export function inside(lines: readonly string[]): string[] {
  return lines.map((line) => line && `\t${line}`);
}

function hasFlag(dialect: Dialect, flag: string): string {
  const constant = dialect.constant(`FLAG_ACTIVITY_${flag}`);
  return dialect.isKotlin ? `(intent.flags and ${constant}) != 0` : `(getIntent().getFlags() & ${constant}) != 0`;
}

export function taskRootGuard(dialect: Dialect): string[] {
  const intent = dialect.nameOf(INTENT);
  const [main, launcher] = [`${intent}.ACTION_MAIN`, `${intent}.CATEGORY_LAUNCHER`];
  const condition = dialect.isKotlin
    ? ['if (!isTaskRoot &&', `\tintent.action == ${main} &&`, `\tintent.hasCategory(${launcher})`, ') {']
    : [
        'if (!isTaskRoot()',
        `\t\t&& ${main}.equals(getIntent().getAction())`,
        `\t\t&& getIntent().hasCategory(${launcher})) {`,
      ];
  const end = dialect.isKotlin ? '' : ';';
  return [
    ...condition,
    ...inside(['// The icon was tapped while the app is open: leave it as it was.', `finish()${end}`, `return${end}`]),
    '}',
  ];
}

export function historyGuard(dialect: Dialect): string[] {
  const fresh = `${dialect.nameOf(INTENT)}.makeMainActivity`;
  return [
    `if (${hasFlag(dialect, 'LAUNCHED_FROM_HISTORY')}) {`,
    '\t// Recents replays the intent that began the task, which has been handled already.',
    dialect.isKotlin ? `\tintent = ${fresh}(componentName)` : `\tsetIntent(${fresh}(getComponentName()));`,
    '}',
  ];
}

export function onCreate(dialect: Dialect, before: readonly string[], after: readonly string[]): string[] {
  const bundle = dialect.nameOf('android.os.Bundle');
  // Some frameworks' activities make it public, which an override may not narrow.
  const head = dialect.isKotlin
    ? [`override fun onCreate(savedInstanceState: ${bundle}?) {`]
    : ['@Override', `public void onCreate(${bundle} savedInstanceState) {`];
  const call = `super.onCreate(savedInstanceState)${dialect.isKotlin ? '' : ';'}`;
  return [...head, ...inside([...before, call, ...after]), '}'];
}

export function onNewIntent({ isKotlin }: Dialect): string[] {
  const end = isKotlin ? '' : ';';
  return [
    ...(isKotlin
      ? ['override fun onNewIntent(intent: Intent) {']
      : ['@Override', 'public void onNewIntent(Intent intent) {']),
    ...inside([`super.onNewIntent(intent)${end}`, `setIntent(intent)${end}`]),
    "\t// Act on the intent's extras and data here, as onCreate does.",
    '}',
  ];
}

function launcherBody(dialect: Dialect, target: string): string[] {
  const isIcon = hasFlag(dialect, 'RESET_TASK_IF_NEEDED');
  const [history, grant] = ['Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY', 'Intent.FLAG_GRANT_READ_URI_PERMISSION'];
  const stays = '\t// The app is open, and stays as it was.';
  const handsOn = '// Hands on what a notification or a tool has sent, less the flags that choose a task.';
  if (dialect.isKotlin) {
    return [
      `val isIcon = ${isIcon}`,
      'if (!isTaskRoot && (isIcon || (intent.extras == null && intent.data == null))) {',
      ...[stays, '\tfinish()', '\treturn', '}', handsOn],
      `val kept = ${history} or`,
      `\t${grant}`,
      `val next = Intent(intent).setClass(this, ${target}::class.java)`,
      'startActivity(next.setFlags(intent.flags and kept))',
      'finish()',
    ];
  }
  return [
    'Intent intent = getIntent();',
    `boolean isIcon = ${isIcon.replace('getIntent()', 'intent')};`,
    'if (!isTaskRoot() && (isIcon || (intent.getExtras() == null && intent.getData() == null))) {',
    ...[stays, '\tfinish();', '\treturn;', '}', handsOn],
    `int kept = ${history}`,
    `\t\t| ${grant};`,
    `Intent next = new Intent(intent).setClass(this, ${target}.class);`,
    'startActivity(next.setFlags(intent.getFlags() & kept));',
    'finish();',
  ];
}

/** The launcher's file from after its `package` line. `imports` are those beyond the platform's. */
export function launcherClass(isKotlin: boolean, name: string, target: string, imports: string[] = []): string[] {
  const dialect = plainDialect(isKotlin);
  const all = ['android.app.Activity', INTENT, 'android.os.Bundle', ...imports].sort();
  return [
    '',
    ...all.map((path) => `import ${path}${isKotlin ? '' : ';'}`),
    '',
    '/**',
    ` * Takes the taps on the icon for ${target}, which is singleTask.`,
    ' * A tap that reached it would close every screen above it.',
    ' */',
    isKotlin ? `class ${name} : Activity() {` : `public class ${name} extends Activity {`,
    ...inside(onCreate(dialect, [], launcherBody(dialect, target))),
    '}',
  ];
}
