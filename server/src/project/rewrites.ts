import { androidAttribute, type DeclaredManifest } from '../manifest/declared';
import type { Files } from '../text/files';
import { ancestors, basename, child, dirname } from '../text/paths';
import { placeIn } from '../text/span';
import { childrenNamed, type XmlElement } from '../xml/tree';
import { androidChildren } from './generated/cordova';
import { cordovaConfigAbove } from './generated/declaration';
import { expoRewrite } from './generated/expo-scripts';
import type { Module } from './module';
import type { Rewrite } from './unseen';
import { parseXml } from '../xml/parse';

// The builds that take a manifest as a draft.

/** How far above its manifest a toolchain's project file lies: `Platforms/Android`, `android/build/src/main`. */
const PROJECT_DEPTH = 5;
const LINT_RESULT = 'and lint the AndroidManifest.xml that it writes';

function rewrite({ file, application, document }: DeclaredManifest, message: string, advice: string): Rewrite {
  const place = placeIn(file, (application ?? document.root)?.nameSpan ?? { start: 0, end: 0 });
  return { unseen: [{ kind: 'rewritten-manifest', place, message, advice }], values: [], isSubject: () => false };
}

function foldersAbove({ file }: DeclaredManifest): string[] {
  return ancestors(dirname(file)).slice(0, PROJECT_DEPTH);
}

/** Unity finds its activity by this meta-data, whatever the class. */
function isUnityPlayer(activity: XmlElement): boolean {
  return [activity, ...childrenNamed(activity, 'meta-data')].some((element) =>
    /^(unityplayer\.UnityActivity|com\.unity3d\.player\.\w+)$/.test(androidAttribute(element, 'name')?.value ?? ''),
  );
}

function unity(main: DeclaredManifest): Rewrite | undefined {
  const isCustomMain = main.file.includes('/Assets/') && dirname(main.file).endsWith('/Plugins/Android');
  const hasPlayer = main.activities.some(isUnityPlayer);
  if (!isCustomMain && !hasPlayer) return undefined;
  return {
    ...rewrite(
      main,
      "Unity rewrites this manifest: the applicationId, the SDK levels and the player's launchMode come from its settings.",
      'Export the Gradle project from Unity, and lint that.',
    ),
    values: ['applicationId', 'minSdk', 'targetSdk', 'launchMode', 'configChanges', 'screenOrientation'],
    isSubject: ({ sites }) => sites.some(({ element }) => isUnityPlayer(element)),
    launchMode: 'singleTask',
  };
}

function dotNet(files: Files, main: DeclaredManifest): Rewrite | undefined {
  const hasProject = (folder: string): boolean => files.list(folder).some(({ name }) => /\.[cf]sproj$/.test(name));
  const isMaui = dirname(main.file).endsWith('/Platforms/Android');
  // Xamarin keeps the manifest in Properties, and .NET for Android beside the project file.
  const own = basename(dirname(main.file)) === 'Properties' ? dirname(dirname(main.file)) : dirname(main.file);
  if (!isMaui && !hasProject(own)) return undefined;
  return rewrite(
    main,
    `${isMaui ? '.NET MAUI' : '.NET'} adds this app's activities from [Activity] attributes in C#, which are not read.`,
    `Build the app, ${LINT_RESULT} under obj.`,
  );
}

function godot(files: Files, main: DeclaredManifest): Rewrite | undefined {
  const isTemplate = main.file.includes('/android/build/');
  if (!isTemplate || !foldersAbove(main).some((folder) => files.kind(child(folder, 'project.godot')))) return undefined;
  return {
    ...rewrite(
      main,
      "Godot's export sets the applicationId, the SDK levels and some of the activity's attributes from its preset.",
      'Export the app, and lint again with --variant release.',
    ),
    values: ['applicationId', 'minSdk', 'targetSdk'],
  };
}

function nativeScript(main: DeclaredManifest): Rewrite | undefined {
  if (!main.file.includes('/App_Resources/Android/')) return undefined;
  const message = "NativeScript fills in this manifest's package, and merges its plugins' manifests, when it builds.";
  return rewrite(main, message, `Run \`ns prepare android\`, ${LINT_RESULT} under platforms.`);
}

function preparedByCordova(files: Files, main: DeclaredManifest): Rewrite | undefined {
  if (!cordovaConfigAbove(files, main.file)) return undefined;
  return rewrite(main, 'Cordova writes this manifest anew at each build.', 'Lint and edit config.xml instead.');
}

function cordovaHooks(main: DeclaredManifest): Rewrite | undefined {
  const hook = androidChildren(parseXml(main.document.text).root).find(({ name }) => name === 'hook');
  if (!hook) return undefined;
  const message = "Cordova's hooks are not run, and may change the manifest.";
  const advice = `Run \`cordova prepare android\`, ${LINT_RESULT} under platforms.`;
  const unseen = [{ kind: 'config-script' as const, place: placeIn(main.file, hook.nameSpan), message, advice }];
  return { unseen, values: [], isSubject: () => false };
}

export function rewriteOf(main: DeclaredManifest, { files, build, generator }: Module): Rewrite | undefined {
  if (generator) return generator === 'expo' ? expoRewrite(files, main) : cordovaHooks(main);
  // With Gradle files around it, the manifest is what such a build has exported.
  const draft = build ? undefined : (unity(main) ?? dotNet(files, main) ?? nativeScript(main));
  return draft ?? godot(files, main) ?? preparedByCordova(files, main);
}
