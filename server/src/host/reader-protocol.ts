import type { Digest } from '../lint/digest';
import type { FileFacts } from '../source/facts';

// What a thread that reads code is told, and what it answers.

/** A text, which may be unsaved. */
export interface Question {
  id: number;
  file: string;
  text: string;
}
export type Answer = { id: number } & ({ facts: FileFacts } | { error: string });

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
