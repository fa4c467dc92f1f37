import type { VNode } from 'preact';
import { Notice } from './widgets';

const OFFLINE = 'The server is not answering. Your steps are kept. Try the command Backstack: Restart Server.';

export function Waiting({ what }: { what: string }): VNode {
  return <p class="detail waiting">{what}…</p>;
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
