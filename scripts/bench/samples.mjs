export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

export const median = (samples) => percentile(samples, 0.5);

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}
