import { activity, ICON, LINK, MAIN, manifest } from '../support/app';

// Code before and after a cure: `«old→new»` marks each change. scripts/check-cures.mjs compiles the result.

const TOP = ['CLEAR_TOP', 'SINGLE_TOP'];
const adding = ({ flags }) => flags('Detail', ['CLEAR_TOP']);
const removing = ({ flags }) => flags('Detail', [], ['NO_HISTORY']);
const guarding = ({ of }) => of('guard-task-root', 'Main');
const ignoring = ({ of }) => of('ignore-history', 'Main');
const stacking = ({ parentStack }) => parentStack('Detail');

const [CLEAR_TOP, SINGLE_TOP, NO_HISTORY, NEW_TASK] = [...TOP, 'NO_HISTORY', 'NEW_TASK'].map(
  (flag) => `Intent.FLAG_ACTIVITY_${flag}`,
);
const ACTIVITY = 'import android.app.Activity';
const INTENT = 'import android.content.Intent';
const BUNDLE = 'import android.os.Bundle';
const indented = (text, indent) => text.replace(/^(?=.)/gm, indent);

function kotlin(choose, main, imports = [ACTIVITY, INTENT]) {
  const text = `package com.example\n\n${imports.join('\n')}\n\n${main}\n\nclass Detail : Activity()\n`;
  return { choose, file: '/app/src/main/kotlin/Main.kt', text };
}

function java(choose, main, imports = [`${ACTIVITY};`, `${INTENT};`]) {
  const text = `package com.example;\n\n${imports.join('\n')}\n\n${main}\n\nclass Detail extends Activity {}\n`;
  return { choose, file: '/app/src/main/java/Main.java', text };
}

const inKotlin = (choose, body, imports) =>
  kotlin(
    choose,
    `class Main : Activity() {\n    fun go(isOn: Boolean) {\n${indented(body, '        ')}\n    }\n}`,
    imports,
  );
const inJava = (choose, body, imports) =>
  java(choose, `class Main extends Activity {\n  void go(boolean isOn) {\n${indented(body, '    ')}\n  }\n}`, imports);

const K = 'Intent(this, Detail::class.java)';
const J = 'new Intent(this, Detail.class)';

const KOTLIN_GUARD = `if (!isTaskRoot &&
    intent.action == Intent.ACTION_MAIN &&
    intent.hasCategory(Intent.CATEGORY_LAUNCHER)
) {
    // The icon was tapped while the app is open: leave it as it was.
    finish()
    return
}`;
const KOTLIN_HISTORY = `if ((intent.flags and Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0) {
    // Recents replays the intent that began the task, which has been handled already.
    intent = Intent.makeMainActivity(componentName)
}`;

export const CODE_CASES = {
  'Kotlin: a flag on a new intent': inKotlin(adding, `startActivity(${K}«→.addFlags(${CLEAR_TOP})»)`),
  'Kotlin: flags on a variable': inKotlin(
    ({ flags }) => flags('Detail', TOP),
    `val next = ${K}\n«→next.addFlags(${CLEAR_TOP} or ${SINGLE_TOP})\n»startActivity(next)`,
  ),
  'Kotlin: a flag under a branch with no braces': inKotlin(
    adding,
    `val next = ${K}\nif (isOn)\n    startActivity(next«→.addFlags(${CLEAR_TOP})»)`,
  ),
  'Kotlin: a flag in a branch of when': inKotlin(
    adding,
    `val next = ${K}\nwhen {\n    isOn -> startActivity(next«→.addFlags(${CLEAR_TOP})»)\n}`,
  ),
  'Kotlin: a flag beside another': inKotlin(
    adding,
    `val next = ${K}.apply { flags = ${NEW_TASK}«→ or\n    ${CLEAR_TOP}» }\nstartActivity(next)`,
  ),
  'Kotlin: a flag beside another, on a line that has room': inKotlin(
    adding,
    `val next = ${K}\nnext.flags = ${NEW_TASK}«→ or ${CLEAR_TOP}»\nstartActivity(next)`,
  ),
  'Kotlin: a flag in an apply block': inKotlin(
    adding,
    `startActivity(${K}.apply {\n    action = "a" // why«→\n    addFlags(${CLEAR_TOP})»\n})`,
  ),
  'Kotlin: a flag after an apply block that may be left early': inKotlin(
    adding,
    `startActivity(${K}.apply {\n    if (isOn) return@apply\n}«→.addFlags(${CLEAR_TOP})»)`,
  ),
  'Kotlin: a statement keeps its annotation and its comment': inKotlin(
    adding,
    `val next = ${K}\nif (isOn) {\n    «→next.addFlags(${CLEAR_TOP})\n    »// why\n    @Suppress("DEPRECATION")\n    startActivity(next)\n}`,
  ),
  'Kotlin: a flag on what a function may not return': kotlin(
    adding,
    `class Main : Activity() {
    fun make(): Intent? = ${K}

    fun go() = startActivity(make()«→?.addFlags(${CLEAR_TOP})»)
}`,
  ),
  'Kotlin: a flag on a chain of calls': inKotlin(
    adding,
    `startActivity(\n    ${K}\n        .putExtra("a)", 1)«→\n        .addFlags(${CLEAR_TOP})»,\n)`,
  ),
  'Kotlin: a flag on a launch intent, which may be null': inKotlin(
    ({ flags }) => flags('launcher', ['CLEAR_TOP']),
    `val next = packageManager.getLaunchIntentForPackage(packageName)\n«→next?.addFlags(${CLEAR_TOP})\n»startActivity(next)`,
    [ACTIVITY, `«→${INTENT}\n»import android.os.Build`],
  ),
  'Kotlin: a flag where flags are imported': inKotlin(
    adding,
    `startActivity(${K}.addFlags(FLAG_ACTIVITY_NEW_TASK«→ or\n    FLAG_ACTIVITY_CLEAR_TOP»))`,
    [ACTIVITY, INTENT, `«→${INTENT}.FLAG_ACTIVITY_CLEAR_TOP\n»${INTENT}.FLAG_ACTIVITY_NEW_TASK`],
  ),
  'Kotlin: a flag where Intent is another class': kotlin(
    adding,
    `class Intent\n\nclass Main : Activity() {\n    fun go() = startActivity(android.content.${K}«→\n        .addFlags(android.content.${CLEAR_TOP})»)\n}`,
    [ACTIVITY],
  ),
  'Kotlin: the first flag of two goes': inKotlin(
    removing,
    `startActivity(${K}.addFlags(«${NO_HISTORY} or →»${NEW_TASK}))`,
  ),
  'Kotlin: the only flag goes with its call': inKotlin(removing, `startActivity(${K}«.addFlags(${NO_HISTORY})→»)`),
  'Kotlin: the only flag goes with its line': inKotlin(
    removing,
    `val next = ${K}\n«next.flags = ${NO_HISTORY} // why\n→»startActivity(next)`,
  ),
  'Kotlin: the only flag goes with its apply': inKotlin(
    removing,
    `startActivity(${K}«.apply { addFlags(${NO_HISTORY}) }→»)`,
  ),
  'Kotlin: a block keeps its value': inKotlin(removing, `startActivity(${K}.let { it«.addFlags(${NO_HISTORY})→» })`),
  'Kotlin: a flag goes with its import': inKotlin(
    removing,
    `startActivity(${K}«.addFlags(FLAG_ACTIVITY_NO_HISTORY)→»)`,
    [ACTIVITY, `${INTENT}«\n${INTENT}.FLAG_ACTIVITY_NO_HISTORY→»`],
  ),
  'Kotlin: one flag for two': inKotlin(
    ({ flags }) => flags('Detail', TOP, ['NO_HISTORY']),
    `startActivity(${K}.setFlags(«${NO_HISTORY}→${CLEAR_TOP} or\n    ${SINGLE_TOP}»))`,
  ),
  'Kotlin: a parent stack': inKotlin(
    stacking,
    `val tap = «PendingIntent.getActivity(this, 7, ${K}, PendingIntent.FLAG_IMMUTABLE)→TaskStackBuilder.create(this)
    .addNextIntentWithParentStack(${K})
    .getPendingIntent(7, PendingIntent.FLAG_IMMUTABLE)»`,
    [ACTIVITY, 'import android.app.PendingIntent', `«→import android.app.TaskStackBuilder\n»${INTENT}`],
  ),
  'Kotlin: a guard in onCreate': kotlin(
    guarding,
    `class Main : Activity() {
    override fun onCreate(state: Bundle?) {
        super.onCreate(state) // first«→\n${indented(KOTLIN_GUARD, '        ')}»
        title = "}"
    }
}`,
    [ACTIVITY, `«→${INTENT}\n»${BUNDLE}`],
  ),
  'Kotlin: both guards in a class with no body': kotlin(
    (remedies) => [guarding(remedies), ignoring(remedies)],
    `class Main : Activity()«→ {
    override fun onCreate(savedInstanceState: Bundle?) {
${indented(KOTLIN_HISTORY, '        ')}
        super.onCreate(savedInstanceState)
${indented(KOTLIN_GUARD, '        ')}
    }
}»`,
    [`${ACTIVITY}«→\n${INTENT}\n${BUNDLE}»`],
  ),

  'Java: a flag on a new intent': inJava(adding, `startActivity(${J}«→.addFlags(${CLEAR_TOP})»);`),
  'Java: a flag on a variable': inJava(
    adding,
    `Intent next = ${J};\n«→next.addFlags(${CLEAR_TOP});\n»startActivity(next);`,
  ),
  'Java: a flag goes with the lines that build the intent': inJava(
    adding,
    `Intent next = ${J};\nnext.setAction("a"); // why«→\nnext.addFlags(${CLEAR_TOP});»\n\n// go\nstartActivity(next);`,
  ),
  'Java: flags that would make too long a line': inJava(
    ({ flags }) => flags('Detail', ['NEW_TASK', ...TOP]),
    `Intent next = ${J};«→\nnext.addFlags(${NEW_TASK}\n    | ${CLEAR_TOP}\n    | ${SINGLE_TOP});»\nstartActivity(next);`,
  ),
  'Java: a flag on a choice': inJava(
    adding,
    `startActivity(«→(»isOn ? ${J} : ${J}.putExtra("a", 1)«→).addFlags(${CLEAR_TOP})»);`,
  ),
  'Java: a flag is not put beside one that only some paths set': inJava(
    ({ flags }) => flags('Detail', ['CLEAR_TOP']),
    `Intent next = ${J};\nif (isOn) {\n  next.addFlags(${NEW_TASK});\n}\n«→next.addFlags(${CLEAR_TOP});\n»startActivity(next);`,
  ),
  'Java: a flag in a list of lines': inJava(
    adding,
    `Intent next = ${J};\nnext.setFlags(${NEW_TASK}\n    | ${SINGLE_TOP}«→\n    | ${CLEAR_TOP}»);\nstartActivity(next);`,
  ),
  'Java: a flag where flags are imported': inJava(
    adding,
    `startActivity(${J}.addFlags(FLAG_ACTIVITY_NEW_TASK«→\n    | FLAG_ACTIVITY_CLEAR_TOP»));`,
    [
      `${ACTIVITY};\n${INTENT};\n`,
      '«→import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP;\n»import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;',
    ],
  ),
  'Java: the middle flag goes': inJava(
    removing,
    `startActivity(${J}.addFlags(${NEW_TASK}« | ${NO_HISTORY}→» | ${CLEAR_TOP}));`,
  ),
  'Java: a flag goes from what the intent had': inJava(
    removing,
    `Intent next = ${J};\nnext.setFlags(next.getFlags()« | ${NO_HISTORY}→»);\nstartActivity(next);`,
  ),
  'Java: the only flag goes with its line': inJava(
    removing,
    `Intent next = ${J};\n«next.addFlags(${NO_HISTORY});\n→»startActivity(next);`,
  ),
  'Java: a loop keeps its only statement': inJava(
    removing,
    `Intent next = ${J};\ndo next.addFlags(«${NO_HISTORY}→0»); while (isOn);\nstartActivity(next);`,
  ),
  'Java: a parent stack, which needs PendingIntent no more': inJava(
    stacking,
    `Object tap = «PendingIntent.getActivity(this, 7, ${J}, 0)→TaskStackBuilder.create(this)
    .addNextIntentWithParentStack(${J})
    .getPendingIntent(7, 0)»;`,
    [`${ACTIVITY};`, 'import android.app.«PendingIntent→TaskStackBuilder»;', `${INTENT};`],
  ),
  'Java: a guard, with braces on lines of their own': java(
    guarding,
    `class Main extends Activity
{
\tprotected void onCreate(Bundle state)
\t{
\t\tsuper.onCreate(state);«→
\t\tif (!isTaskRoot()
\t\t\t\t&& Intent.ACTION_MAIN.equals(getIntent().getAction())
\t\t\t\t&& getIntent().hasCategory(Intent.CATEGORY_LAUNCHER))
\t\t{
\t\t\t// The icon was tapped while the app is open: leave it as it was.
\t\t\tfinish();
\t\t\treturn;
\t\t}»
\t}
}`,
    ['import android.app.*;', 'import android.content.*;', `${BUNDLE};`],
  ),
  'Java: an onCreate for a class that has none': java(
    ignoring,
    `class Main extends Activity {
  int count;«→

  @Override
  public void onCreate(Bundle savedInstanceState) {
    if ((getIntent().getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0) {
      // Recents replays the intent that began the task, which has been handled already.
      setIntent(Intent.makeMainActivity(getComponentName()));
    }
    super.onCreate(savedInstanceState);
  }»
}`,
    [`${ACTIVITY};«→\n${INTENT};\n${BUNDLE};»`],
  ),
};

export function sidesOf(text) {
  return [text.replace(/«(.*?)→.*?»/gs, '$1'), text.replace(/«.*?→(.*?)»/gs, '$1')];
}

export function appOf({ file, text }) {
  const activities = [activity('Main', '', ICON + LINK), activity('Detail', 'android:parentActivityName=".Main"')];
  return { [MAIN]: manifest(activities), [file]: sidesOf(text)[0] };
}
