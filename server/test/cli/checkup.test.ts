import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CATALOG } from '../../src/lint/catalog';
import { SYMPTOMS } from '../../src/preview/symptoms';
import { activity, DETAIL, ICON, kotlin, LAUNCHER, LINK, manifest } from '../support/app';
import { backstack } from '../support/cli';
import { folderWith } from '../support/folder';

const MANIFEST = 'android/app/src/main/AndroidManifest.xml';

/** A singleTask launcher with a link and a payment screen. */
function florist(edit = (text) => text) {
  const cwd = folderWith({});
  cpSync('test-fixtures/react-native', cwd, { recursive: true });
  const rewrite = (change) => writeFileSync(join(cwd, MANIFEST), change(readFileSync(join(cwd, MANIFEST), 'utf8')));
  rewrite(edit);
  return { cwd, rewrite, checkup: (...args) => backstack(['checkup', ...args], { cwd }) };
}

test('a failing journey names its finding, and every walked one runs as a scenario', () => {
  const { cwd, checkup } = florist();
  const { status, json } = checkup('--format', 'json');
  const [{ checks, findings, ...app }] = json.apps;
  expect([status, json.version]).toEqual([1, 1]);
  expect(app).toMatchObject({ name: 'com.example.florist', manifest: MANIFEST, verdict: 'fails' });
  expect(checks[0]).toMatchObject({ kind: 'icon', expectation: 'resumes', result: 'fails', verdict: 'fails' });
  expect(findings[checks[0].finding]).toMatchObject({ rule: 'launcher-clears-stack', file: MANIFEST });
  expect(checks).toContainEqual(expect.objectContaining({ kind: 'link', expectation: 'once', result: 'holds' }));
  for (const { journey } of checks.filter(({ result }) => result !== 'not-seen'))
    expect(backstack(['test', '-'], { cwd, input: journey.scenario }).status, journey.scenario).toBe(0);
});

test('the text tells the story', () => {
  expect(florist().checkup().stdout).toMatch(/FAILS.*Expected.*Happened.*Pay.*Why.*singleTask.*Cause +android\/app/s);
});

test('a failure whose rule is off is accepted, and does not fail the run', () => {
  const { cwd, checkup } = florist();
  writeFileSync(join(cwd, '.backstack.json'), '{ "rules": { "launcher-clears-stack": "off" } }');
  const { status, json } = checkup('--format', 'json');
  expect(status).toBe(0);
  expect(json.apps[0].checks[0]).toMatchObject({ result: 'fails', verdict: 'accepted', finding: null });
  expect(checkup('--symptom', 'place-lost').stdout).toContain('suppressed, switched off or in the baseline');
});

const checkupOn = (files, ...args) =>
  backstack(['checkup', '--format', 'json', ...args], { cwd: folderWith(files) }).json.apps;
const verdictsIn = ({ checks }) => checks.map(({ verdict }) => verdict);

test("a call's lesser failure goes to the finding on that call, and is not taken for accepted", () => {
  const files = {
    'src/main/AndroidManifest.xml': manifest([LAUNCHER, DETAIL]),
    'src/main/kotlin/A.kt': kotlin(`
      class Main : Activity() {
        override fun onCreate(state: Bundle?) { show(intent.getStringExtra("id")) }
        fun onClick() = startActivity(Intent(this, Detail::class.java))
      }
      class Detail : Activity()
      class Push : Service() {
        fun tell() {
          val intent = Intent(this, Main::class.java).putExtra("id", "1")
          val pending = PendingIntent.getActivity(this, 0, intent, 0)
          NotificationCompat.Builder(this, "news").setContentIntent(pending)
        }
      }`),
  };
  const [{ checks, findings, diagnosis }] = checkupOn(files, '--symptom', 'notification-opens-twice');
  const [once, delivered] = ['once', 'delivered'].map((wanted) =>
    checks.find(({ kind, expectation }) => kind === 'notification' && expectation === wanted),
  );
  expect([once.result, delivered.result]).toEqual(['fails', 'fails']);
  expect(findings[once.finding]).toMatchObject({ file: 'src/main/kotlin/A.kt' });
  expect(delivered.finding).toBe(once.finding);
  expect(diagnosis.causes).toMatchObject([{ finding: once.finding, journey: { happened: once.answer } }]);
});

test('two apps both fail by a finding in the library that they share', () => {
  const appModule = (name) => ({
    [`${name}/build.gradle`]: `plugins { id 'com.android.application' }\ndependencies { implementation project(':ui') }`,
    [`${name}/src/main/AndroidManifest.xml`]: manifest([], { id: `com.example.${name}` }),
  });
  const [free, paid] = checkupOn({
    'settings.gradle': "include ':free', ':paid', ':ui'",
    'ui/build.gradle': "plugins { id 'com.android.library' }",
    'ui/src/main/AndroidManifest.xml': manifest([activity('Main', '', ICON + LINK)], { sdk: null }),
    ...appModule('free'),
    ...appModule('paid'),
  });
  expect(free.findings).toMatchObject([{ rule: 'link-duplicates-activity' }]);
  expect([paid.findings, verdictsIn(paid)]).toEqual([free.findings, verdictsIn(free)]);
});

test('an icon whose screen cannot be read is not seen, rather than absent', () => {
  const [app] = checkupOn({ 'AndroidManifest.xml': manifest(activity('Main', 'android:launchMode="${mode}"', ICON)) });
  expect(app.checks).toMatchObject([
    { kind: 'icon', verdict: 'not-seen', answer: expect.stringContaining('launchMode') },
  ]);
});

test.each([
  [
    'singleTop',
    '',
    [
      ['A link', false],
      ['A web page', true],
    ],
  ],
  [
    'singleTask',
    '',
    [
      ['A link', true],
      ['A web page', false],
    ],
  ],
  ['singleTask', LINK, [['A web page', false]]],
  ['singleTop', LINK, []],
])('a clean app is told what its launch mode would do to what it lacks (%s, %#)', (mode, filter, expected) => {
  const [{ outlook }] = checkupOn({
    'AndroidManifest.xml': manifest(activity('Main', `android:launchMode="${mode}"`, ICON + filter)),
  });
  expect(outlook).toMatchObject(
    expected.map(([addition, safe]) => ({ addition: expect.stringContaining(addition), safe })),
  );
});

describe('--save', () => {
  test('writes tests that pass, and that fail once a journey is broken', () => {
    const { cwd, rewrite, checkup } = florist();
    checkup('--save', 'android/journeys.backstack');
    expect(backstack(['test'], { cwd }).status).toBe(0);
    rewrite((text) => text.replace('singleTask', 'standard'));
    expect(backstack(['test'], { cwd })).toMatchObject({ status: 1, stdout: expect.stringMatching(/FAIL.*florist:/) });
  });

  test('replaces no file, and takes one app', () => {
    const { cwd, checkup } = florist();
    writeFileSync(join(cwd, 'mine.backstack'), 'mine');
    expect(checkup('--save', 'mine.backstack')).toMatchObject({ status: 2, stderr: expect.stringContaining('exists') });
    expect(readFileSync(join(cwd, 'mine.backstack'), 'utf8')).toBe('mine');
    cpSync('test-fixtures/sample', join(cwd, 'shop'), { recursive: true });
    expect(checkup('--format', 'json').json.apps).toHaveLength(2);
    expect(checkup('--save', 'new.backstack')).toMatchObject({ status: 2, stderr: expect.stringContaining('several') });
  });
});

describe('--symptom', () => {
  test('names the cause, or says what was tried', () => {
    const { checkup } = florist();
    expect(checkup('--symptom', 'place-lost').stdout).toMatch(/reproduces it.*launcher-clears-stack/s);
    expect(checkup('--symptom', 'link-opens-twice').stdout).toMatch(/cannot reproduce it.*holds.*adb logcat/s);
    const traded = florist((text) => text.replace('singleTask', 'singleTop'));
    expect(traded.checkup('--symptom', 'link-opens-twice').stdout).toMatch(/reproduces it.*link-duplicates-activity/s);
    expect(checkup('--symptom', 'gremlins')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('place-lost'),
    });
  });

  test.each([
    ['pip-goes-wrong', 'picture-in-picture'],
    ['notification-ignored', 'no notification'],
  ])('%s claims no journey that could not have shown it', (id, reason) => {
    const [{ diagnosis }] = florist().checkup('--symptom', id, '--format', 'json').json.apps;
    expect(diagnosis).toMatchObject({ checks: [], answer: expect.stringContaining(reason) });
  });

  test('a finding with no journey can be the cause', () => {
    const { checkup } = florist((text) => text.replace(/<category[^>]*DEFAULT" \/>/, ''));
    const [{ diagnosis, findings }] = checkup('--symptom', 'link-ignored', '--format', 'json').json.apps;
    expect(diagnosis.causes.map(({ finding }) => findings[finding].rule)).toContain('missing-default-category');
  });

  test('each names real rules, and is in the manual', () => {
    const page = readFileSync('docs/symptoms.md', 'utf8');
    const ids = CATALOG.map(({ id }) => id);
    expect(SYMPTOMS.flatMap(({ rules = [] }) => rules).filter((rule) => !ids.includes(rule))).toEqual([]);
    expect(SYMPTOMS.filter(({ id, words }) => !page.includes(`| ${words} | \`${id}\` |`))).toEqual([]);
  });
});

test('an app with no way in says so, and bad input is named', () => {
  const cwd = folderWith({
    'closed/AndroidManifest.xml': manifest([activity('A')]),
    'broken/AndroidManifest.xml': manifest([LAUNCHER]).replace('</application>', ''),
  });
  const checkup = (...args) => backstack(['checkup', ...args], { cwd });
  expect(checkup('closed')).toMatchObject({ status: 0, stdout: expect.stringContaining('No journey to check') });
  expect(checkup('closed', '--save', 'a.backstack')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to save'),
  });
  expect(checkup('broken')).toMatchObject({ status: 1, stdout: expect.stringContaining('xml-syntax') });
  expect(checkup('missing')).toMatchObject({ status: 2, stderr: expect.stringContaining('missing') });
});
