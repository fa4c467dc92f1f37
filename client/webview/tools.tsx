import type { VNode } from 'preact';
import type { AppView, Session, Trace, TraceResult } from '../../server/src/preview/protocol';
import { VariantSelect, type PageProps } from './header';
import { host } from './host';
import { whyOf } from './why';
import { Button, Select } from './widgets';

export interface SimulatorProps extends PageProps {
  app: AppView;
  result: TraceResult;
  trace: Trace;
}

/** For a bug report. */
function asText({ app, session, result: { compared, story }, trace }: SimulatorProps): string {
  const told = (['expected', 'happened', 'why'] as const).flatMap((part) =>
    story?.[part] ? `${part}: ${story[part]}` : [],
  );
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
  return [...told, ...describe(trace), ...(compared ? describe(compared) : [])].join('\n');
}

export function FileTools(props: SimulatorProps): VNode {
  const { session } = props;
  const isEmpty = !session.lines.length;
  return (
    <>
      <Button
        look="tool"
        icon="copy"
        label="Copy the stacks as text"
        isOff={isEmpty}
        onPress={() => host.postMessage({ kind: 'copy', text: asText(props) })}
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
    </>
  );
}

/** The phone to run on, and what to set beside it. */
export function Settings(props: SimulatorProps): VNode {
  const { preview, session, app, result, trace } = props;
  const set = (change: Partial<Session>): void => preview.dispatch({ kind: 'set', change });
  const fix = result.fixViews.find(({ isCompared }) => isCompared);
  const comparisons: [Session['compare'], string][] = [
    [null, result.compared ? 'No comparison' : 'Compare with…'],
    ...result.fixes.map((title): [Session['compare'], string] => [{ fix: title }, `Fix: ${title}`]),
    ...app.levels.map(({ api, label }): [Session['compare'], string] => [{ api }, `vs ${label}`]),
  ];
  return (
    <div class="row settings">
      <Select
        label="Android version"
        value={String(trace.api)}
        options={app.levels.map(({ api, label }) => [String(api), label])}
        onPick={(api) => set({ api: Number(api) })}
      />
      <Select
        label="Compare with"
        value={JSON.stringify(fix ? { fix: fix.title } : result.compared && session.compare)}
        options={comparisons.map(([compare, label]) => [JSON.stringify(compare), label])}
        onPick={(value) => set({ compare: JSON.parse(value) as Session['compare'] })}
      />
      <VariantSelect {...props} />
    </div>
  );
}
