import { join } from 'node:path';
import { bundle } from '../support/load.mjs';
import { ROOT } from '../support/root.mjs';
import { run } from '../support/run.mjs';
import { mb, ms, row } from './measure.mjs';
import { median } from './samples.mjs';

function probe(...args) {
  const script = bundle('scripts/bench/probe.ts');
  return JSON.parse(run(process.execPath, ['--expose-gc', script, ...args]));
}

export function benchScale() {
  const [small, large] = probe('scale');
  row('1,500 activities against 150: time', large.time / small.time, 12, `${ms(large.time)} / ${ms(small.time)}`);
  row('1,500 activities against 150: memory', large.heap / small.heap, 12, `${mb(large.heap)} / ${mb(small.heap)}`);
}

/** Each sample is a fresh process, as indexing happens once. */
export function benchIndexing(manifest) {
  const rounds = Array.from({ length: 5 }, () =>
    ['index', 'parse'].map((job) => probe(job, manifest, join(ROOT, 'dist/code-reader.js'))),
  );
  const [indexing, parsing] = [0, 1].map((job) => median(rounds.map((round) => round[job].time)));
  row(
    'Thunderbird: indexing, against parsing its files',
    indexing / parsing,
    2,
    `${ms(indexing)} / ${ms(parsing)}; ${rounds[0][0].files} files`,
  );
  row(
    'Thunderbird: peak resident size while indexing',
    Math.max(...rounds.map(([{ peak }]) => peak)) / 1024,
    400,
    '',
    ' MB',
  );
}
