import { ALL_LEVELS, NEWEST_API } from '../engine/versions';
import { namesIn } from '../lint/witness-text';
import { isIcon } from '../manifest/app';
import type { Project } from '../project/project';
import { Names } from '../scenario/names';
import { basename, dirname } from '../text/paths';
import type { Analysis } from './analysis';
import type { Session } from './protocol';

/** A session's apps. The first is the one under test. */
export type Projects = [Project, ...Project[]];

const USUAL_FOLDERS = ['android', 'app', 'src', 'main'];

export function levelOf(api: number | null): number {
  return api !== null && ALL_LEVELS.includes(api) ? api : NEWEST_API;
}

/** Throws an InputError. */
export function projectsOf(analysis: Analysis, { manifests: [first = '', ...others], variant }: Session): Projects {
  return [
    analysis.project(analysis.fileOf(first), variant),
    ...others.map((uri) => analysis.project(analysis.fileOf(uri))),
  ];
}

export function namesOf([first, ...others]: Projects): Names {
  return others.length ? new Names([first.app, ...others.map(({ app }) => app)]) : namesIn(first);
}

export function problemsOf(analysis: Analysis, { parts, problems }: Project): string[] {
  const broken = parts.flatMap(({ manifest: { file, document } }) =>
    document.errors.slice(0, 1).map(({ message, ...span }) => {
      const line = analysis.locate({ file, ...span }).range.start.line + 1;
      return `${basename(file)} is broken at line ${line}: ${message} Your steps are kept, and run on what can be read.`;
    }),
  );
  return [...broken, ...problems.map(({ file, message }) => `${basename(file ?? '')}: ${message}`)];
}

/** An app with no id goes by its folder. */
export function nameOfApp({ identity, main }: Project): string {
  const folders = dirname(main.file).split('/');
  return (
    identity.applicationId.value ?? folders.findLast((name) => name && !USUAL_FOLDERS.includes(name)) ?? 'This app'
  );
}

/** Those that a user can install, each once and the ones with an icon first. Failing that, the libraries. */
export function appsAmong(projects: readonly Project[]): Project[] {
  const mains = projects.filter(({ opened, main }) => opened === main);
  const withIcon = mains.filter(({ app, module }) => module.build?.kind !== 'library' && app.activities.some(isIcon));
  const others = mains.filter((one) => one.module.build?.kind === 'application' && !withIcon.includes(one));
  return withIcon.length + others.length ? [...withIcon, ...others] : mains;
}
