import type { InputError } from '../../text/input-error';
import { child, dirname, resolve } from '../../text/paths';
import type { Module } from '../module';
import { field, type LinkedPackage, parseJson } from './packages';

const PLUGIN_LIST = '.flutter-plugins-dependencies';

/** The plugins that `flutter pub get` has listed. */
export function flutterPlugins(app: Module, isRelease: boolean, problems: InputError[]): LinkedPackage[] {
  const { inputs } = app.build;
  const beside = dirname(app.build.folder);
  const project =
    [beside, dirname(dirname(app.folder))].find((each) => inputs.kind(child(each, PLUGIN_LIST))) ?? beside;
  const json = inputs.read(child(project, PLUGIN_LIST), parseJson, problems);
  const plugins = field(json, 'plugins', 'android');
  if (!Array.isArray(plugins)) return app.usesFlutter ? [{ name: 'Flutter plugins', folder: null }] : [];
  return plugins.flatMap((plugin: unknown): LinkedPackage[] => {
    const [name, path] = [field(plugin, 'name'), field(plugin, 'path')];
    if (typeof name !== 'string' || typeof path !== 'string' || field(plugin, 'native_build') === false) return [];
    if (isRelease && field(plugin, 'dev_dependency') === true) return [];
    const folder = resolve(project, path);
    if (inputs.kind(folder) !== 'folder') return [{ name, folder: null }];
    return inputs.kind(child(folder, 'android')) ? [{ name, folder: child(folder, 'android') }] : [];
  });
}
