import { fstatSync, writeSync } from 'node:fs';

// `process.stdout` loads Node's streams, which costs a tenth of a short run. Only a terminal needs them.

const STDOUT = 1;
let isStreaming = false;

function isTerminal(): boolean {
  return fstatSync(STDOUT).isCharacterDevice() && process.stdout.isTTY;
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : TERM !== 'dumb' && isTerminal();
}

/** A reader such as `head` may leave early. */
function throwUnlessClosed(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

export function writeOut(text: string): void {
  let bytes = Buffer.from(text);
  try {
    if (!isStreaming && !isTerminal()) while (bytes.length) bytes = bytes.subarray(writeSync(STDOUT, bytes));
  } catch (error) {
    // A full pipe that does not block is left to the stream, which can wait.
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return throwUnlessClosed(error as NodeJS.ErrnoException);
  }
  if (!bytes.length) return;
  if (!isStreaming) process.stdout.on('error', throwUnlessClosed);
  isStreaming = true;
  process.stdout.write(bytes);
}
