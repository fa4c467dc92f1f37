import type { Action } from '../engine/action';
import { isModelled, MODELLED_FLAGS } from '../engine/flags';
import type { Outcome } from '../engine/step';
import { NEWEST_API, releaseOf } from '../engine/versions';
import { namesIn } from '../lint/witness-text';
import { simpleName } from '../manifest/app';
import { sceneOf } from '../rules/support/calls';
import { stepOf } from '../rules/support/routes';
import type { Context } from '../rules/support/rule';
import { instancesOf, start } from '../rules/support/script';
import { play } from '../rules/support/witness';
import { describe, observedTasks } from '../scenario/check';
import type { FlagUse, Start } from '../source/start';
import { touches } from '../text/span';
import { code, literal, type Hover } from './markdown';

const MOST_STARTS = 2;

function whatItDoes(context: Context, call: Start, use: FlagUse): string[] {
  const scene = sceneOf(context, call);
  if (!scene) return [];
  const { target, caller, route } = scene;
  const { project } = context;
  const name = code(simpleName(target));
  const without = { ...call, flags: call.flags?.filter((other) => other !== use) ?? null };
  const end = (steps: Action[]): Outcome | undefined =>
    play(project.app, NEWEST_API, [...route.steps, ...steps])?.at(-1);
  const tasks = (outcome: Outcome | undefined): string =>
    outcome ? code(describe(observedTasks(outcome.device), namesIn(project)).replace(/ home$/, '')) : 'a crash';
  const line = (label: string, before: Action[]): string => {
    const [given, removed] = [call, without].map((made) => tasks(end([...before, stepOf(made, target)])));
    return `- ${label}: ${tasks(end(before))} → ${given ?? ''}; ${given === removed ? 'the same' : (removed ?? '')} without this flag.`;
  };
  const here = end([]);
  const isOpen = !!here && instancesOf(here, target).length > 0;
  const why = end([stepOf(call, target)])?.reasons.map(({ text }) => literal(text)) ?? [];
  return [
    `**This start of ${name}** (${target.launchMode}, Android ${releaseOf(NEWEST_API)}): ${why.join(' ')}`,
    [line('From here', []), ...(isOpen ? [] : [line('If it is open already', [start(target), start(caller)])])].join(
      '\n',
    ),
  ];
}

/** For a `FLAG_ACTIVITY_*` constant that a start is known to use. */
export function flagHover(context: Context, file: string, offset: number): Hover | undefined {
  const uses = (context.navigation?.starts ?? []).flatMap((call) =>
    (call.flags ?? [])
      .filter(({ place }) => place.file === file && touches(place, offset))
      .map((use) => ({ call, use })),
  );
  const { flag, place } = uses[0]?.use ?? {};
  if (!flag || !place) return undefined;
  const effects = new Map(
    uses.slice(0, MOST_STARTS).map(({ call, use }) => [call.target, whatItDoes(context, call, use)]),
  );
  const general = isModelled(flag) ? MODELLED_FLAGS[flag] : 'It has no effect on tasks that the simulator models.';
  return {
    start: place.start,
    end: place.end,
    blocks: [...[...effects.values()].flat(), `**${literal(flag)}:** ${general}`],
  };
}
