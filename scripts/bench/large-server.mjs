import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FRAME_MS, ms, row } from './measure.mjs';
import { median, percentile } from './samples.mjs';
import { measuredServer } from './server.mjs';

const WARM_UP = 20;
const SAMPLES = 150;
/** Bursts of keys, and pauses in which the server starts on the rest of its work. */
const GAPS_MS = [60, 90, 40, 120, 70, 180, 50, 80, 100, 300];

export async function benchLargeServer(root) {
  const file = join(root, 'app/src/main/AndroidManifest.xml');
  const original = readFileSync(file, 'utf8');
  const editor = await measuredServer([root]);
  const isExplored = (diagnostics) => diagnostics.some(({ message }) => message.includes('Typed'));
  // Each text names a new activity, so that the app is merged again and the search starts afresh.
  const textOf = (round) =>
    original.replace(
      '</application>',
      `<activity android:name=".Typed${round}" android:launchMode="singleInstance" />\n$&`,
    );
  const completed = async (text) => {
    const start = performance.now();
    const typed = editor.type(file, text);
    await editor.until(file, (diagnostics, version) => version === typed && isExplored(diagnostics));
    return performance.now() - start;
  };

  const first = await completed(textOf(0));
  const answers = [];
  for (let round = 1; round <= WARM_UP + SAMPLES; round++) {
    const start = performance.now();
    await editor.edit(file, textOf(round));
    answers.push(performance.now() - start);
    await sleep(GAPS_MS[round % GAPS_MS.length]);
  }
  const searches = [];
  const links = [];
  for (let round = 0; round < 5; round++) searches.push(await completed(textOf(1000 + round)));
  // The first activity loses its name and gets it back. The code knows that name, so each time it is linked again.
  for (let round = 0; round < 6; round++) {
    const text = textOf(2000 + round);
    links.push(await completed(round % 2 ? text : text.replace(/<activity\s+android:name="[^"]+/, '$&Gone')));
  }

  const warm = answers.slice(WARM_UP);
  row('DuckDuckGo: edit to diagnostics, p95', percentile(warm, 0.95), FRAME_MS, `median ${ms(median(warm))}`, ' ms');
  row('DuckDuckGo: edit to finished search', median(searches), null, `${ms(first)} from a cold start`, ' ms');
  row('DuckDuckGo: the same, when code is linked again', median(links), null, '', ' ms');
  const { peak, resident } = await editor.memory();
  row(
    'DuckDuckGo: peak resident size of the server',
    peak / 2 ** 20,
    200,
    `${(resident / 2 ** 20).toFixed(0)} MB at the end`,
    ' MB',
  );
  editor.stop();
}
