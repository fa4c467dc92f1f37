import { describe, expect, test } from 'vitest';
import { liveTasks, newDevice, topInstance } from '../../src/engine/device';
import { CUSTOM_TAB, OTHER } from '../../src/engine/stand-ins';
import { step } from '../../src/engine/step';
import { NEWEST_API } from '../../src/engine/versions';
import { classesOf, namesOf, sdkDeclaring, sdksFor } from '../../src/sdks/match';
import { SDKS } from '../../src/sdks/tables';
import { parseXml } from '../../src/xml/parse';
import { LAUNCHER, lintFiles, MAIN, manifest, NAMESPACES } from '../support/app';

const rows = SDKS.map((sdk) => [sdk.lastMajor ? `${sdk.name} ${sdk.lastMajor}` : sdk.name, sdk]);

const ownClasses = (sdk) => [...classesOf(sdk), ...(sdk.appDeclares ?? [])];

/** Every start and door of a row. */
function startsOf({ entries, doors = [], screens = [] }) {
  return [...entries, ...doors, ...screens.flatMap(({ opens, leadsTo = [] }) => [opens ?? [], leadsTo].flat())];
}

/** A one-screen app that asks for the SDK by its first name, and declares what the SDK leaves to it. */
function lintAppWith(sdk, declarations = sdk.appDeclares?.map((name) => `<activity android:name="${name}" />`) ?? []) {
  const [{ kind, name }] = namesOf(sdk);
  const version = `${sdk.lastMajor ?? 99}.0.0`;
  const maven = kind === 'maven' ? `dependencies { implementation '${name}:${version}' }` : '';
  const files = {
    '/android/settings.gradle': "include ':app'",
    '/android/app/build.gradle': `plugins { id 'com.android.application' }\nandroid { namespace 'com.example' }\n${maven}`,
    [`/android${MAIN}`]: manifest([LAUNCHER, ...declarations]),
    ...(kind === 'npm' && {
      '/package.json': JSON.stringify({ dependencies: { 'react-native': '*', [name]: version } }),
    }),
    ...(kind === 'pub' && { '/pubspec.yaml': `name: shop\ndependencies:\n  ${name}: ${version}\n` }),
  };
  return lintFiles(files, { file: `/android${MAIN}` });
}

/** Makes starts as an SDK would, each followed by what the screen that it opens does unasked. */
function phoneWith(app, sdk) {
  const named = { '@Launcher': app.activities[0], '@CustomTab': CUSTOM_TAB, '@Other': OTHER };
  const find = (name) => named[name] ?? app.activities.find((activity) => activity.name === name);
  const phone = {
    device: newDevice([app], NEWEST_API),
    act(action) {
      const outcome = step(phone.device, action);
      expect(outcome.refusal).toBeNull();
      phone.device = outcome.device;
    },
    start({ target, flags, forResult, fromContext, content }, kind = 'start') {
      const newest = Math.max(...phone.instances().map(({ id }) => id));
      const options = { flags, forResult, ...content, ...(fromContext && { from: 'context' }) };
      phone.act({ kind, target: find(target), options });
      const screen = sdk.screens?.find(({ name }) => name === target);
      if (!screen || topInstance(phone.device).id <= newest) return;
      if (screen.opens) phone.start(screen.opens);
      if (screen.finishes && phone.names().includes(target)) phone.act({ kind: 'finish', target: find(target) });
    },
    instances: () => liveTasks(phone.device).flatMap(({ instances }) => instances),
    names: () => phone.instances().map(({ activity }) => activity.name),
  };
  phone.act({ kind: 'icon' });
  return phone;
}

describe.each(rows)('%s', (_title, sdk) => {
  test('is well-formed, and says where it was read', () => {
    const { errors, root } = parseXml(`<application ${NAMESPACES}>${sdk.activities}</application>`);
    expect(errors).toEqual([]);
    expect(root.children).toHaveLength(new Set(classesOf(sdk)).size);
    expect(ownClasses(sdk).filter((name) => !/^([a-z]\w*\.){2,}[A-Z]\w*$/.test(name))).toEqual([]);
    expect(sdk.credit.source).toMatch(/^(github\.com\/[\w-]+\/[\w.-]+|npm [\w@])/);
    expect(sdk.credit.version).toMatch(/\d+\.\d+\.\d+|at [\da-f]{7}/);
  });

  test('has a way in, and names only its own activities', () => {
    expect(sdk.entries.length + (sdk.doors?.length ?? 0)).toBeGreaterThan(0);
    const known = [...ownClasses(sdk), '@Launcher', '@CustomTab', '@Other'];
    expect(startsOf(sdk).filter(({ target }) => !known.includes(target))).toEqual([]);
    expect(sdk.screens?.filter(({ name }) => !ownClasses(sdk).includes(name)) ?? []).toEqual([]);
  });

  test('is found by each of its names and activities', () => {
    const version = sdk.lastMajor && `${sdk.lastMajor}.1`;
    expect(namesOf(sdk)).not.toEqual([]);
    for (const dependency of namesOf(sdk)) expect(sdksFor([{ ...dependency, version }])).toEqual([sdk]);
    for (const name of ownClasses(sdk)) expect(ownClasses(sdkDeclaring(name))).toContain(name);
  });

  test('merges into a plain app with every value known, and brings no error', async () => {
    const { project, findings } = await lintAppWith(sdk);
    expect(project.sdks.map((used) => used.sdk)).toContain(sdk);
    const [, ...merged] = project.app.activities;
    expect(merged.map(({ name }) => name).sort()).toEqual(ownClasses(sdk).sort());
    expect(merged.flatMap(({ unknown }) => unknown)).toEqual([]);
    expect(JSON.stringify(merged.map(({ filters }) => filters))).not.toContain('${');
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('makes only starts that Android allows, and leaves no relay behind', async () => {
    const { project } = await lintAppWith(sdk);
    const relays = sdk.screens?.filter(({ finishes }) => finishes).map(({ name }) => name) ?? [];
    const ways = [
      ...sdk.entries.map((way) => [way, 'start']),
      ...(sdk.doors ?? []).map((way) => [way, 'notification']),
    ];
    for (const [way, kind] of ways) {
      const phone = phoneWith(project.app, sdk);
      phone.start(way, kind);
      expect(phone.names().filter((name) => relays.includes(name))).toEqual([]);
    }
  });

  test.each(sdk.screens?.filter(({ awaitsRedirect }) => awaitsRedirect) ?? [])(
    'brings the redirect back to the $name that waits',
    async ({ name, leadsTo = [] }) => {
      const { project } = await lintAppWith(sdk);
      const phone = phoneWith(project.app, sdk);
      phone.start(sdk.entries.find(({ target }) => target === name));
      const waiting = phone.instances().find(({ activity }) => activity.name === name);
      for (const start of leadsTo) phone.start(start);
      expect(topInstance(phone.device).activity).toBe(CUSTOM_TAB);

      const receiver = sdk.screens.find(({ opens, finishes }) => finishes && opens?.target === name)?.name ?? name;
      phone.start({ target: receiver, flags: ['NEW_TASK'] }, 'notification');
      expect(topInstance(phone.device).id).toBe(waiting.id);
    },
  );
});

test.each(rows.filter(([, sdk]) => sdk.activities))(
  "%s lets the app repeat the library's own theme, which the row only imitates",
  async (_title, sdk) => {
    const repeated = classesOf(sdk).map((name) => `<activity android:name="${name}" android:theme="@style/Sdk" />`);
    const { findings } = await lintAppWith(sdk, repeated);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  },
);

test('no two rows describe the same versions of one SDK', () => {
  const titles = rows.map(([title]) => title);
  expect(titles.filter((title, index) => titles.indexOf(title) !== index)).toEqual([]);
});
