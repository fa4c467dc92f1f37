/** Half a frame, so that a request which arrives meanwhile is still answered within one. */
const SLICE_MS = 8;

/** Starts a slice of work, and gives the test of whether its time is up. */
export function slice(milliseconds = SLICE_MS): () => boolean {
  const end = performance.now() + milliseconds;
  return () => performance.now() > end;
}

/** Lets requests and edits in. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
