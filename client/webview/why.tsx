import type { VNode } from 'preact';
import type { Frame } from '../../server/src/preview/protocol';
import { Button, Icon, Notice } from './widgets';

export function whyOf({ problem, reasons }: Frame): string {
  return problem ?? reasons.map(({ text }) => text).join(' ');
}

export function Reasons({ frame, onChoose }: { frame: Frame; onChoose?: (lines: string[]) => void }): VNode {
  return (
    <>
      {frame.problem && (
        <Notice icon={frame.choices.length ? 'info' : 'warning'}>
          {frame.problem}
          {onChoose && (
            <div class="row">
              {frame.choices.map(({ label, lines }) => (
                <Button key={label} label={label} onPress={() => onChoose(lines)} />
              ))}
            </div>
          )}
        </Notice>
      )}
      {frame.reasons.length > 0 && (
        <p class="reasons">
          {frame.reasons.map(({ text, method }, index) => (
            <span key={index} title={method}>
              {text}{' '}
            </span>
          ))}
        </p>
      )}
    </>
  );
}

export function Callbacks({ frame: { calls } }: { frame: Frame }): VNode | null {
  if (!calls.length) return null;
  const ownerOf = (call: string | undefined): string | undefined => call?.slice(0, call.lastIndexOf('.') + 1);
  return (
    <ol class="calls" aria-label="Callbacks, in order">
      {calls.map((call, index) => {
        const owner = ownerOf(call) ?? '';
        return (
          <li key={index}>
            {owner !== ownerOf(calls[index - 1]) && <b>{owner}</b>}
            {call.slice(owner.length)}
          </li>
        );
      })}
    </ol>
  );
}

export function Checks({ frame }: { frame: Frame }): VNode {
  return (
    <>
      {frame.checks.map(({ line, holds, actual }, index) => (
        <p key={index} class={holds ? 'check holds' : 'check fails'}>
          <Icon name={holds ? 'check' : 'close'} /> <code>{line}</code>{' '}
          {holds ? <span class="unseen-text">holds</span> : <span>no longer holds: {actual}</span>}
        </p>
      ))}
    </>
  );
}
