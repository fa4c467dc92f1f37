import type { Action } from '../engine/action';
import { flagNamed, isModelled, MODELLED_FLAGS, type Flag } from '../engine/flags';
import type { Outcome } from '../engine/step';
import { NEWEST_API, releaseOf } from '../engine/versions';
import { namesIn } from '../lint/witness-text';
import { simpleName } from '../manifest/app';
import { actionOf, settingOf, withoutFlag } from '../explore/calls';
import type { Context } from '../rules/rule';
import { instancesOf, start } from '../explore/script';
import { play } from '../explore/witness';
import { describe, observedTasks } from '../scenario/check';
import type { FlagUse, Start } from '../source/start';
import { uniqueBy } from '../text/collections';
import { lineStart } from '../text/lines';
import { touches, type Span } from '../text/span';
import { code, literal, type Hover } from './markdown';

const MOST_STARTS = 2;
const LONGEST_NAME = 50;

function whatItDoes(context: Context, call: Start, use: FlagUse): string[] {
  const scene = settingOf(context, call);
  if (!scene) return [];
  const { target, caller, route } = scene;
  const { project } = context;
  const name = code(simpleName(target));
  const without = withoutFlag(call, use);
  const end = (steps: Action[]): Outcome | undefined =>
    play(project.app, NEWEST_API, [...route.steps, ...steps])?.at(-1);
  const tasks = (outcome: Outcome | undefined): string =>
    outcome ? code(describe(observedTasks(outcome.device), namesIn(project)).replace(/ home$/, '')) : 'a crash';
  const line = (label: string, before: Action[]): string => {
    const [given, removed] = [call, without].map((made) => tasks(end([...before, actionOf(made, target)])));
    return `- ${label}: ${tasks(end(before))} → ${given ?? ''}; ${given === removed ? 'the same' : (removed ?? '')} without this flag.`;
  };
  const here = end([]);
  const isOpen = !!here && instancesOf(here, target).length > 0;
  const why = end([actionOf(call, target)])?.reasons.map(({ text }) => literal(text)) ?? [];
  return [
    `**This start of ${name}** (${target.launchMode}, Android ${releaseOf(NEWEST_API)}): ${why.join(' ')}`,
    [line('From here', []), ...(isOpen ? [] : [line('If it is open already', [start(target), start(caller)])])].join(
      '\n',
    ),
  ];
}

function constantAt(text: string, offset: number): (Span & { flag: Flag }) | undefined {
  const from = lineStart(text, offset);
  const matches = [...text.slice(from, offset + LONGEST_NAME).matchAll(/\bFLAG_ACTIVITY_\w+/g)];
  const spans = matches.map(({ 0: word, index }) => ({ word, start: from + index, end: from + index + word.length }));
  const found = spans.find((span) => touches(span, offset));
  const flag = found && flagNamed(found.word);
  return flag && { flag, start: found.start, end: found.end };
}

export function flagHover(context: Context, file: string, offset: number): Hover | undefined {
  const constant = constantAt(context.textOf(file) ?? '', offset);
  if (!constant) return undefined;
  const { flag, ...span } = constant;
  const uses = (context.navigation?.starts ?? []).flatMap((call) =>
    (call.flags ?? [])
      .filter(({ place }) => place.file === file && touches(place, offset))
      .map((use) => ({ call, use })),
  );
  const shown = uniqueBy(uses, ({ call }) => call.target).slice(0, MOST_STARTS);
  const effects = shown.flatMap(({ call, use }) => whatItDoes(context, call, use));
  const general = isModelled(flag) ? MODELLED_FLAGS[flag] : 'It has no effect on tasks that the simulator models.';
  const unfollowed = !effects.length && "This intent's target or its other flags are not known.";
  return { ...span, blocks: [...effects, `**${literal(flag)}:** ${general}`, unfollowed] };
}
