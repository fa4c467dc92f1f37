import type { ComponentChildren, VNode } from 'preact';
import type { AppView, Session } from '../../server/src/preview/protocol';
import type { Preview } from './use-preview';
import { Select } from './widgets';

export interface PageProps {
  preview: Preview;
  session: Session;
  /** Null if it cannot be read, and undefined until that is known. */
  app: AppView | null | undefined;
}

export function VariantSelect({ preview, session, app }: PageProps): VNode | null {
  if (!app?.variants.length) return null;
  return (
    <Select
      label="Build variant"
      value={session.variant ?? ''}
      options={[
        ['', !session.variant && app.variant ? `Variant: ${app.variant}` : 'Default variant'],
        ...app.variants.map((name) => [name, name] as const),
      ]}
      onPick={(variant) => preview.dispatch({ kind: 'set', change: { variant: variant || null } })}
    />
  );
}

/** The two pages, the app's name, and the page's own tools. */
export function Header({ preview, app, children }: PageProps & { children?: ComponentChildren }): VNode {
  const current = preview.page ?? 'simulator';
  const tab = (page: typeof current, label: string): VNode => (
    <button
      type="button"
      class="tab"
      aria-current={page === current && 'page'}
      onClick={() => preview.dispatch({ kind: 'turn', page })}
    >
      {label}
    </button>
  );
  return (
    <header class="row">
      <nav aria-label="Pages">
        {tab('checkup', 'Check-up')}
        {tab('simulator', 'Simulator')}
      </nav>
      <h1 class="detail clipped" title={app?.facts}>
        {app?.name ?? 'Backstack'}
      </h1>
      {children}
    </header>
  );
}
