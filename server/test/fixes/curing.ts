import { candidateOf } from '../../src/fixes/cure';
import { changedApp, soundEdits } from '../../src/lint/trial';
import { lintFiles } from '../support/app';

/** Builds remedies by the simple names of an app's activities. */
export function remediesIn({ project, navigation }) {
  const isNamed = (name, full) => full?.endsWith(`.${name}`);
  const named = (name) => project.app.activities.find((one) => isNamed(name, one.name));
  const startOf = (name) => navigation.starts.find(({ target, aim }) => isNamed(name, target) || aim === name);
  return {
    set: (name, attribute, value) => ({ kind: 'attribute', activity: named(name), name: attribute, value }),
    flags: (name, add, remove = []) => ({ kind: 'flags', call: startOf(name), add, remove }),
    parentStack: (name) => ({ kind: 'parent-stack', call: startOf(name) }),
    of: (kind, name) => ({ kind, activity: named(name) }),
  };
}

/** Writes some remedies into an app. Null if they cannot be written; `changed` holds the edited files' new texts. */
export async function cure(contents, choose, options) {
  const linted = await lintFiles(contents, options);
  const { context, workspace } = linted;
  const candidate = candidateOf(context, [choose(remediesIn(context))].flat());
  const edits = candidate && soundEdits(workspace, context.project, candidate.edits);
  if (!edits) return null;
  const after = await changedApp(linted, context, edits);
  const changed = Object.fromEntries(edits.map(({ file }) => [file, after.textOf(file)]));
  return { ...candidate, prices: candidate.prices.map(({ text }) => text), edits, changed, after };
}
