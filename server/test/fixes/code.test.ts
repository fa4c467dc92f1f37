import { expect, test } from 'vitest';
import { activity, CODE, DETAIL, kotlin, LAUNCHER, MAIN, manifest, SHARE } from '../support/app';
import { appOf, CODE_CASES, sidesOf } from './code-cases';
import { cure } from './curing';

test.each(Object.entries(CODE_CASES))('%s', async (_name, one) => {
  const cured = await cure(appOf(one), one.choose);
  expect(cured?.changed).toEqual({ [one.file]: sidesOf(one.text)[1] });
});

const cureIn = (code, choose, activities = [LAUNCHER, DETAIL, activity('Help')]) =>
  cure({ [MAIN]: manifest(activities), [CODE]: kotlin(`${code}\nclass Detail : Activity()`) }, choose);

test.each([
  ['a number', 'startActivity(Intent(this, Detail::class.java).addFlags(0x10000000))'],
  ['a factory', 'startActivity(Intent.makeRestartActivityTask(ComponentName(this, Detail::class.java)))'],
])('a flag that %s gives is not removed', async (_name, start) => {
  const code = `class Main : Activity() { fun go() { ${start} } }`;
  expect(await cureIn(code, ({ flags }) => flags('Detail', [], ['NEW_TASK']))).toBeNull();
});

test('a change to code that other starts share names them as its price', async () => {
  const code = `class Main : Activity() {
    fun open(screen: Intent) { startActivity(screen.addFlags(Intent.FLAG_ACTIVITY_NO_HISTORY)) }
    fun detail() = open(Intent(this, Detail::class.java))
    fun help() = open(Intent(this, Help::class.java))
}`;
  const { prices } = await cureIn(code, ({ flags }) => flags('Detail', [], ['NO_HISTORY']));
  expect(prices).toEqual(['the same code also starts Help']);
});

test('a helper that starts whatever it is told gets no flag, but for the one that ends a crash', async () => {
  const codeWith = (context) => `class Main : Activity() {
    fun open(screen: Class<*>) { ${context}.startActivity(Intent(this, screen)) }
    fun detail() = open(Detail::class.java)
    fun help() = open(Help::class.java)
}`;
  expect(await cureIn(codeWith('this'), ({ flags }) => flags('Detail', ['SINGLE_TOP']))).toBeNull();
  const { changed } = await cureIn(codeWith('applicationContext'), ({ flags }) => flags('Detail', ['NEW_TASK']));
  expect(changed[CODE]).toContain('FLAG_ACTIVITY_NEW_TASK');
});

test("a guard is not written where the app's base class has run first", async () => {
  const code = 'open class Base : Activity()\nclass Main : Base()';
  expect(await cureIn(code, ({ of }) => of('guard-task-root', 'Main'))).toBeNull();
});

test('a guard warns of an onDestroy that may use what was never set', async () => {
  const code =
    'class Main : Activity() {\n  lateinit var job: Thread\n  override fun onDestroy() { job.interrupt() }\n}';
  const { prices } = await cureIn(code, ({ of }) => of('guard-task-root', 'Main'));
  expect(prices).toEqual([expect.stringContaining('onDestroy')]);
});

test('only a screen with an icon is known to cope without a payload', async () => {
  const pricesOf = async (name) =>
    (
      await cureIn('class Main : Activity()', ({ of }) => of('ignore-history', name), [
        LAUNCHER,
        activity('Detail', '', SHARE),
      ])
    ).prices;
  expect([await pricesOf('Main'), await pricesOf('Detail')]).toEqual([
    [],
    [expect.stringContaining('carries nothing')],
  ]);
});

test.each([
  ['no onNewIntent', '', 1],
  [
    'an onNewIntent that reads it',
    'override fun onNewIntent(intent: Intent) { title = intent.getStringExtra("a") }',
    0,
  ],
])("reusing a screen that has %s is priced by what the app's own starts would lose", async (_name, method, amount) => {
  const code = `class Main : Activity() { fun go() = startActivity(Intent(this, Help::class.java).putExtra("a", "b")) }
class Help : Activity() {
  override fun onCreate(state: Bundle?) { title = intent.getStringExtra("a") }
  ${method}
}`;
  for (const choose of [
    ({ flags }) => flags('Help', ['SINGLE_TOP']),
    ({ set }) => set('Help', 'launchMode', 'singleTask'),
  ]) {
    expect((await cureIn(code, choose)).prices).toEqual(Array(amount).fill(expect.stringContaining('onNewIntent')));
  }
});

test('a parent stack is not built from arguments that cannot be told apart', async () => {
  const code = `class Main : Activity() {
  fun tap() = PendingIntent.getActivity(this, codeOf<A, B>(), Intent(this, Detail::class.java), 0)
}`;
  expect(await cureIn(code, ({ parentStack }) => parentStack('Detail'))).toBeNull();
});
