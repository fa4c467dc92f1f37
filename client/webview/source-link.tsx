import type { VNode } from 'preact';
import type { EvidenceView, Link } from '../../server/src/preview/protocol';
import { reveal } from './host';

export function SourceLink({ link, hint }: { link: Link | null; hint?: string }): VNode | null {
  return (
    link && (
      <button type="button" class="link" title={hint ?? 'Show this line'} onClick={() => reveal(link.location)}>
        {link.label}
      </button>
    )
  );
}

/** The line that shows a step, or the word that none does. */
export function Evidence({ evidence }: { evidence: EvidenceView | null | undefined }): VNode | null {
  if (!evidence) return null;
  const { kind, says, link } = evidence;
  return (
    <span class="evidence">
      {(kind === 'assumed' || kind === 'table') && (
        <span class={`tag ${kind}`} title={says}>
          {kind === 'table' ? 'library' : kind}
        </span>
      )}{' '}
      <SourceLink link={link} hint={says} />
    </span>
  );
}
