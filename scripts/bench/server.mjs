import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { connect, uriOf } from '../support/lsp-client.mjs';
import { ROOT } from '../support/root.mjs';
import { copyAlone, FRAME_MS, mb, ms, row } from './measure.mjs';
import { percentile } from './samples.mjs';

const WARM_UP = 100;
const SAMPLES = 500;

async function p95(work) {
  const samples = [];
  for (let round = 0; round < WARM_UP + SAMPLES; round++) {
    const start = performance.now();
    await work(round);
    samples.push(performance.now() - start);
  }
  return percentile(samples.slice(WARM_UP), 0.95);
}

/** An editor whose server can be asked for its memory. */
export async function measuredServer(roots = []) {
  const node = ['--expose-gc', '--require', join(ROOT, 'scripts/bench/memory-probe.cjs')];
  const client = await connect({ roots, node, stdio: ['ipc'] });
  const memory = async () => client.server.send('') && (await once(client.server, 'message'))[0];
  return Object.assign(client, { memory });
}

export async function benchServer(file) {
  const manifest = copyAlone(file);
  const client = await measuredServer();
  const original = readFileSync(manifest, 'utf8');
  // Each edit gives a new text with a singleInstance screen, so that its witnesses are searched for every time.
  let edits = 0;
  const nextText = () =>
    original.replace(
      '</application>',
      `<activity android:launchMode="singleInstance" android:name=".Edit${++edits}" />\n$&`,
    );
  let searched = 0;
  const edit = async () => {
    const diagnostics = await client.edit(manifest, nextText());
    if (diagnostics.some(({ code }) => code === 'single-instance-back-stack')) searched++;
  };

  const parser = new XMLParser({ ignoreAttributes: false, preserveOrder: true });
  const parsing = await p95(() => parser.parse(original));
  const editing = await p95(edit);
  row(
    'One manifest: edit, against a warm parse, p95',
    editing / parsing,
    10,
    `${ms(editing)} / ${ms(parsing)}; no debounce`,
  );
  const share = `${((100 * searched) / edits).toFixed(0)}% with the search finished`;
  row('One manifest: edit to diagnostics, p95', editing, FRAME_MS, share, ' ms');

  const lines = original.slice(0, original.indexOf('</application>')).split('\n');
  const position = { line: lines.length - 1, character: lines.at(-1).length + 20 };
  const hovering = await p95(async () => (await client.ask('textDocument/hover', manifest, { position })).contents);
  row('Hover on launchMode, p95', hovering, FRAME_MS, `${(hovering / parsing).toFixed(1)} warm parses`, ' ms');

  const session = { manifests: [uriOf(manifest)], variant: null, api: null, title: '', finding: null, compare: null };
  const { activities } = await client.connection.sendRequest('backstack/app', session);
  const steps = Array.from({ length: 48 }, (_, index) =>
    index % 4 === 3 ? 'back' : activities[index % activities.length].steps.start,
  );
  const lastStep = (round) => activities[round % activities.length].steps.start;
  const stepping = await p95((round) =>
    client.connection.sendRequest('backstack/trace', { ...session, lines: ['icon', ...steps, lastStep(round)] }),
  );
  row('Preview step 50 of 50, p95', stepping, FRAME_MS, `${(stepping / parsing).toFixed(1)} warm parses`, ' ms');

  const memoryAfter = async (rounds) => {
    for (let round = 0; round < rounds; round++) await edit();
    return client.memory();
  };
  const before = await memoryAfter(1000);
  const after = await memoryAfter(4000);
  row(
    'Heap after 5,000 edits, against after 1,000',
    after.heap / before.heap,
    1.1,
    `${mb(after.heap)} / ${mb(before.heap)}`,
  );
  row('Resident size after 5,000 edits', after.resident / 2 ** 20, 150, '', ' MB');
  client.stop();
}
