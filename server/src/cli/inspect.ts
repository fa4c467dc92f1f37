import { behaviourOf, type Behaviour } from '../behaviour/behaviour';
import { ReaderPool } from '../host/reader-pool';
import type { Watcher } from '../lint/code-index';
import { isIcon, type Activity } from '../manifest/app';
import type { Sourced } from '../gradle';
import { attributesOf, certain, effective } from '../project/effective';
import { placeOfActivity } from '../project/origins';
import type { Part } from '../project/parts';
import type { Project } from '../project/project';
import type { Sdk } from '../sdks/sdk';
import type { Navigation } from '../source/start';
import { InputError, orNull } from '../text/input-error';
import { listOf } from '../text/prose';
import type { Place } from '../text/span';
import { columns, misuse, onlyPath, TEXT_OR_JSON, VARIANT, type Command } from './command';
import { manifestsUnder, openProject } from './inputs';
import { behaviourAsJson, doorRows, screenRows, type Row } from './inspect-behaviour';
import { plain, type Terminal } from './terminal';

/** The one app among some manifests; failing that, the one module. */
function soleApp(terminal: Terminal, files: readonly string[]): string {
  const projects = files.flatMap((file) => orNull(() => terminal.workspace.project(file)) ?? []);
  const mains = projects.filter(({ opened, main, module }) => opened === main && !module.build?.isForTests);
  const withIcon = mains.filter(({ app, module }) => module.build?.kind !== 'library' && app.activities.some(isIcon));
  const candidates = [withIcon, mains].find((some) => some.length)?.map(({ main }) => main.file) ?? files;
  const [only, second] = candidates;
  if (only && !second) return only;
  const paths = candidates.map((file) => terminal.shown(file));
  throw misuse(`There are several apps here. Name one: ${listOf(paths, 'or', 12)}.`);
}

function identityRows({ identity }: Project): [string, Sourced<string | number>][] {
  return (['applicationId', 'namespace', 'minSdk', 'targetSdk'] as const).map((name) => [name, identity[name]]);
}

function realParts({ parts }: Project): Part[] {
  return parts.filter(({ role }) => role !== 'table');
}

function isFromTable({ parts }: Project, sdk: Sdk): boolean {
  return parts.some(({ role, name }) => role === 'table' && name === sdk.name);
}

function asJson(terminal: Terminal, behaviour: Behaviour): object {
  const { project } = behaviour;
  const at = (place: Place | null | undefined): object => ({
    file: place ? terminal.shown(place.file) : null,
    range: place ? terminal.rangeOf(place) : null,
  });
  const origins = (rows: [string, Sourced<unknown>][]): object =>
    Object.fromEntries(rows.map(([name, { value, place, note }]) => [name, { value, note, ...at(place) }]));
  const activityAsJson = (activity: Activity): object => ({
    name: activity.name,
    launchMode: effective(project, activity, 'launchMode').value,
    taskAffinity: certain(effective(project, activity, 'taskAffinity')),
    launcher: isIcon(activity),
    aliasOf: activity.aliasOf?.name ?? null,
    enabled: activity.unknown.includes('enabled') ? null : activity.enabled,
    exported: activity.unknown.includes('exported') ? null : activity.exported,
    window: activity.window,
    ...at(placeOfActivity(project, activity)),
    origins: origins(attributesOf(project, activity)),
  });
  return {
    version: 1,
    ...Object.fromEntries(identityRows(project).map(([name, { value }]) => [name, value])),
    variant: project.module.variant?.name ?? null,
    variants: project.module.variants.map(({ name }) => name),
    manifests: realParts(project).map(({ manifest }) => terminal.shown(manifest.file)),
    generator: project.generator,
    sdks: project.sdks.map(({ sdk, place }) => {
      const { name, purpose, credit } = sdk;
      return { name, purpose, fromTable: isFromTable(project, sdk), credit, ...at(place) };
    }),
    unseen: project.unseen.map(({ kind, message, advice, place }) => ({ kind, message, advice, ...at(place) })),
    origins: origins(identityRows(project)),
    activities: project.app.activities.map(activityAsJson),
    behaviour: behaviourAsJson(behaviour, at),
  };
}

function asText(terminal: Terminal, behaviour: Behaviour): string[] {
  const { project } = behaviour;
  const { module, app, sdks, unseen } = project;
  const section = (title: string, rows: Row[]): string[] =>
    rows.length ? ['', terminal.paint('bold', title), ...columns(rows).map(plain)] : [];
  const table = (rows: [string, Sourced<string | number>][]): string[] =>
    columns(
      rows.map(([name, { value, place, note }]) => {
        const origin = [note === 'set here' ? '' : note, place && terminal.where(place)].filter(Boolean).join(', ');
        return [
          name,
          `${plain(String(value === '' ? '""' : (value ?? 'unknown')))}  ${terminal.paint('dim', `(${origin})`)}`,
        ];
      }),
    );
  const describe = (activity: Activity): string[] => {
    const place = placeOfActivity(project, activity);
    const traits = [
      isIcon(activity) && 'launcher',
      !activity.enabled && 'disabled',
      activity.window !== 'opaque' && `window: ${activity.window}`,
    ];
    const detail = [...traits, place && terminal.where(place)].filter(Boolean).join(', ');
    return [
      '',
      `${terminal.paint('bold', activity.name)}  ${terminal.paint('dim', `(${detail})`)}`,
      ...table(attributesOf(project, activity)),
    ];
  };
  const others = module.variants.map(({ name }) => name);
  return [
    terminal.paint('bold', `Variant: ${module.variant?.name ?? 'none chosen'}`) +
      (others.length ? plain(` (of ${listOf(others, 'and', 8)})`) : ''),
    ...table(identityRows(project)),
    ...section(
      'Manifests, highest priority first',
      realParts(project).map(({ name, manifest }) => [name, terminal.shown(manifest.file)]),
    ),
    ...section(
      'Well-known SDKs',
      sdks.map(({ sdk, place }) => {
        const row = isFromTable(project, sdk) ? '; its screens are from the table' : '';
        return [sdk.name, `${sdk.purpose}, ${terminal.where(place)}${row}`];
      }),
    ),
    ...section(
      'Not seen',
      unseen.map(({ kind, message, advice }) => [kind, `${message} ${advice}`]),
    ),
    ...app.activities.flatMap(describe),
    ...section('Ways in', doorRows(terminal, behaviour)),
    ...section('What screens do, besides plain starts', screenRows(terminal, behaviour)),
  ];
}

async function navigationOf(terminal: Terminal, project: Project): Promise<Navigation | null> {
  const { code, progress } = terminal;
  const watcher: Watcher = {
    isCancelled: () => false,
    progress: (done, total) => progress.show(() => `Reading Kotlin and Java: ${done} of ${total}`),
  };
  const pool = new ReaderPool();
  try {
    await code.read(code.unread(project), watcher, pool);
  } finally {
    pool.stop();
  }
  for (const problem of code.problems.values()) terminal.note(problem);
  code.link(project, () => false);
  return code.navigationOf(project) ?? null;
}

export const inspectCommand: Command = {
  name: 'inspect',
  operands: 'PATH',
  summary: 'Prints the effective app and what it does, with the origin of each fact.',
  options: { ...VARIANT, ...TEXT_OR_JSON, '--no-source': { help: 'Do not read Kotlin and Java' } },
  async run(terminal, call) {
    const file = soleApp(terminal, manifestsUnder(terminal, [onlyPath(this, call)]));
    const project = openProject(terminal, file, call.options.get('--variant') ?? null);
    if (!project) return terminal.exitCode(false);
    const broken = project.parts.flatMap(({ manifest }) =>
      manifest.document.errors.slice(0, 1).map((error) => ({ ...error, file: manifest.file })),
    );
    for (const error of broken)
      terminal.note(new InputError(error.file, error.message, terminal.rangeOf(error).start.line));
    const readsCode = !call.options.has('--no-source') && project.config.source !== false;
    const behaviour = behaviourOf({ project, navigation: readsCode ? await navigationOf(terminal, project) : null });
    if (call.options.get('--format') === 'json') terminal.printJson(asJson(terminal, behaviour));
    else terminal.print(asText(terminal, behaviour));
    return terminal.exitCode(broken.length > 0);
  },
};
