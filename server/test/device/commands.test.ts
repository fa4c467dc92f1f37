import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { uriOf } from '../../../scripts/support/lsp-client.mjs';
import { backstack } from '../support/cli';
import { editorOn, MANIFEST } from '../support/editor';
import { folderWith } from '../support/folder';

const cwd = 'test-fixtures/sample';
const device = (args, options) => backstack(['device', ...args], { cwd, ...options });
const MAIN = 'act=android.intent.action.MAIN';
const logged = (intent, uid) => `I ActivityTaskManager: START u0 {${intent}} from uid ${uid}`;
const own = (name, more = '', uid = 10091) => logged(`${more}cmp=com.example.shop/.${name}`, uid);
const ICON = own('Main', `${MAIN} cat=[android.intent.category.LAUNCHER] flg=0x10200000 `, 10020);
const HOME = logged(`${MAIN} cat=[android.intent.category.HOME] flg=0x10000000 cmp=org.example.launcher/.Home`, 1000);
const finished = (name) => `I wm_finish_activity: [0,1,41,com.example.shop/.${name},app-request]`;
const replayOf = (lines, options) =>
  device(['import', '-', '--format', 'json'], { input: lines.join('\n'), ...options }).json.replay;

describe('import', () => {
  test("a dump is drawn with its flags, and without other apps' tasks unless they are asked for", () => {
    const { status, stdout } = device(['import', '../device/android-8.txt']);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/Product +resumed +SINGLE_TOP CLEAR_TOP\n +Main +stopped/),
    ]);
    expect(stdout).toContain('Left out: 1 task of other apps');
    expect(stdout + device(['import', '../device/android-8.txt', '--format', 'json']).stdout).not.toContain('mail');
    expect(device(['import', '../device/android-8.txt', '--all']).stdout).toContain('org.example.mail/Inbox');
  });

  test('a log becomes a scenario that runs, and names the finding that it matches', () => {
    const { stdout } = device(['import', '../device/log-14.txt']);
    expect(stdout.match(/Matches \S+ at line \d+/g)).toEqual(['Matches link-duplicates-activity at line 8']);
    expect(stdout).not.toContain('mail');
    const tested = backstack(['test', '-'], { cwd, input: `${stdout}expect tasks [@Other Main] home [Main]` });
    expect(tested.stdout).toContain('1 passed');
  });

  test.each([
    [
      'a PendingIntent, with Home in front',
      [ICON, own('Pay'), HOME, own('Notes', 'flg=0x24000000 ')],
      'icon, start Pay, home, notification Notes SINGLE_TOP CLEAR_TOP',
    ],
    ['adb', [own('Main', 'flg=0x10000000 ', 2000)], 'notification Main NEW_TASK'],
    ['a log that begins inside the app', [own('Pay')], 'icon, start Pay'],
    [
      'a picker that closes unlogged',
      [ICON, logged('cmp=org.example.files/.Pick', 10091), own('Pay')],
      'icon, start @CustomTab, back, start Pay',
    ],
    ['a caller that finishes first', [ICON, finished('Main'), own('Pay')], 'icon, start Pay from=finishing'],
    ['an empty card', [ICON, finished('Main'), ICON.replace('0x102', '0x103')], 'icon, finish Main, recents Main'],
    ["Samsung's icon and Home", [ICON, HOME].map((line) => line.replace(/cat=\S+/, 'typ=null')), 'icon, home'],
  ])('%s', (_, lines, steps) => {
    expect(
      replayOf(lines)
        .steps.map(({ step }) => step)
        .join(', '),
    ).toBe(steps);
  });

  test('a build with another applicationId is recognised, and a class that it lacks is named', () => {
    const lines = [ICON, own('Gone')].map((line) => line.replace('shop/.', 'shop.debug/com.example.shop.'));
    expect(replayOf(lines)).toMatchObject({
      steps: [{ step: 'icon' }],
      skipped: [{ line: 2, why: expect.stringContaining('shop.Gone') }],
    });
  });

  test('a finding is matched by what the starts do, through any ordinary screen', () => {
    const rules = (lines) =>
      replayOf(lines, { cwd: 'test-fixtures/cases/lint/single-task-launcher' }).findings.map(({ rule }) => rule);
    expect(rules([ICON, own('Pay'), HOME, ICON])).toEqual(['launcher-clears-stack']);
    expect(rules([ICON, own('Pay'), finished('Pay'), HOME, ICON])).toEqual([]);
  });

  test("the app's code supplies a finish() that START lines lack", () => {
    const folder = folderWith({
      [MANIFEST]: readFileSync(`${cwd}/${MANIFEST}`, 'utf8').replace(
        '<manifest ',
        '<manifest package="com.example.shop" ',
      ),
      'app/src/main/java/Main.kt': `package com.example.shop
        class Main : android.app.Activity() {
          override fun onCreate(state: Bundle?) { startActivity(Intent(this, Notes::class.java))
            finish() } }`,
    });
    expect(replayOf([ICON, own('Notes')], { cwd: folder }).steps.map(({ step }) => step)).toEqual([
      'icon',
      'start Notes',
      'finish Main',
    ]);
  });

  test('a very long log is replayed in part, and says so', () => {
    const { steps, skipped } = replayOf([ICON, ...Array(600).fill(own('Main', 'flg=0x20000000 '))]);
    expect([steps.length, skipped]).toEqual([500, [{ line: 501, why: expect.stringContaining('500 steps') }]]);
  });

  test('without a manifest the starts are listed, and with a wrong one it fails', () => {
    const alone = device(['import', '-'], { cwd: folderWith({}), input: ICON });
    expect([alone.status, alone.stdout, alone.stderr]).toEqual([
      0,
      expect.stringContaining('RESET_TASK_IF_NEEDED'),
      expect.stringContaining('--app'),
    ]);
    expect(device(['import', '-', '--app', '../scenarios/app'], { input: ICON }).status).toBe(2);
  });

  test('other text is refused with the commands to run', () => {
    const { status, stderr } = device(['import', 'settings.gradle.kts']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^settings.gradle.kts: .*\n.*dumpsys activity/)]);
  });
});

describe('compare', () => {
  const compared = (dump, steps, ...more) =>
    device(['compare', '-', `../device/${dump}.txt`, ...more], { input: `manifest ${MANIFEST}\n${steps.join('\n')}` });

  test.each([
    ['android-8', ['icon', 'start Product']],
    ['android-11', ['icon', 'link https://shop.example.com']],
    ['android-13', ['icon', 'start Pay', 'start @CustomTab']],
    ['android-16', ['icon', 'start Call']],
  ])('%s agrees', (dump, steps) => expect(compared(dump, steps)).toMatchObject({ status: 0, stderr: '' }));

  test('a difference shows both sides', () => {
    const { status, stdout } = compared('android-16', ['icon', 'start Call'], '--api', '34');
    expect([status, stdout]).toEqual([1, expect.stringMatching(/recents +simulator +Call Main\n +phone +Call\n/)]);
    const { json } = compared('android-10', ['icon'], '--format', 'json');
    expect(json.compared.filter(({ simulated, seen }) => simulated !== seen)).toEqual([
      { what: 'front', simulated: '[Main]', seen: 'none' },
      { what: 'pinned', simulated: 'none', seen: '[Call]' },
    ]);
  });

  test.each([
    ['log-14', ['icon'], 'holds no tasks'],
    ['android-8', ['icon', 'recents Pay'], '<stdin>:3:'],
    ['android-8', ['scenario a', 'icon', 'scenario b', 'icon'], '--scenario: 1 "a" or 2 "b"'],
  ])('%s with %j cannot be compared', (dump, steps, message) => {
    expect(compared(dump, steps)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

test('the server turns a pasted log into a session, and a session into a script', async () => {
  const editor = await editorOn({
    [MANIFEST]: readFileSync('test-fixtures/cases/lint/single-task-launcher/AndroidManifest.xml'),
  });
  const ask = (method, params) => editor.connection.sendRequest(`backstack/${method}`, params);
  const paste = (text) => ask('deviceImport', { text, folder: uriOf(editor.folder), showsAll: false });
  const { text, session } = await paste([ICON, own('Pay'), HOME, ICON].join('\n'));
  expect(text).toContain(`manifest ${MANIFEST}`);
  expect(session).toMatchObject({
    api: 33,
    lines: ['icon', 'start Pay', 'home', 'icon'],
    finding: { rule: 'launcher-clears-stack' },
  });
  expect((await ask('trace', session)).trace.frames.at(-1).stacks).toBe('[Main] home');
  expect(await ask('deviceScript', { session, shell: 'sh' })).toContain('-n com.example.shop/com.example.shop.Main');
  expect(await paste(readFileSync('test-fixtures/device/android-8.txt', 'utf8'))).toMatchObject({
    session: null,
    hasMore: true,
  });
  await expect(paste('hello')).rejects.toThrow('adb logcat');
});
