// The measurements that run inside one process. Prints JSON.
import { createRequire } from 'node:module';
import { disk } from '../../server/src/host/disk';
import { CONFIG_SCHEMA } from '../../server/src/lint/catalog';
import { CodeIndex } from '../../server/src/lint/code-index';
import type { ReadFacts } from '../../server/src/lint/digest';
import { Linter, type Linted } from '../../server/src/lint/lint';
import { Files } from '../../server/src/text/files';
import { Workspace } from '../../server/src/project/workspace';
import { noFacts } from '../../server/src/source/facts';
import type { Reader } from '../../server/src/source/reader';
import { normalize } from '../../server/src/text/paths';
import { median, time } from './samples.mjs';

const COPIES = 5;
const FILE = '/bench/AndroidManifest.xml';

function manifestOf(size: number): string {
  const mode = (index: number): string => (index % 4 ? 'standard' : 'singleInstance');
  const screens = Array.from(
    { length: size - 1 },
    (_, index) => `<activity android:name=".Screen${index}" android:launchMode="${mode(index)}" />`,
  );
  return `<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example"><application>
    <activity android:name=".Main" android:exported="true"><intent-filter><action android:name="android.intent.action.MAIN" />
    <category android:name="android.intent.category.LAUNCHER" /></intent-filter></activity>
    ${screens.join('\n')}</application></manifest>`;
}

function lintText(text: string): Linted[] {
  const workspace = new Workspace(new Files(disk), CONFIG_SCHEMA);
  workspace.files.setUnsaved(FILE, text);
  const code = new CodeIndex(workspace.files, (file) => Promise.resolve(noFacts(file)));
  const linter = new Linter(workspace, code, { readsCode: false, onFailure: console.error, onProblem: console.error });
  for (const run of linter.ask(FILE, workspace.apps(FILE))) run.advance(() => false);
  return linter.results();
}

function heapInUse(): number {
  // One collection may only finish a marking that began earlier.
  for (let round = 0; round < 3; round++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function scale(): object {
  const texts = [150, 1500].map(manifestOf);
  const rounds = Array.from({ length: 9 }, () => texts.map((text) => time(() => lintText(text))));
  const kept: Linted[][] = [];
  return texts.map((text, index) => {
    // Whatever holds on to the last app must hold one of this size before counting begins.
    lintText(text);
    const before = heapInUse();
    for (let copy = 0; copy < COPIES; copy++) kept.push(lintText(text));
    return { heap: (heapInUse() - before) / COPIES, time: median(rounds.map((round) => round[index])) };
  });
}

/** Both jobs list, read and filter the same files. Indexing also draws the facts out, and links them. */
async function index(job: string, manifest: string, bundle: string): Promise<object> {
  const { reader } = createRequire(bundle)(bundle) as { reader: Reader };
  const workspace = new Workspace(new Files(disk), CONFIG_SCHEMA);
  const project = workspace.project(normalize(manifest));
  let files = 0;
  const read: ReadFacts = (file, text) => {
    files++;
    return job === 'index' ? reader.read(file, text) : reader.parseOnly(file, text).then(() => noFacts(file));
  };
  const code = new CodeIndex(workspace.files, read);
  const start = performance.now();
  await code.read(code.unread(project));
  if (job === 'index') code.link(project, () => false);
  return { time: performance.now() - start, files, peak: process.resourceUsage().maxRSS };
}

const [job = '', manifest = '', bundle = ''] = process.argv.slice(2);
void Promise.resolve(job === 'scale' ? scale() : index(job, manifest, bundle)).then((result) =>
  console.log(JSON.stringify(result)),
);
