import { simpleName, type Activity } from '../manifest/app';
import { allSourceSets } from '../project/module';
import type { Part } from '../project/parts';
import { child, dirname, isInside } from '../text/paths';
import type { Edit } from '../text/span';
import { CodeFile } from './code/code-file';
import { launcherClass } from './code/snippets';
import type { Draft } from './draft';

/** Not LaunchActivity: Android Lint's CustomSplashScreen check warns of that name. */
export const LAUNCHER_NAMES = ['LauncherActivity', 'IconActivity', 'EntryActivity', 'StarterActivity'] as const;

function packageOf({ name }: Activity): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

/** The folders whose classes every variant that has this manifest is built with. */
function foldersFor({ subject: { project } }: Draft, { manifest, role }: Part): string[] {
  const own = allSourceSets(project.module).find((one) => one.manifest === manifest.file);
  const main = role === 'overlay' ? project.module.sourceSets.at(-1) : undefined;
  return [...(own?.code ?? []), ...(main?.code ?? [])];
}

/** The file that the new one takes its style from, and where the new one goes. */
interface Model {
  code: CodeFile;
  packageName: string;
  folder: string;
}

/** Another screen's package may be a feature's, so the launcher goes up from it to the app's own. */
function inNamespace(model: Model, { namespace }: Part): Model {
  if (!namespace || !model.packageName.startsWith(`${namespace}.`)) return model;
  const below = model.packageName.slice(namespace.length).replaceAll('.', '/');
  if (!model.folder.endsWith(below)) return model;
  return { ...model, packageName: namespace, folder: model.folder.slice(0, -below.length) };
}

/** The screen's own file if the launcher can lie beside it, or else another screen's, or one that is made up. */
function modelFor(draft: Draft, screen: Activity, part: Part): Model | undefined {
  const folders = foldersFor(draft, part);
  for (const activity of [screen, ...draft.subject.project.app.activities.filter(({ aliasOf }) => !aliasOf)]) {
    const code = draft.codeOf(activity);
    const line = code?.packageLine;
    if (code && line && folders.some((folder) => isInside(folder, code.file))) {
      const packageName = code.text.slice(line.start, line.end).replace(/^\s*package\s+|[`;]/g, '');
      const model = { code, packageName, folder: dirname(code.file) };
      return activity === screen ? model : inNamespace(model, part);
    }
  }
  const java = folders.find((folder) => folder.endsWith('/java'));
  const { namespace } = part;
  if (!java || !namespace || !draft.subject.project.module.build) return undefined;
  const text = `package ${namespace};${/\r\n/.test(part.manifest.document.text) ? '\r\n' : '\n'}`;
  const folder = child(java, namespace.replaceAll('.', '/'));
  return { code: new CodeFile(child(folder, 'Model.java'), text), packageName: namespace, folder };
}

/** Whether only its own module may name the screen's class. */
function isInternal(draft: Draft, screen: Activity): boolean {
  const place = draft.subject.navigation?.screen(screen.name)?.place;
  return !!place && /\binternal\b/.test(draft.codeOf(screen)?.leadOf(place.start) ?? '');
}

/** The licence that a file begins with, which some builds ask of every file. Nothing if it is about that file alone. */
function licenceOf({ file, text, masked }: CodeFile): string {
  const header = text.slice(0, masked.search(/\S/)).replace(/^\uFEFF/, '');
  const isOwn = header.includes(/([^/]*)\.\w+$/.exec(file)?.[1] ?? '') || /created by|@author/i.test(header);
  return /copyright|licen[cs]e/i.test(header) && !isOwn ? header : '';
}

/** The launcher's class, in a new file. Undefined if the app's code is not in view. */
export function newLauncherClass(draft: Draft, screen: Activity, part: Part): { name: string; edit: Edit } | undefined {
  const { project, navigation, textOf } = draft.subject;
  const model = navigation && modelFor(draft, screen, part);
  const line = model?.code.packageLine;
  if (!model || !line) return undefined;
  const { code, packageName, folder } = model;
  if (draft.codeOf(screen) !== code && isInternal(draft, screen)) return undefined;
  const fileOf = (name: string, ending: string): string => child(folder, `${name}.${ending}`);
  const name = LAUNCHER_NAMES.find(
    (one) =>
      !project.app.activities.some((activity) => simpleName(activity) === one) &&
      !code.masked.includes(one) &&
      ['kt', 'java'].every((ending) => textOf(fileOf(one, ending)) === null),
  );
  // A name that starts with a dot lacks its namespace, and so cannot be imported.
  const isBeside = packageOf(screen) === packageName || draft.codeOf(screen) === code;
  if (!name || screen.name.includes('$') || (!isBeside && screen.name.startsWith('.'))) return undefined;

  const lines = launcherClass(code.isKotlin, name, simpleName(screen), isBeside ? [] : [screen.name]);
  const written = code.text.slice(line.start, line.end).trim();
  // As it is written, a part that is a keyword has its backticks.
  const head = written
    .split('.')
    .slice(0, packageName.split('.').length)
    .join('.')
    .replace(/;?$/, code.isKotlin ? '' : ';');
  const text = licenceOf(code) + head + code.laidOut('', lines) + code.eol;
  const file = fileOf(name, code.isKotlin ? 'kt' : 'java');
  return { name: `${packageName}.${name}`, edit: { file, start: 0, end: 0, text } };
}
