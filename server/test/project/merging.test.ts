import { describe, expect, test } from 'vitest';
import { activity, alias, ICON, LAUNCHER, LINK, lintFiles, MAIN, manifest, SHARE, workspaceOf } from '../support/app';

const DEBUG = '/app/src/debug/AndroidManifest.xml';
const activitiesOf = (contents, variant) => workspaceOf(contents).project(MAIN, variant).app.activities;
const marked = (filter, attributes) => filter.replace('<intent-filter', `$& ${attributes}`);

describe('filters', () => {
  const filtersOf = (lower, higher) =>
    activitiesOf(
      { [MAIN]: manifest(activity('A', '', lower)), [DEBUG]: manifest(activity('A', '', higher)) },
      'debug',
    )[0].filters;

  test.each([
    ['removed', 'tools:node="remove"', 0],
    ['replaced', 'tools:node="replace"', 1],
    ['merged', 'android:priority="1"', 1],
    ['left alone by a selector', 'tools:node="remove" tools:selector="org.other"', 1],
  ])('one with the same children is %s, whatever its attributes', (_name, attributes, count) => {
    expect(filtersOf(marked(LINK, 'android:autoVerify="true"'), marked(LINK, attributes))).toHaveLength(count);
  });

  test('one with other data stays', () => {
    expect(filtersOf(LINK, marked(LINK.replace('shop', 'store'), 'tools:node="remove"'))).toHaveLength(1);
  });

  test('a category can be removed', () => {
    expect(filtersOf(ICON, ICON.replace('<category', '$& tools:node="remove"'))).toMatchObject([{ categories: [] }]);
  });
});

test('an alias that is named like its target adds its filters', async () => {
  const { project, findings } = await lintFiles({
    [MAIN]: manifest([LAUNCHER, activity('Book', 'android:launchMode="singleTop"'), alias('Book', 'Book', '', SHARE)]),
  });
  expect(project.app.activities.slice(1)).toMatchObject([{ launchMode: 'singleTop', exported: true, filters: [{}] }]);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each([
  ['taskAffinity="call"', 'android:taskAffinity=":call" tools:replace="android:taskAffinity"'],
  ['launchMode="single"', 'tools:remove="android:launchMode"'],
  ['launchMod="standard"', 'tools:node="replace"'],
  ['noHistory="yes"', 'tools:node="remove"'],
])('%s is no fault once it is merged away', async (bad, cure) => {
  const contents = {
    [MAIN]: manifest([LAUNCHER, activity('Call', `android:${bad}`)]),
    [DEBUG]: manifest(activity('Call', cure)),
  };
  const errorsIn = async (variant) =>
    (await lintFiles(contents, { variant })).findings.filter(({ severity }) => severity === 'error').length;
  expect([await errorsIn(null), await errorsIn('debug')]).toEqual([1, 0]);
});

test('meta-data asks for singleInstancePerTask, and for nothing else', () => {
  const asking = (name, mode) =>
    activity(
      name,
      'android:launchMode="singleTask"',
      `<meta-data android:name="android.activity.launch_mode" android:value="${mode}" />`,
    );
  expect(
    activitiesOf({ [MAIN]: manifest([asking('A', 'singleInstancePerTask'), asking('B', 'singleTop')]) }),
  ).toMatchObject([
    { launchMode: 'singleInstancePerTask', launchModeBefore31: 'singleTask' },
    { launchMode: 'singleTask' },
  ]);
});

test.each([
  ['${applicationId}.${suffix}', ':call', []],
  ['${applicationId}.${suffix}', 'com.example.call', ['taskAffinity']],
  ['${whole}', ':call', ['taskAffinity']],
])("the application's affinity %s beside %s leaves unknown %j", (shared, own, unknown) => {
  const text = manifest([LAUNCHER, activity('Call', `android:taskAffinity="${own}"`)], {
    application: `android:taskAffinity="${shared}"`,
  });
  expect(activitiesOf({ [MAIN]: text })[0].unknown).toEqual(unknown);
});

test('a shared user and a wallpaper are read', () => {
  const text = manifest(activity('A', 'android:theme="@android:style/Theme.Holo.Wallpaper"'));
  const { app } = workspaceOf({ [MAIN]: text.replace('package=', 'android:sharedUserId="a.b" $&') }).project(MAIN);
  expect(app).toMatchObject({ sharedUserId: 'a.b', activities: [{ showsWallpaper: true }] });
});

describe('navigation graphs', () => {
  const graph = (body) => `<navigation xmlns:app="http://schemas.android.com/apk/res-auto">${body}</navigation>`;
  const filtersOf = (link) =>
    activitiesOf({
      [MAIN]: manifest(activity('A', '', '<nav-graph android:value="@navigation/main" />')),
      '/app/src/main/res/navigation/main.xml': graph('<include app:graph="@navigation/shop" />'),
      '/app/src/main/res/navigation/shop.xml': graph(
        `<include app:graph="@navigation/main" /><fragment><deepLink ${link} /></fragment>`,
      ),
    })[0].filters;

  test.each([
    [
      'shop://item/{id}',
      { schemes: ['shop'], authorities: [{ host: 'item' }], paths: [{ kind: 'prefix', text: '/' }] },
    ],
    ['a.org/cart?x={x}', { schemes: ['http', 'https'], paths: [{ kind: 'literal', text: '/cart' }] }],
    [
      'https://.*.a.org:8/{a}/b',
      { authorities: [{ host: '*.a.org', port: '8' }], paths: [{ kind: 'glob', text: '/.*/b' }] },
    ],
    ['${applicationId}://open', { schemes: ['com.example'], incomplete: false }],
    ['@string/link', { incomplete: true }],
  ])('%s becomes a filter', (uri, filter) => {
    expect(filtersOf(`app:uri="${uri}"`)).toMatchObject([filter]);
  });

  test('an action and a type are kept, and a link without a URI adds nothing', () => {
    expect(filtersOf('app:uri="a://b" app:action="a.EDIT" app:mimeType="text/plain"')).toMatchObject([
      { actions: ['a.EDIT'], types: ['text/plain'] },
    ]);
    expect(filtersOf('app:action="a.EDIT"')).toEqual([]);
  });
});
