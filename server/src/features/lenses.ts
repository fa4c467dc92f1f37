import type { Finding } from '../lint/finding';
import type { Linted } from '../lint/lint';
import type { Analysis } from '../preview/analysis';
import type { Session } from '../preview/protocol';
import { activitySession, witnessSessions } from '../preview/sessions';
import { activityAt } from '../project/origins';
import type { Span } from '../text/span';
import { tagAt } from '../xml/tree';

export interface Lens {
  span: Span;
  title: string;
  session: Session;
}

/** "Preview" on each activity, and "Show me" for each finding on it. `findings` are those in the opened manifest. */
export function manifestLenses(analysis: Analysis, { context }: Linted, findings: readonly Finding[]): Lens[] {
  const { project } = context;
  const previews = project.opened.activities.flatMap((element): Lens[] => {
    const activity = activityAt(project, element);
    return activity
      ? [{ span: element.nameSpan, title: 'Preview', session: activitySession(analysis, context, activity) }]
      : [];
  });
  const replays = findings.flatMap((finding): Lens[] => {
    const [session] = witnessSessions(analysis, context, finding);
    const span = tagAt(project.opened.document, finding.place.start + 1)?.element.nameSpan ?? finding.place;
    return session ? [{ span, title: `Show me: ${session.title}`, session }] : [];
  });
  return [...previews, ...replays];
}
