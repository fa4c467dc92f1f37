import { readCapture } from '../device/capture';
import { describeImport, importCapture, projectIn, TITLE } from '../device/import';
import { scriptFor } from '../device/script';
import { NEWEST_API } from '../engine/versions';
import { namesIn } from '../lint/witness-text';
import { newSession, type Requests } from '../preview/protocol';
import { mapRefs } from '../scenario/model';
import { Names } from '../scenario/names';
import { parseStatement } from '../scenario/parse';
import { InputError } from '../text/input-error';
import { dirname } from '../text/paths';
import type { Model } from './model';

type Import = Requests['backstack/deviceImport'];
type Script = Requests['backstack/deviceScript'];

export async function importFromDevice(model: Model, { text, folder, showsAll }: Import[0]): Promise<Import[1]> {
  const capture = readCapture(null, text);
  const project = projectIn(
    capture,
    model.projects().filter(({ opened, main }) => opened === main),
  );
  const unlinted = project && { context: { project, navigation: null }, findings: [] };
  const linted = project && capture.log.length ? await model.explored(project) : unlinted;
  const imported = importCapture(capture, linted, { showsAll });
  const { explained, leftOut } = imported;
  const home = folder ? model.fileOf(folder) : dirname(project?.opened.file ?? '');
  const [match] = explained?.matches ?? [];
  return {
    text: `${describeImport(imported, home).join('\n')}\n`,
    hasMore: leftOut.tasks + leftOut.starts > 0,
    session: explained && {
      ...newSession(model.uriOf(explained.project.opened.file)),
      variant: explained.project.module.variant?.name ?? null,
      api: explained.replay.api,
      title: TITLE,
      lines: explained.replay.steps.map(({ action }) => namesIn(explained.project).print(action)),
      finding: match ? { rule: match.finding.rule, activity: match.finding.activity?.name ?? null } : null,
    },
  };
}

export function scriptForDevice(model: Model, { session, shell }: Script[0]): Script[1] {
  const { manifests, variant, api, title, lines } = session;
  const [app, ...others] = manifests.map((uri, index) => model.project(model.fileOf(uri), index ? null : variant).app);
  if (!app) throw new InputError(null, 'No app is installed.');
  const names = new Names([app, ...others]);
  const statements = lines.map((line) => mapRefs(parseStatement(line), names.find));
  return `${scriptFor(names, statements, { title, shell, api: api ?? NEWEST_API }).join('\n')}\n`;
}
