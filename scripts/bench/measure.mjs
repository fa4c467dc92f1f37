import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawn } from '../support/run.mjs';
import { median, time } from './samples.mjs';

export const FRAME_MS = 16;

const rows = [];
const scratches = [];

export const ms = (time) => `${time.toFixed(time < 10 ? 2 : 0)} ms`;
export const mb = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** The time of some commands. Each round runs every one once, so that a busy moment slows them all. */
export function medians(commands, rounds, options) {
  const runOnce = ([command, ...args]) => {
    const { status, stderr } = spawn(command, args, options);
    if (status !== 0 && status !== 1) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  };
  const times = Array.from({ length: rounds }, () => commands.map((command) => time(() => runOnce(command))));
  return commands.map((_, index) => median(times.map((round) => round[index])));
}

/** An empty folder, which lasts until the benchmark ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'backstack-bench-'));
  if (!scratches.length) process.on('exit', () => scratches.forEach((one) => rmSync(one, { recursive: true })));
  scratches.push(folder);
  return folder;
}

/** A copy of a manifest with no build and no code around it. */
export function copyAlone(manifest) {
  const copy = join(scratch(), 'AndroidManifest.xml');
  writeFileSync(copy, readFileSync(manifest));
  return copy;
}

/** Prints a figure against the most that it may be. A miss is shown, and fails nothing. */
export function row(work, figure, most, detail, unit = '×') {
  const shown = figure.toFixed(unit === '×' ? 2 : figure < 100 ? 1 : 0) + unit;
  const target = most === null ? '' : `${most}${unit}${figure > 0 && figure <= most ? '' : ', missed'}`;
  rows.push([work, shown, target, detail]);
  console.log(`${work.padEnd(50)}${shown.padStart(10)}  ${(target && `at most ${target}`).padEnd(24)}${detail}`);
}

/** The rows so far, in Markdown. */
export function table() {
  const all = [['Work', 'Figure', 'At most', 'Detail'], ['---', '--:', '--:', '---'], ...rows];
  return all.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
