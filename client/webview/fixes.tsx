import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { FixView } from '../../server/src/preview/protocol';
import { host } from './host';
import type { SimulatorProps } from './tools';
import { Button } from './widgets';

/** One that touches several files shows its diff at the first press, and is made at the second. */
function Fix({ preview, session, fix }: SimulatorProps & { fix: FixView }): VNode {
  const { title, action, price, files, isCompared } = fix;
  const [isShown, setShown] = useState(false);
  const compare = { fix: title };
  const pick = (): void => preview.dispatch({ kind: 'set', change: { compare } });
  const showsDiff = files > 1 && !(isShown && isCompared);
  const label = files === 1 ? 'Apply' : showsDiff ? 'Apply…' : `Apply to ${files} files`;
  const row = useRef<HTMLLIElement>(null);
  // The diff takes the focus as it opens, and the panel gets it back without its place.
  useEffect(() => {
    const refocus = (): void => row.current?.querySelector('button')?.focus();
    if (isShown) window.addEventListener('focus', refocus, { once: true });
    return () => window.removeEventListener('focus', refocus);
  }, [isShown]);
  const press = (): void => {
    if (showsDiff) pick();
    setShown(showsDiff);
    host.postMessage({ kind: showsDiff ? 'diff' : 'apply', session: { ...session, compare } });
  };
  return (
    <li class="fix" ref={row}>
      <label>
        <input type="radio" name="fix" checked={isCompared} onChange={pick} />
        <span>
          {action}
          {price && <span class="price">, but {price}</span>}
        </span>
      </label>
      <Button
        look={isCompared ? 'primary' : 'plain'}
        label={label}
        name={`${label}: ${title}`}
        hint={showsDiff ? `Shows the changes to ${files} files first` : undefined}
        onPress={press}
      />
    </li>
  );
}

/** Picking a fix sets it beside the app as it is. Only Apply edits anything. */
export function Fixes(props: SimulatorProps): VNode | null {
  const { fixViews, advice } = props.result;
  if (!fixViews.length && !advice.length) return null;
  return (
    <div class="fixes" role="group" aria-label="Fixes">
      <span class="caption">{fixViews.length + advice.length > 1 ? 'Fixes' : 'Fix'}</span>
      <ul>
        {fixViews.map((fix) => (
          <Fix key={fix.title} {...props} fix={fix} />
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
