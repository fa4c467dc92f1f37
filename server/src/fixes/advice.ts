import type { Remedy } from '../behaviour/remedy';
import { classOf, simpleName, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { sitesOf } from '../project/origins';
import type { Project } from '../project/project';
import type { Subject } from './candidate';
import { constantOf } from './code/code-file';
import { historyGuard, launcherClass, onCreate, onNewIntent, plainDialect, taskRootGuard } from './code/snippets';
import { candidateOf } from './cure';
import { cordovaLauncherSnippet, cordovaSnippet, expoLauncherSnippet, expoSnippet } from './generated';
import { LAUNCHER_NAMES } from './launcher-class';
import { titleOf } from './titles';

export interface Snippet {
  language: 'kotlin' | 'java' | 'xml' | 'js';
  text: string;
}

/** Changes that the author has to make. Unlike a fix, they have not been tried on the whole app. */
export interface Advice {
  title: string;
  snippets: Snippet[];
}

const MOST_ADVICE = 2;

function snippet(language: Snippet['language'], lines: readonly string[]): Snippet {
  return { language, text: lines.join('\n').replaceAll('\t', '    ').trim() };
}

function code(isKotlin: boolean, lines: readonly string[]): Snippet {
  return snippet(isKotlin ? 'kotlin' : 'java', lines);
}

/** The activity's name as a generator writes it, by which its configuration finds the element. */
function asWritten(project: Project, activity: Activity): Activity {
  const site = sitesOf(project, activity).find(({ part }) => part.role === 'main');
  return { ...activity, name: androidAttribute(site?.element, 'name')?.value ?? activity.name };
}

function launcherSnippets(project: Project, screen: Activity, isKotlin: boolean): Snippet[] {
  const [name] = LAUNCHER_NAMES;
  const target = simpleName(screen);
  const packageName = screen.name.slice(0, -target.length - 1) || 'your.app';
  if (project.generator === 'expo')
    return [snippet('js', expoLauncherSnippet(name, launcherClass(true, name, target)))];
  if (project.generator === 'cordova') {
    return [
      snippet('xml', cordovaLauncherSnippet(name, asWritten(project, screen).name, packageName.replaceAll('.', '/'))),
      code(false, [`// res/${name}.java`, `package ${packageName};`, ...launcherClass(false, name, target)]),
    ];
  }
  const manifest = [
    `<activity android:name="${screen.name}" android:launchMode="singleTask" android:exported="true" … />`,
    `<activity android:name="${packageName}.${name}" android:exported="true">`,
    `\t<!-- Move here from ${target}: the MAIN and LAUNCHER filter, and the android.app.shortcuts meta-data. -->`,
    '\t<!-- Copy its theme, label and icon. The two must share a taskAffinity that is not empty. -->',
    '</activity>',
  ];
  return [snippet('xml', manifest), code(isKotlin, launcherClass(isKotlin, name, target))];
}

function snippetsOf({ project, navigation }: Subject, remedy: Remedy): Snippet[] {
  const place = 'call' in remedy ? remedy.call.place : navigation?.screen(classOf(remedy.activity).name)?.place;
  const isKotlin = !place?.file.endsWith('.java');
  const dialect = plainDialect(isKotlin);
  const end = isKotlin ? '' : ';';
  switch (remedy.kind) {
    case 'attribute': {
      const [activity, values] = [classOf(remedy.activity), new Map([[remedy.name, remedy.value]])];
      if (project.generator === 'expo') return [snippet('js', expoSnippet(project, activity, values))];
      return project.generator ? [snippet('xml', cordovaSnippet(asWritten(project, activity), values))] : [];
    }
    case 'flags': {
      const flags = remedy.add.map((flag) => dialect.constant(constantOf(flag))).join(isKotlin ? ' or ' : ' | ');
      return flags ? [code(isKotlin, [`intent.addFlags(${flags})${end}`])] : [];
    }
    case 'parent-stack': {
      const calls = ['\t.addNextIntentWithParentStack(intent)', `\t.getPendingIntent(requestCode, flags)${end}`];
      return [code(isKotlin, ['TaskStackBuilder.create(context)', ...calls])];
    }
    case 'guard-task-root':
      return [code(isKotlin, onCreate(dialect, [], taskRootGuard(dialect)))];
    case 'ignore-history':
      return [code(isKotlin, onCreate(dialect, historyGuard(dialect), []))];
    case 'read-new-intent':
      return [code(isKotlin, onNewIntent(dialect))];
    case 'launcher-activity':
      return launcherSnippets(project, classOf(remedy.activity), isKotlin);
  }
}

/** The cures that cannot be written: those that need the author's logic, and those likelier than any that can be. */
export function adviceFor(subject: Subject, report: { cures?: () => Remedy[][] }): Advice[] {
  const cures = report.cures?.() ?? [];
  const firstWritten = cures.findIndex((remedies) => candidateOf(subject, remedies));
  const isAdvised = (remedies: Remedy[], index: number): boolean =>
    firstWritten < 0 || index < firstWritten || remedies.some(({ kind }) => kind === 'read-new-intent');
  return cures
    .filter(isAdvised)
    .slice(0, MOST_ADVICE)
    .map((remedies) => ({
      title: titleOf(subject.project, remedies),
      snippets: remedies.flatMap((remedy) => snippetsOf(subject, remedy)),
    }));
}
