import { appendFileSync } from 'node:fs';

/** Names the file in which `npm test` collects what did not run, to say so at its end. */
export const LEFT_OUT_FILE = 'BACKSTACK_LEFT_OUT';

/** `what` names some tests, and what they need. */
export function leaveOut(what) {
  const file = process.env[LEFT_OUT_FILE];
  if (file) appendFileSync(file, `${what}\n`);
  else console.warn(`NOT RUN: ${what}`);
}

/** The same, for an editor's tests, which CI may not skip. */
export function leaveOutEditor(what) {
  leaveOut(what);
  if (process.env.CI && process.env.CI !== 'false') throw new Error(`Under CI, this may not be skipped: ${what}`);
}
