import type { VNode } from 'preact';
import { host } from './host';
import type { SimulatorProps } from './tools';
import { Button } from './widgets';

/** Picking a fix sets it beside the app as it is. Only Apply edits anything. */
export function Fixes({ preview, session, result: { fixViews, advice } }: SimulatorProps): VNode | null {
  if (!fixViews.length && !advice.length) return null;
  return (
    <div class="fixes" role="group" aria-label="Fixes">
      <span class="caption">{fixViews.length + advice.length > 1 ? 'Fixes' : 'Fix'}</span>
      <ul>
        {fixViews.map(({ title, action, price, isCompared }) => (
          <li key={title} class="fix">
            <label>
              <input
                type="radio"
                name="fix"
                checked={isCompared}
                onChange={() => preview.dispatch({ kind: 'set', change: { compare: { fix: title } } })}
              />
              <span>
                {action}
                {price && <span class="price">, but {price}</span>}
              </span>
            </label>
            <Button
              look={isCompared ? 'primary' : 'plain'}
              label="Apply"
              name={`Apply: ${title}`}
              onPress={() => host.postMessage({ kind: 'apply', session: { ...session, compare: { fix: title } } })}
            />
          </li>
        ))}
        {advice.map(({ title, snippet }) => (
          <li key={title}>
            <details open={!fixViews.length && advice.length === 1}>
              <summary>By hand: {title}</summary>
              <div class="snippet">
                <pre tabIndex={0}>{snippet}</pre>
                <Button
                  look="tool"
                  icon="copy"
                  label="Copy the code"
                  onPress={() => host.postMessage({ kind: 'copy', text: snippet })}
                />
              </div>
            </details>
          </li>
        ))}
      </ul>
    </div>
  );
}
