import type { VNode } from 'preact';
import type { CheckView, FindingView, ProspectView, Session, UnseenView } from '../../../server/src/preview/protocol';
import { reveal } from '../host';
import { SourceLink } from '../source-link';
import { VerdictIcon, VERDICTS } from '../verdict';
import { Folded, Icon } from '../widgets';

const FIRST_FINDINGS = 5;

export type OnReplay = (session: Session) => void;

export function CheckRow({ check, lead, onReplay }: { check: CheckView; lead?: string; onReplay: OnReplay }): VNode {
  const { question, verdict, answer, session } = check;
  const content = (
    <>
      <VerdictIcon verdict={verdict} />
      <span class="words">
        <span>{question}</span> <span class="detail">{lead ? `${lead} · ${answer}` : answer}</span>
      </span>
      <span class="detail result" aria-hidden="true">
        {VERDICTS[verdict].word} {session && <Icon name="play" />}
      </span>
    </>
  );
  return (
    <li class="check-row">
      {session ? (
        <button type="button" class="choice" title="Replay this journey" onClick={() => onReplay(session)}>
          {content}
        </button>
      ) : (
        <div class="choice">{content}</div>
      )}
    </li>
  );
}

export function Outlook({ outlook, onReplay }: { outlook: ProspectView[]; onReplay: OnReplay }): VNode | null {
  if (!outlook.length) return null;
  return (
    <section class="outlook" aria-labelledby="outlook-title">
      <h2 id="outlook-title">If you add</h2>
      <ul>
        {outlook.map(({ addition, answer, isSafe, session }) => (
          <li key={addition} class="check-row">
            <button type="button" class="choice" title="Try it on the simulator" onClick={() => onReplay(session)}>
              <Icon name={isSafe ? 'check' : 'lightbulb'} />
              <span class="words">
                <span>{addition}</span> <span class="detail">{answer}</span>
              </span>
              <span class="detail result" aria-hidden="true">
                try it <Icon name="play" />
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Findings(props: { title: string; findings: FindingView[]; onReplay: OnReplay }): VNode | null {
  const items = props.findings.map(({ severity, title, link, session }, index) => (
    <li key={index}>
      <button
        type="button"
        class={`choice ${severity}`}
        aria-label={`${session ? 'Replay' : 'Show'}: ${title} (${severity})`}
        onClick={() => (session ? props.onReplay(session) : reveal(link.location))}
      >
        <Icon name={severity === 'hint' ? 'info' : severity} />{' '}
        <span>
          {title}{' '}
          {session && (
            <span class="result">
              <Icon name="play" />
            </span>
          )}
        </span>
      </button>
      <SourceLink link={link} />
    </li>
  ));
  return items.length ? (
    <section class="findings" aria-label={props.title}>
      <h2>{props.title}</h2>
      <Folded items={items} most={FIRST_FINDINGS} list="moves" />
    </section>
  ) : null;
}

/** Advice sets its commands in backticks. */
function withCode(text: string): (VNode | string)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}

export function Unseen({ unseen, isOpen }: { unseen: UnseenView[]; isOpen: boolean }): VNode | null {
  if (!unseen.length) return null;
  return (
    <details open={isOpen}>
      <summary>Out of view ({unseen.length})</summary>
      <ul class="notes">
        {unseen.map(({ message, advice, link }, index) => (
          <li key={index}>
            {message} <span class="detail">{withCode(advice)}</span> <SourceLink link={link} />
          </li>
        ))}
      </ul>
    </details>
  );
}
