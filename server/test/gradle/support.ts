import { readBuild } from '../../src/gradle';
import { Files } from '../../src/text/files';
import { memoryDisk } from '../support/memory-disk';

export const MANIFEST = '/p/app/src/main/AndroidManifest.xml';
export const GROOVY = '/p/app/build.gradle';
export const KOTLIN = '/p/app/build.gradle.kts';

export const filesOf = (contents) => new Files(memoryDisk({ '/p/settings.gradle': "include ':app'", ...contents }));
export const read = (contents, variant = null, manifest = MANIFEST) => readBuild(filesOf(contents), manifest, variant);
export const config = (body) => `android {\n  defaultConfig {\n${body}\n  }\n}\n`;
export const namesOf = (items) => items.map(({ name }) => name);
export const versionsOf = ({ dependencies }) => dependencies.map(({ name, version }) => `${name} ${version ?? '?'}`);
