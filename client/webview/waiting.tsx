import type { VNode } from 'preact';
import { Notice } from './widgets';

const OFFLINE = 'The server is not answering. Your steps are kept. Try the command Backstack: Restart Server.';

export function Waiting({ what }: { what: string }): VNode {
  return <p class="detail waiting">{what}…</p>;
}

/** Says that what is on show is out of date. It appears only if the answer is slow. */
export function Progress({ isOn }: { isOn: boolean }): VNode | null {
  return isOn ? <div class="progress" role="progressbar" aria-label="Checking the app again" /> : null;
}

export function Problems({ isOffline, problems = [] }: { isOffline: boolean; problems?: string[] }): VNode {
  return (
    <div role="alert">
      {[...(isOffline ? [OFFLINE] : []), ...problems].map((problem) => (
        <Notice key={problem} icon="warning">
          {problem}
        </Notice>
      ))}
    </div>
  );
}
