import { fstatSync } from 'node:fs';

const STDOUT = 1;
const STDERR = 2;
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error, once a run has taken a second. It never shows where either output is piped. */
export class Progress {
  private nextAt = QUIET_MS;
  private isShown = false;

  constructor(
    private readonly now = (): number => process.uptime() * 1000,
    private readonly isWatched = isOnTerminal,
    private readonly write = (text: string): unknown => process.stderr.write(text),
  ) {}

  show(text: () => string): void {
    const now = this.now();
    if (now < this.nextAt) return;
    this.isShown ||= this.isWatched();
    this.nextAt = this.isShown ? now + REDRAW_MS : Infinity;
    if (this.isShown) this.write(CLEAR_LINE + text());
  }

  /** To be called before anything else is printed. */
  clear(): void {
    if (this.isShown) this.write(CLEAR_LINE);
    this.isShown = false;
  }
}

function isOnTerminal(): boolean {
  const areDevices = [STDOUT, STDERR].every((output) => fstatSync(output).isCharacterDevice());
  return areDevices && process.stdout.isTTY && process.stderr.isTTY && process.env.TERM !== 'dumb';
}
