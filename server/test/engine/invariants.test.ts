import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allInstances, HOME_TASK, newDevice, pinnedTask, topInstance } from '../../src/engine/device';
import { step } from '../../src/engine/step';
import { Names } from '../../src/scenario/names';
import { stories } from './arbitraries';

function play({ app, api, steps }, before = () => {}) {
  let device = newDevice([app], api);
  return steps.map((action) => {
    before(device);
    const outcome = step(device, action);
    device = outcome.device;
    return outcome;
  });
}

function forAll(numRuns, check) {
  const readable = stories.map((story) => ({
    ...story,
    [fc.toStringMethod]: () => {
      const names = new Names([story.app]);
      return [`api ${story.api}`, ...story.steps.map((one) => names.print(one)), JSON.stringify(story.app)].join('\n');
    },
  }));
  fc.assert(fc.property(readable, check), { seed: 3, numRuns });
}

/** For each state of an activity's object: the callbacks that may come, and the state that each leads to. */
const LIFECYCLE = {
  absent: { onCreate: 'created', onDetachedFromWindow: 'absent' },
  created: { onStart: 'started' },
  started: {
    onRestoreInstanceState: 'started',
    onNewIntent: 'started',
    onActivityResult: 'started',
    onConfigurationChanged: 'started',
    onSaveInstanceState: 'started',
    onResume: 'resumed',
    onStop: 'stopped',
  },
  resumed: {
    onAttachedToWindow: 'resumed',
    onConfigurationChanged: 'resumed',
    onUserLeaveHint: 'resumed',
    onPause: 'paused',
  },
  paused: {
    onNewIntent: 'paused',
    onActivityResult: 'paused',
    onConfigurationChanged: 'paused',
    onSaveInstanceState: 'paused',
    onResume: 'resumed',
    onStop: 'stopped',
  },
  stopped: {
    onSaveInstanceState: 'stopped',
    onNewIntent: 'stopped',
    onActivityResult: 'stopped',
    onConfigurationChanged: 'stopped',
    onRestart: 'restarted',
    onDestroy: 'absent',
  },
  restarted: { onStart: 'started' },
};

test('only the top activity is resumed, and none on Home', () => {
  forAll(300, (story) => {
    for (const { device } of play(story)) {
      const resumed = allInstances(device).filter(({ state }) => state === 'resumed');
      expect(resumed.map(({ id }) => id)).toEqual(topInstance(device) ? [topInstance(device).id] : []);
    }
  });
});

test('the small window always shows a paused activity', () => {
  forAll(300, (story) => {
    const pinned = play(story).filter(({ device }) => device.pinned !== null);
    for (const { device } of pinned) expect(pinnedTask(device).instances.at(-1).state).toBe('paused');
  });
});

test('every instance gets its callbacks in a legal order, and they agree with its state', () => {
  forAll(600, (story) => {
    const states = new Map();
    for (const [index, { device, calls }] of play(story).entries()) {
      for (const { instance, callback } of calls.filter(({ activity }) => activity)) {
        const state = states.get(instance) ?? 'absent';
        if (!LIFECYCLE[state][callback]) expect.unreachable(`Step ${index}: ${callback} on ${instance}, ${state}.`);
        states.set(instance, LIFECYCLE[state][callback]);
      }
      const instances = allInstances(device);
      // Only a dying process takes an object away without a callback, and only a stopped one.
      if (['kill', 'swipe'].includes(story.steps[index].kind)) {
        const living = instances.filter(({ alive }) => alive).map(({ id }) => id);
        for (const [id, state] of states) if (state === 'stopped' && !living.includes(id)) states.delete(id);
      }
      const told = [...states].filter(([, state]) => state !== 'absent');
      expect(Object.fromEntries(told.map(([id, state]) => [id, state === 'started' ? 'paused' : state]))).toEqual(
        Object.fromEntries(instances.filter(({ alive }) => alive).map(({ id, state }) => [id, state])),
      );
    }
  });
});

test('no instance is in two tasks, and every list of tasks names real ones once', () => {
  forAll(300, (story) => {
    for (const { device } of play(story)) {
      const instances = device.tasks.flatMap((task) => task.instances.map(({ id }) => id));
      expect(new Set(instances).size).toBe(instances.length);
      const ids = [HOME_TASK, ...device.tasks.map(({ id }) => id)];
      expect(device.order.toSorted()).toEqual(ids.toSorted());
      const listed = [...device.recents, ...device.hidden];
      expect(listed).toEqual([...new Set(listed)].filter((id) => ids.includes(id)));
    }
  });
});

test('the same input gives the same trace', () => {
  forAll(50, (story) => {
    expect(play(story)).toEqual(play(story));
  });
});

test('a step leaves the device that it is given as it was', () => {
  const written = (device) =>
    JSON.stringify({ ...device, apps: null }, (_, value) => (value instanceof Set ? [...value] : value));
  forAll(100, (story) => {
    const given = [];
    play(story, (device) => given.push([device, written(device)]));
    for (const [device, text] of given) expect(written(device)).toBe(text);
  });
});

test('a step gives reasons, each a sentence with its method, or is refused and changes nothing', () => {
  forAll(300, (story) => {
    const given = [];
    for (const [index, outcome] of play(story, (device) => given.push(device)).entries()) {
      if (outcome.refusal) {
        expect(outcome.device).toBe(given[index]);
        expect(outcome.calls).toEqual([]);
        continue;
      }
      expect(outcome.reasons.length).toBeGreaterThan(0);
      const faulty = outcome.reasons.filter(
        ({ text, method }) => !method || !/^\S.*\S\.$/.test(text) || /undefined| {2}/.test(text),
      );
      expect(faulty).toEqual([]);
    }
  });
});
