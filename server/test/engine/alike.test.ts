import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newDevice } from '../../src/engine/device';
import { cards } from '../../src/engine/recents';
import { step, stepOnLevels } from '../../src/engine/step';
import { ALL_LEVELS, EVERY_LEVEL, levelsIn, NEWEST_API } from '../../src/engine/versions';
import { stories } from './arbitraries';
import { suiteOf } from './suites';

/** The last outcome for each group of levels that went alike throughout. */
function fork(apps, steps) {
  return steps.reduce(
    (outcomes, action) => outcomes.flatMap(({ device, alike }) => stepOnLevels(device, alike, action)),
    [{ device: newDevice(apps, NEWEST_API), alike: EVERY_LEVEL }],
  );
}

/** All that `alike` promises, as text. */
function seen({ device, calls, changes, refusal }) {
  const promised = {
    device: { ...device, api: null, apps: null },
    cards: cards(device).map(({ id }) => id),
    calls: calls.map(({ instance, callback }) => `${instance} ${callback}`).sort(),
    changes: [...changes].sort(),
    refusal: [refusal?.kind, refusal?.exception],
  };
  return JSON.stringify(promised, (_, value) => (value instanceof Set ? [...value].sort() : (value?.name ?? value)));
}

test('one run stands for each level that it calls alike', () => {
  const check = ({ app, steps }) => {
    const groups = fork([app], steps);
    expect(groups.flatMap(({ alike }) => levelsIn(alike)).sort()).toEqual(ALL_LEVELS);
    for (const group of groups) {
      for (const api of levelsIn(group.alike)) {
        const own = steps.reduce(({ device }, action) => step(device, action), { device: newDevice([app], api) });
        expect(seen(own)).toBe(seen(group));
      }
    }
  };
  fc.assert(fc.property(stories, check), { seed: 5, numRuns: 100 });
});

test('levels part only where a difference is felt', () => {
  const groupsAfter = (lines) => {
    const [{ names, statements }] = suiteOf('test-fixtures/scenarios', `manifest app\n${lines}`).scenarios;
    const steps = statements.map(({ value }) => value);
    return fork(names.apps, steps).map(({ alike }) => levelsIn(alike));
  };
  expect(groupsAfter('notification A\nstart B\nstart A CLEAR_TOP\nrotate\nhome')).toEqual([ALL_LEVELS]);
  expect(groupsAfter('icon\nback').map((levels) => levels[0])).toEqual([31, 21]);
});
