import { namesIn } from '../lint/witness-text';
import type { DumpedTask } from './dump';
import { describeImport, type Imported } from './import';
import { flagWords, type SeenIntent } from './intent-text';
import type { Logged } from './read-log';

function intentAsJson(intent: SeenIntent | null): object | null {
  if (!intent) return null;
  const { component, action = null, categories = [], data = null, type = null, bits } = intent;
  return { component, action, categories, data, type, flags: flagWords(bits) };
}

function taskAsJson({ base, activities, ...task }: DumpedTask): object {
  return {
    ...task,
    base: intentAsJson(base),
    activities: activities.map((activity) => ({ ...activity, intent: intentAsJson(activity.intent) })),
  };
}

function loggedAsJson(logged: Logged): object {
  return logged.kind === 'start' ? { ...logged, intent: intentAsJson(logged.intent) } : logged;
}

function replayAsJson({ project, replay, matches, compared }: NonNullable<Imported['explained']>): object {
  const names = namesIn(project);
  return {
    api: replay.api,
    steps: replay.steps.map(({ action, line, guess, outcome: { reasons } }) => ({
      line,
      step: names.print(action),
      guess,
      reasons,
    })),
    skipped: replay.skipped,
    findings: matches.map(({ finding: { rule, severity, activity, message }, line, then }) => ({
      rule,
      severity,
      activity: activity?.name ?? null,
      message,
      line,
      then: then.map((action) => names.print(action)),
    })),
    compared,
  };
}

export function importAsJson(imported: Imported, folder: string): object {
  const { applicationId, levels, dumps, log, leftOut, explained } = imported;
  return {
    version: 1,
    applicationId,
    levels,
    dumps: dumps.map(({ tasks, recents, cards }) => ({
      tasks: tasks?.map(taskAsJson) ?? null,
      recents: recents?.map(taskAsJson) ?? null,
      cards: cards?.map(({ id }) => id) ?? null,
    })),
    log: log.map(loggedAsJson),
    leftOut,
    replay: explained && replayAsJson(explained),
    scenario: explained && `${describeImport(imported, folder).join('\n')}\n`,
  };
}
