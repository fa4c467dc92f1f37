import { pinnedTask, stacking } from '../engine/device';
import type { Outcome } from '../engine/step';
import type { Reason } from '../engine/turn';
import { levelLabel, NEWEST_API } from '../engine/versions';
import { describe, describeCall, observedPinned, observedRecents, observedTasks } from '../scenario/check';
import { isExpectation } from '../scenario/model';
import type { Names } from '../scenario/names';
import { run } from '../scenario/run';
import { describeRefusal, type Runnable } from '../scenario/suite';
import { onlyPath, TEXT_OR_JSON, type Command } from './command';
import { openSuite } from './inputs';
import { apiOption, levelIn } from './level-option';
import { plain, STANDARD_INPUT, type Terminal } from './terminal';

interface Simulated {
  name: string;
  api: number;
  names: Names;
  steps: { line: number; step: string; outcome: Outcome; isFailure: boolean }[];
}

function simulate({ name, names, levels, statements }: Runnable, wanted: number | undefined): Simulated {
  const api = wanted ?? levels.at(-1) ?? NEWEST_API;
  const script = statements.map(({ value }) => value);
  const { outcomes, failed } = run(names.apps, api, script);
  const steps = statements.flatMap(({ value, line }, index) => {
    const outcome = outcomes[index];
    return outcome && !isExpectation(value)
      ? [{ line, step: names.print(value), outcome, isFailure: failed.includes(index) }]
      : [];
  });
  return { name, api, names, steps };
}

function asJson({ name, api, names, steps }: Simulated): object {
  const stepAsJson = ({
    line,
    step,
    outcome: { device, calls, reasons, refusal },
  }: Simulated['steps'][number]): object => ({
    line,
    step,
    stack: describe(observedTasks(device), names),
    tasks: stacking(device).map((layer) =>
      layer === 'home' ? layer : layer.instances.map(({ activity, state }) => ({ activity: activity.name, state })),
    ),
    pinned: pinnedTask(device)?.instances.map(({ activity, state }) => ({ activity: activity.name, state })) ?? null,
    recents: observedRecents(device).activities.map((activity) => activity.name),
    callbacks: calls.map((call) => describeCall(call, names)),
    reasons,
    refused: refusal && describeRefusal(refusal),
  });
  return { name, api, steps: steps.map(stepAsJson) };
}

function asText(terminal: Terminal, { name, api, names, steps }: Simulated): string[] {
  const row = (label: string, text: string): string => `    ${terminal.paint('dim', label.padEnd(8))}${plain(text)}`;
  const why = ({ text, method }: Reason): string => `${row('why', text)} ${terminal.paint('dim', `(${method})`)}`;
  const rows = ({ device, calls, reasons, refusal }: Outcome): string[] => [
    ...(refusal ? [row('refused', describeRefusal(refusal))] : reasons.map(why)),
    ...(calls.length ? [row('calls', calls.map((call) => describeCall(call, names)).join(' '))] : []),
    row('tasks', describe(observedTasks(device), names)),
    ...(device.pinned === null ? [] : [row('pinned', describe(observedPinned(device), names))]),
    row('recents', describe(observedRecents(device), names)),
  ];
  return [
    terminal.paint('bold', `${name || 'Scenario'}, on ${levelLabel(api)}`),
    ...steps.flatMap(({ step, outcome }) => [`  ${terminal.paint('cyan', step)}`, ...rows(outcome)]),
    '',
  ];
}

export const simulateCommand: Command = {
  name: 'simulate',
  operands: 'FILE|-',
  summary: 'Prints tasks, callbacks and reasons after each step of a scenario file.',
  options: {
    ...apiOption('the newest that the scenario names'),
    ...TEXT_OR_JSON,
  },
  run(terminal, call) {
    const path = onlyPath(this, call);
    const api = levelIn(call);
    const suite = openSuite(terminal, path === '-' ? STANDARD_INPUT : terminal.absolute(path));
    const runs = suite?.scenarios.map((scenario) => simulate(scenario, api)) ?? [];
    if (suite && call.options.get('--format') === 'json')
      terminal.printJson({ version: 1, scenarios: runs.map(asJson) });
    else terminal.print(runs.flatMap((one) => asText(terminal, one)));
    return terminal.exitCode(runs.some(({ steps }) => steps.some(({ isFailure }) => isFailure)));
  },
};
