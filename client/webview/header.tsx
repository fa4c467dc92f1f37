import type { VNode } from 'preact';
import type { AppView, Session, Trace } from '../../server/src/preview/protocol';
import { host } from './host';
import type { Preview } from './use-preview';
import { whyOf } from './why';
import { Button, Select } from './widgets';

interface Props {
  preview: Preview;
  session: Session;
  app: AppView;
  trace: Trace;
}

/** For a bug report. */
function asText(app: AppView, session: Session, traces: readonly Trace[]): string {
  const describe = ({ label, frames }: Trace): string[] => [
    `${app.name}, ${label}${session.title && `: ${session.title}`}`,
    ...frames.slice(1).flatMap((frame, index) => {
      const { step, stacks, cards } = frame;
      const shown = cards.filter(({ steps }) => steps).map(({ name }) => name);
      return [
        `${index + 1}. ${step}`,
        `   tasks:   ${stacks}`,
        `   recents: ${shown.join(' ') || 'none'}`,
        `   why:     ${whyOf(frame)}`,
      ];
    }),
    '',
  ];
  return traces.flatMap(describe).join('\n');
}

export function Header({ preview: { dispatch, result }, session, app, trace }: Props): VNode {
  const set = (change: Partial<Session>): void => dispatch({ kind: 'set', change });
  const comparisons: [Session['compare'], string][] = [
    [null, 'Compare with…'],
    ...(result?.fixes ?? []).map((fix): [Session['compare'], string] => [{ fix }, `Fix: ${fix}`]),
    ...app.levels.map(({ api, label }): [Session['compare'], string] => [{ api }, `vs ${label}`]),
  ];
  const isEmpty = !session.lines.length;
  const traces = result?.compared ? [trace, result.compared] : [trace];
  return (
    <header>
      <div class="row">
        <h1 class="clipped">
          {app.name} <span class="detail">{app.facts}</span>
        </h1>
        <Button
          look="tool"
          icon="copy"
          label="Copy the stacks as text"
          isOff={isEmpty}
          onPress={() => host.postMessage({ kind: 'copy', text: asText(app, session, traces) })}
        />
        <Button
          look="tool"
          icon="save"
          label="Save as a scenario"
          isOff={isEmpty}
          onPress={() => host.postMessage({ kind: 'save', session })}
        />
        <Button
          look="tool"
          icon="folder-opened"
          label="Open a scenario"
          onPress={() => host.postMessage({ kind: 'open' })}
        />
      </div>
      <div class="row">
        <Select
          label="Android version"
          value={String(trace.api)}
          options={app.levels.map(({ api, label }) => [String(api), label])}
          onPick={(api) => set({ api: Number(api) })}
        />
        <Select
          label="Compare with"
          value={JSON.stringify(result?.compared ? session.compare : null)}
          options={comparisons.map(([compare, label]) => [JSON.stringify(compare), label])}
          onPick={(value) => set({ compare: JSON.parse(value) as Session['compare'] })}
        />
        {app.variants.length > 0 && (
          <Select
            label="Build variant"
            value={session.variant ?? ''}
            options={[
              ['', session.variant ? 'Default variant' : `Variant: ${app.variant ?? 'main'}`],
              ...app.variants.map((name) => [name, name] as const),
            ]}
            onPick={(variant) => set({ variant: variant || null })}
          />
        )}
      </div>
    </header>
  );
}
