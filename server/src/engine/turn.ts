import { simpleName, type Activity } from '../manifest/app';
import type { Device, Instance, Task } from './device';

// prettier-ignore
export const CALLBACKS = [
  'onCreate', 'onStart', 'onRestart', 'onResume', 'onPause', 'onStop', 'onDestroy', 'onNewIntent', 'onActivityResult',
  'onSaveInstanceState', 'onRestoreInstanceState', 'onConfigurationChanged', 'onUserLeaveHint', 'onAttachedToWindow',
  'onDetachedFromWindow',
] as const;
export type Callback = (typeof CALLBACKS)[number];

export interface Call {
  /** Null for the Application. */
  activity: Activity | null;
  instance: number | null;
  callback: Callback;
}

export interface Reason {
  text: string;
  /** The platform method that makes this decision. */
  method: string;
}

export type Change = 'created' | 'reused' | 'moved' | 'destroyed';

export const EXCEPTIONS = ['ActivityNotFoundException', 'SecurityException', 'AndroidRuntimeException'] as const;

/** Why a step changed nothing. */
export type Refusal =
  | { kind: 'throws'; exception: (typeof EXCEPTIONS)[number]; reason: Reason }
  | { kind: 'choice'; candidates: Activity[]; reason: Reason }
  | { kind: 'impossible'; reason: Reason };

export class Refused {
  constructor(readonly refusal: Refusal) {}
}

export function refuse(refusal: Refusal): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `step` catches it, and a stack trace costs more than a step
  throw new Refused(refusal);
}

export function throwIn(exception: (typeof EXCEPTIONS)[number], method: string, text: string): never {
  refuse({ kind: 'throws', exception, reason: { text, method } });
}

/** For what no user could do, such as opening a card that is not there. */
export function impossible(text: string): never {
  refuse({ kind: 'impossible', reason: { text, method: '' } });
}

/** One step in progress: the device that it changes, and the record of what happened. */
export class Turn {
  readonly calls: Call[] = [];
  readonly reasons: Reason[] = [];
  readonly changes = new Map<number, Change>();
  /** Out of their tasks, and waiting for their last callbacks. */
  finishing: Instance[] = [];
  /** Tasks whose identity has changed, so that their card counts as new. */
  readonly renamed = new Set<Task>();
  userLeaving = false;

  constructor(readonly device: Device) {}

  because(method: string, text: string): void {
    this.reasons.push({ text, method });
  }

  call(instance: Instance, ...callbacks: Callback[]): void {
    for (const callback of callbacks) this.calls.push({ activity: instance.activity, instance: instance.id, callback });
  }

  mark(instance: Instance, change: Change): void {
    if (change === 'destroyed' || !this.changes.has(instance.id)) this.changes.set(instance.id, change);
  }
}

export function nameOf({ activity }: Instance): string {
  return simpleName(activity);
}
