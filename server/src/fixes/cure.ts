import type { Remedy } from '../behaviour/remedy';
import { classOf, isIcon, simpleName, type Activity } from '../manifest/app';
import type { Start } from '../source/start';
import type { Candidate, Subject } from './candidate';
import { changeFlags } from './code/flags';
import { cleansUp } from './code/on-create';
import { buildParentStack } from './code/parent-stack';
import { historyGuard, taskRootGuard } from './code/snippets';
import { Draft } from './draft';
import { addLauncher } from './launcher';
import { titleOf } from './titles';

function guardTaskRoot(draft: Draft, activity: Activity): boolean {
  const [code, screen] = [draft.codeOf(activity), draft.subject.navigation?.screen(activity.name)];
  if (!code || !screen) return false;
  draft.prologueOf(activity).after.push(...taskRootGuard(code));
  if (cleansUp(code, screen)) {
    draft.prices.push({ text: 'its onDestroy must then cope with an onCreate that returned early' });
  }
  return true;
}

/** Whether the icon opens it, directly or through a launcher that adds nothing. */
function opensWithNothing({ project, navigation }: Subject, activity: Activity): boolean {
  const isBare = ({ target, extras, hasData, passesOn, guard }: Start): boolean =>
    target === activity.name && (passesOn || !(extras.length || hasData)) && !guard.needsPayload;
  const launchers = project.app.activities.filter(isIcon).map(classOf);
  return launchers.some((one) => one === activity || navigation?.startsFrom(one.name).some(isBare));
}

function ignoreHistory(draft: Draft, activity: Activity): boolean {
  const code = draft.codeOf(activity);
  if (!code) return false;
  // Before super.onCreate, where frameworks and base classes read the intent.
  draft.prologueOf(activity).before.push(...historyGuard(code));
  if (!opensWithNothing(draft.subject, activity)) {
    draft.prices.push({ text: `${simpleName(activity)} must then cope with an intent that carries nothing` });
  }
  return true;
}

function write(draft: Draft, remedy: Remedy): boolean {
  switch (remedy.kind) {
    case 'attribute':
      draft.set(remedy.activity, remedy.name, remedy.value);
      return true;
    case 'flags':
      return changeFlags(draft, remedy.call, remedy.add, remedy.remove);
    case 'parent-stack':
      return buildParentStack(draft, remedy.call);
    case 'guard-task-root':
      return guardTaskRoot(draft, classOf(remedy.activity));
    case 'ignore-history':
      return ignoreHistory(draft, classOf(remedy.activity));
    case 'launcher-activity':
      return addLauncher(draft, classOf(remedy.activity));
    case 'read-new-intent':
      return false;
  }
}

/** Some changes as edits. Undefined unless all of them can be written. */
export function candidateOf(subject: Subject, remedies: readonly Remedy[]): Candidate | undefined {
  const draft = new Draft(subject);
  const edits = remedies.every((remedy) => write(draft, remedy)) ? draft.finish() : null;
  if (!edits?.length) return undefined;
  return { title: titleOf(subject.project, remedies), edits, kind: 'cure', prices: draft.prices };
}
