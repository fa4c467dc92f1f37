import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCapture } from '../../src/device/capture';
import { describeImport, importCapture } from '../../src/device/import';
import { flagWords } from '../../src/device/intent-text';
import { simpleName } from '../../src/manifest/app';
import { InputError } from '../../src/text/input-error';

const fixture = (name) => readFileSync(`test-fixtures/device/${name}.txt`, 'utf8');
const read = (text) => readCapture('capture.txt', text);
const only = (text, pattern) =>
  text
    .split('\n')
    .filter((line) => pattern.test(line))
    .join('\n');

function shapeOf({ tasks }) {
  const print = ({ isHome, isPinned, activities }) =>
    isHome
      ? 'home'
      : `${isPinned ? 'pinned' : ''}[${activities.map(({ component }) => simpleName(component)).join(' ')}]`;
  return tasks.map(print).join(' ');
}

describe('a dump', () => {
  test.each([
    ['android-8', '[Main Product] [Inbox] home', 24, 29],
    ['android-10', 'pinned[Call] home [Main]', 28, 29],
    ['android-11', '[Inbox Main] home [Main]', 30, 30],
    ['android-13', '[Main Pay CustomTab]', 33, 33],
    ['android-16', '[Call] [Main] home', 36, 36],
  ])('%s', (name, shape, first, last) => {
    const { dumps, levels } = read(fixture(name));
    expect([dumps.map(shapeOf), levels]).toEqual([[shape], { first, last }]);
  });

  test("an activity has its state, mode, caller and intent, and a task's affinity has no uid", () => {
    const [{ tasks }] = read(fixture('android-11')).dumps;
    expect(tasks[0]).toMatchObject({ id: 39, affinity: 'org.example.mail', base: { bits: 0x10000000 } });
    expect(tasks[0].activities[1]).toMatchObject({
      component: { applicationId: 'com.example.shop', name: 'com.example.shop.Main' },
      state: 'resumed',
      startedBy: 'org.example.mail',
      intent: { categories: ['android.intent.category.BROWSABLE'], data: 'https://shop.example.com/a b?c=d', bits: 0 },
    });
    expect(read(fixture('android-8')).dumps[0].tasks[0].activities[0].launchMode).toBe('singleTop');
  });

  test('Recents has its whole list and its cards, and says nothing of the order of tasks', () => {
    const text = fixture('android-16');
    const [dump] = read(text.slice(text.indexOf('ACTIVITY MANAGER RECENT'))).dumps;
    expect(dump).toMatchObject({
      tasks: null,
      recents: [{ id: 43 }, { id: 2, isHome: true }, { id: 39 }],
      cards: [{ id: 43 }],
    });
  });

  test.each([
    [/Hist/, '[Main Product] [Inbox] [Home]'],
    [/Run #/, '[Main Product] [Inbox]'],
    [/\* Task|Activities=/, '[Main Product]'],
  ])('what grep %s left', (pattern, shape) => {
    expect(read(only(fixture('android-8'), pattern)).dumps.map(shapeOf)).toEqual([shape]);
  });

  test('dumps from before and after stay apart, with or without their headings', () => {
    const both = `${fixture('android-8')}\nAnd after Home:\n${fixture('android-10')}`;
    expect(read(both).dumps.map(shapeOf)).toEqual(['[Main Product] [Inbox] home', 'pinned[Call] home [Main]']);
    const before = only(fixture('android-13'), /Hist {2}#[01]/);
    expect(read(`${before}\n\n${only(fixture('android-13'), /Hist/)}`).dumps.map(shapeOf)).toEqual([
      '[Main Pay]',
      '[Main Pay CustomTab]',
    ]);
  });

  test('a remark between two pastes keeps a new task out of the first', () => {
    const after = only(fixture('android-16'), /Hist.*shop/);
    expect(read(`${only(after, /Main/)}\nAfter the call:\n${after}`).dumps.map(shapeOf)).toEqual([
      '[Main]',
      '[Call] [Main]',
    ]);
  });

  test('lines that a mail client wrapped between words are joined', () => {
    const wrapped = only(fixture('android-8'), /Hist/).replaceAll(' u0 ', ' u0\n');
    expect(read(wrapped).dumps.map(shapeOf)).toEqual(['[Main Product] [Inbox] [Home]']);
  });

  test('the brief form gives the intent that began a task', () => {
    const brief = [
      'TaskRecord{1 #5 A=a.b U=0 sz=1}',
      'Intent { flg=0x10200000 cmp=a.b/.Splash }',
      'Hist #0: ActivityRecord{2 u0 a.b/.Main t5}',
    ];
    expect(read(brief.join('\n')).dumps[0].tasks[0].base.component.name).toBe('a.b.Splash');
  });
});

describe('a START line', () => {
  const main = { component: { applicationId: 'a.b', name: 'a.b.Main' }, bits: 0x14000000 };
  const start = '{flg=0x14000000 cmp=a.b/.Main (has extras)}';

  test.each([
    [`I/ActivityManager( 900): START u0 ${start} from uid 10050 on display 0`, { uid: 10050, isPending: null }],
    [
      `2024-01-02 10:00:00.000 1-2 ActivityTaskManager system_server I START u10 ${start} from uid 1010050`,
      { uid: 1010050 },
    ],
    [
      `START u0 ${start} with LAUNCH_MULTIPLE from uid 10050 (realCallingUid=10160) result code=0`,
      { isPending: true, caller: null },
    ],
    [
      `START u0 ${start} with LAUNCH_MULTIPLE from uid 10050 (c.d) (sr=7) (BAL_BLOCK) result code=102`,
      { caller: 'c.d', isPending: false, isRefused: true },
    ],
    [
      'START u0 {act=null typ=null flg=0x14000000 cmp=ComponentInfo{a.b/a.b.Main}} from uid 10050',
      { intent: { action: undefined } },
    ],
    [
      'START u0 {dat=x:{y} flg=0x14000000 hwFlg=0x10 cmp=a.b/.Main sel=act=Z cmp=c.d/.E}} from uid 0',
      { uid: 0, intent: { data: 'x:{y}', action: undefined } },
    ],
    ['START u0 {flg=0x14000000 cmp=a.b/.Main', { uid: null }],
    [`START u0 ${start}\nfrom uid 10050`, { uid: 10050 }],
  ])('%s', (line, expected) => {
    expect(read(line).log).toMatchObject([{ ...expected, intent: { ...main, ...expected.intent } }]);
  });

  test('a bit with no name is kept', () => {
    expect(flagWords(0x90008001)).toEqual(['NEW_TASK', 'CLEAR_TASK', 'GRANT_READ_URI_PERMISSION', '0x80000000']);
  });
});

describe.each(['android-8', 'android-16', 'log-14'])('%s reads the same', (name) => {
  const text = fixture(name);
  const meaning = (given) => {
    const { dumps, log, levels } = read(given);
    return { dumps, log: log.map((one) => ({ ...one, line: 0 })), levels };
  };

  test.each([
    ['from an old adb on Windows', text.replaceAll('\n', '\r\r\n')],
    ['quoted', text.replace(/^/gm, '> ')],
    ['without indentation', text.replace(/^ +/gm, '')],
    ['double-spaced', text.replaceAll('\n', '\n\n')],
    ['coloured', text.replace(/^.+$/gm, '\x1b[38;5;40m$&\x1b[0m')],
    ['with no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['wrapped by a console', text.replace(/.{80}(?=.)/g, '$&\n')],
  ])('%s', (_, variant) => expect(meaning(variant)).toEqual(meaning(text)));
});

test.each([
  ['', 'It is empty.'],
  ['adb: no devices/emulators found', 'complaint from adb (adb: no devices/emulators found)'],
  ['WINDOW MANAGER WINDOWS (dumpsys window windows)', 'It holds no tasks and no START lines.'],
])('%j gets the commands to run', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
  expect(() => read(text)).toThrow(/dumpsys activity activities[^]*adb logcat/);
});

test('any part of a capture is drawn or refused, and never crashes', () => {
  const all = ['android-8', 'android-11', 'android-16', 'log-14'].map(fixture).join('');
  const cut = fc.tuple(fc.nat(all.length), fc.nat(600)).map(([start, length]) => all.slice(start, start + length));
  const check = (parts) => {
    try {
      expect(describeImport(importCapture(read(parts.join('')), undefined, {}), '/').join()).not.toMatch(
        /undefined,|NaN/,
      );
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  };
  fc.assert(fc.property(fc.array(cut), check), { seed: 1, numRuns: 300 });
});
