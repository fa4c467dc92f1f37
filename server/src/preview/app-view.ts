import type { Action } from '../engine/action';
import { entriesOf, isViewOrSend } from '../engine/entries';
import { MODELLED_FLAGS } from '../engine/flags';
import { CUSTOM_TAB, OTHER } from '../engine/stand-ins';
import { ALL_LEVELS, levelLabel } from '../engine/versions';
import { classOf, DEFAULT, isIcon, simpleName, type Activity } from '../manifest/app';
import { activityNamed, labelOf, placeOfActivity, siteOf } from '../project/origins';
import type { Project } from '../project/project';
import { actionOf, callersOf } from '../explore/calls';
import { SWITCH_APP } from '../explore/script';
import type { Context } from '../rules/rule';
import type { Names } from '../scenario/names';
import type { Start } from '../source/start';
import { uniqueBy } from '../text/collections';
import { orNull } from '../text/input-error';
import { basename } from '../text/paths';
import type { Analysis } from './analysis';
import { affinityLabel, modeLabel } from './frames';
import { nameOfApp, namesOf, projectsOf } from './installed';
import type { ActivityView, AppView, EdgeView, Offer, Session } from './protocol';
import { witnessSessions } from './sessions';

const MOST_WITNESSES = 60;

function activityView(analysis: Analysis, project: Project, activity: Activity, names: Names): ActivityView {
  const place = placeOfActivity(project, activity);
  const part = siteOf(project, activity)?.part;
  return {
    name: names.nameOf(activity),
    className: activity.name,
    label: labelOf(project, activity),
    launchMode: modeLabel(activity),
    affinity: activity.unknown.includes('taskAffinity') ? 'unknown affinity' : affinityLabel(activity.taskAffinity),
    library: part && part.role !== 'main' && part.role !== 'overlay' ? part.name : null,
    location: place ? analysis.locate(place) : null,
    steps: {
      start: names.print({ kind: 'start', target: activity, options: {} }),
      notification: names.print({ kind: 'notification', target: activity, options: {} }),
    },
  };
}

/** The links and shares that the app's filters accept, and what else can come from outside. */
function outsideOffers({ app }: Project, names: Names): Offer[] {
  const offer = (label: string, ...steps: Action[]): Offer => ({
    label,
    lines: steps.map((step) => names.print(step)),
  });
  const filters = app.activities.filter(({ enabled, exported }) => enabled && exported).flatMap((one) => one.filters);
  const entries = filters
    .filter(({ categories }) => categories.includes(DEFAULT))
    .flatMap(entriesOf)
    .flatMap((entry) => {
      if (entry.kind === 'start') {
        const { action = '', data, type = '' } = entry.options;
        return isViewOrSend(entry) ? [offer(`${simpleName({ name: action })} ${data ?? type}`, SWITCH_APP, entry)] : [];
      }
      if (entry.kind === 'share') return [offer(`Share ${entry.subject}`, entry)];
      const fromBrowser: Action = { ...entry, options: { ...entry.options, flags: ['NEW_TASK'] } };
      return [offer(`Link ${entry.subject}`, entry), offer(`Browser link ${entry.subject}`, fromBrowser)];
    });
  const icon = app.activities.find(isIcon);
  return [
    ...(icon ? [offer('Notification', { kind: 'notification', target: classOf(icon), options: {} })] : []),
    offer('Custom Tab', { kind: 'start', target: CUSTOM_TAB, options: {} }),
    offer('Another app', { kind: 'icon', target: OTHER }),
    ...uniqueBy(entries, ({ lines }) => lines.join()),
  ];
}

function edgeViews(analysis: Analysis, context: Context, names: Names): EdgeView[] | null {
  const { project, navigation } = context;
  if (!navigation) return null;
  const edge = (call: Start, caller: Activity | undefined): EdgeView[] => {
    const target = call.target === null ? undefined : activityNamed(project, call.target);
    if (!target) return [];
    const finish: Action[] = call.finish?.isAlways === true && caller ? [{ kind: 'finish', target: caller }] : [];
    const notes = [
      ...(call.flags?.map(({ flag }) => flag) ?? ['flags unknown']),
      ...(call.via === 'start' ? [] : [call.via === 'for-result' ? 'for result' : 'pending intent']),
      ...(call.finish?.isAlways === true ? ['then finishes'] : []),
    ];
    return [
      {
        from: caller
          ? names.nameOf(caller)
          : call.caller
            ? simpleName({ name: call.caller })
            : basename(call.place.file),
        fromKind: caller ? 'activity' : call.callerKind === 'activity' ? 'base class' : call.callerKind,
        to: names.nameOf(classOf(target)),
        detail: notes.join(', '),
        lines: [actionOf(call, target), ...finish].map((action) => names.print(action)),
        location: analysis.locate(call.place),
      },
    ];
  };
  return [
    ...project.app.activities.flatMap((one) => navigation.startsFrom(one.name).flatMap((call) => edge(call, one))),
    ...navigation.starts.flatMap((call) => (callersOf(context, call).length ? [] : edge(call, undefined))),
  ];
}

export async function appViewOf(analysis: Analysis, session: Session): Promise<AppView | null> {
  const installed = orNull(() => projectsOf(analysis, session));
  if (!installed) return null;
  const [asked, ...others] = installed;
  const { context, findings } = await analysis.explored(asked);
  const { project } = context;
  const { app, module } = project;
  const projects = [project, ...others];
  const names = namesOf([project, ...others]);
  const icons = projects.flatMap((one) => one.app.activities.filter(isIcon));
  return {
    name: nameOfApp(project),
    facts: (['minSdk', 'targetSdk'] as const).flatMap((name) => (app[name] ? `${name} ${app[name]}` : [])).join(', '),
    variant: module.variant?.name ?? null,
    variants: module.variants.map(({ name }) => name),
    levels: ALL_LEVELS.map((api) => ({ api, label: levelLabel(api) })).reverse(),
    flags: Object.entries(MODELLED_FLAGS).map(([name, help]) => ({ name, help })),
    icons: icons.map((target, index) => ({
      label: icons.length > 1 ? `Icon of ${names.nameOf(target)}` : 'Icon',
      lines: [
        names.print(index === 0 && app.activities.includes(target) ? { kind: 'icon' } : { kind: 'icon', target }),
      ],
    })),
    outside: outsideOffers(project, names),
    activities: projects.flatMap((one) =>
      one.app.activities
        .filter(({ enabled }) => enabled)
        .map((activity) => activityView(analysis, one, activity, names)),
    ),
    edges: edgeViews(analysis, context, names),
    witnesses: findings.slice(0, MOST_WITNESSES).flatMap((finding) =>
      witnessSessions(analysis, context, finding).map((one) => ({
        severity: finding.severity,
        session: { ...one, variant: session.variant },
      })),
    ),
  };
}
