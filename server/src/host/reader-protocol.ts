import type { Digest } from '../lint/digest';

// What a thread that reads code is told, and what it answers.

/** The `workerData` of a thread that takes the last free core. */
export const SHARES_CORES = 'shares-cores';

/** One file, with its text if that is not the one on disk. */
export interface Question {
  id: number;
  file: string;
  text: string | undefined;
}
export type Answer = { id: number } & ({ digest: Digest } | { error: string });

/** Files on disk, which several threads share out by claiming them. */
export interface Batch {
  files: readonly string[];
  claims: Int32Array;
}
export interface Digested {
  file: string;
  digest: Digest;
}

/** True for the one thread that asks first. */
export function claim(claims: Int32Array, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}
