import fc from 'fast-check';
import { MODELLED_FLAGS } from '../../src/engine/flags';
import { CUSTOM_TAB, OTHER } from '../../src/engine/stand-ins';
import { NEWEST_API, OLDEST_API } from '../../src/engine/versions';
import { BROWSABLE, DEFAULT, defaultActivity, LAUNCHER, MAIN, SEND, VIEW } from '../../src/manifest/app';
import { emptyFilter } from '../../src/manifest/intent-filter';
import { mapAction } from '../../src/scenario/model';

const ID = 'com.example';
const COUNT = 5;
const ICON = { ...emptyFilter(), actions: [MAIN], categories: [LAUNCHER] };
const LINK = { ...emptyFilter(), actions: [VIEW], categories: [DEFAULT, BROWSABLE], schemes: ['app'] };
const SHARE = { ...emptyFilter(), actions: [SEND], categories: [DEFAULT], types: ['text/plain'] };

/** Mostly `usual`, as in real apps, so that the unusual values meet deep stacks. */
const mostly = (usual, ...others) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: fc.constantFrom(...others) });

const attributes = fc.record({
  launchMode: fc.constantFrom(
    'standard',
    'standard',
    'singleTop',
    'singleTask',
    'singleInstance',
    'singleInstancePerTask',
  ),
  documentLaunchMode: mostly('none', 'intoExisting', 'always', 'never'),
  taskAffinity: fc.constantFrom(ID, ID, `${ID}.side`, null),
  allowTaskReparenting: fc.boolean(),
  autoRemoveFromRecents: mostly(false, true),
  clearTaskOnLaunch: mostly(false, true),
  excludeFromRecents: mostly(false, true),
  finishOnTaskLaunch: mostly(false, true),
  noHistory: mostly(false, true),
  relinquishTaskIdentity: mostly(false, true),
  supportsPictureInPicture: fc.boolean(),
  maxRecents: mostly(8, 1, 2),
  configChanges: mostly([], ['orientation', 'screenSize']),
  rotates: mostly(true, false),
  window: mostly('opaque', 'translucent', 'floating'),
  showsWallpaper: mostly(false, true),
  process: mostly(ID, `${ID}:remote`),
  parent: fc.constantFrom(null, `${ID}.A0`, `${ID}.A1`, `${ID}.A2`),
});

const apps = fc
  .record({ targetSdk: fc.constantFrom(23, 27, 36), all: fc.array(attributes, { minLength: COUNT, maxLength: COUNT }) })
  .map(({ targetSdk, all }) => {
    const activities = all.map((own, index) => ({
      ...defaultActivity(ID, `${ID}.A${index}`),
      ...own,
      exported: index < COUNT - 1,
      filters: [[ICON], [LINK], [SHARE]][index] ?? [],
    }));
    const alias = { ...activities[1], name: `${ID}.Alias`, aliasOf: activities[1], filters: [ICON] };
    return { applicationId: ID, minSdk: 21, targetSdk, activities: [...activities, alias], visiblePackages: [] };
  });

// An activity by its place: the app's own, its alias, then two stand-ins.
const target = fc.nat(COUNT + 2);
const flags = fc.uniqueArray(fc.constantFrom('NEW_TASK', 'NEW_TASK', ...Object.keys(MODELLED_FLAGS)), { maxLength: 3 });
const options = fc.record({ flags, data: mostly(undefined, 'app://1', 'app://2') });
const callerOptions = fc
  .tuple(
    options,
    mostly(
      {},
      { forResult: true },
      { forResult: true },
      { from: 'finishing' },
      { from: 'context' },
      { from: 'pinned' },
    ),
  )
  .map(([common, caller]) => ({ ...common, ...caller }));
const kind = (...kinds) => fc.constantFrom(...kinds);

const actions = fc.oneof(
  { weight: 10, arbitrary: fc.record({ kind: kind('start'), target, options: callerOptions }) },
  { weight: 2, arbitrary: fc.record({ kind: kind('notification'), target, options }) },
  { weight: 3, arbitrary: fc.record({ kind: kind('icon'), target: mostly(0, COUNT, COUNT + 1) }) },
  { weight: 4, arbitrary: fc.record({ kind: kind('back', 'home', 'up', 'rotate', 'kill') }) },
  { weight: 4, arbitrary: fc.record({ kind: kind('pip', 'pip', 'pip-expand', 'pip-close') }) },
  { weight: 2, arbitrary: fc.record({ kind: kind('recents', 'swipe'), target }) },
  { weight: 1, arbitrary: fc.record({ kind: kind('finish', 'finish-affinity', 'finish-task'), target }) },
  { weight: 1, arbitrary: fc.record({ kind: kind('link'), subject: fc.constant('app://1'), options }) },
  { weight: 1, arbitrary: fc.record({ kind: kind('share'), subject: fc.constant('text/plain'), options }) },
  { weight: 1, arbitrary: fc.constant({ kind: 'config', keys: ['locale'] }) },
);

/** A random app, API level and list of steps. */
export const stories = fc
  .record({
    app: apps,
    api: fc.integer({ min: OLDEST_API, max: NEWEST_API }),
    steps: fc.array(actions, { maxLength: 30, size: 'max' }),
  })
  .map(({ app, api, steps }) => {
    const cast = [...app.activities, OTHER, CUSTOM_TAB];
    return { app, api, steps: [{ kind: 'icon' }, ...steps.map((step) => mapAction(step, (index) => cast[index]))] };
  });
