export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

export const median = (samples) => percentile(samples, 0.5);
export const ms = (time) => `${time.toFixed(time < 10 ? 2 : 0)} ms`;
export const mb = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Prints a figure against the most that it may be. A miss is shown, and fails nothing. */
export function row(work, figure, most, detail, unit = '×') {
  const verdict = most === null ? '' : `${figure <= most ? 'ok' : 'MISSED'} (at most ${most}${unit})`;
  console.log(`${work.padEnd(50)}${(figure.toFixed(2) + unit).padStart(10)}  ${verdict.padEnd(24)}${detail}`);
}
