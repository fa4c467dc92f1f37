import { describe, expect, it } from 'vitest';
import { NEW_TASK, inKotlin, navigationOf, route, startsIn } from './app';
import { LANGUAGES, startsOfBody, withCallback } from './kinds';

const START = 'startActivity(NEW(Detail));';
const FOUND = expect.objectContaining({ start: expect.any(Number) });
const FILLER = 'binding.title.setText(model.title());\n'.repeat(8);

describe.each(LANGUAGES)('in $name', (language) => {
  const onCreate = (body: string) => withCallback(language, 'onCreate', 'Bundle', body);

  // The filler makes the function long enough to be cut down before it is parsed.
  describe.each(['', FILLER])('among other statements or not (%#)', (filler) => {
    it.each([
      [START, { isAlways: true, needsPayload: false }],
      [`if (given == null) ${START}`, { isAlways: true }],
      [`if (!isTaskRoot()) {\nfinish();\nreturn;\n}\n${START}`, { isAlways: true, taskRoot: true }],
      [`if (prefs.isDone) {\nreturn;\n}\n${filler}${START}`, { isAlways: false }],
      [`if ("open".equals(getIntent().getAction())) ${START}`, { actions: ['open'], needsPayload: true }],
      [`if (Intent.ACTION_MAIN.equals(getIntent().getAction())) ${START}`, { needsPayload: false }],
      [`if (getIntent().hasExtra("id")) ${START}`, { needsPayload: true, extras: ['id'] }],
      [`if (!getIntent().hasExtra("id")) ${START}`, { needsPayload: false, extras: [] }],
      [`if (getIntent().getIntExtra("id", -1) != -1) ${START}`, { needsPayload: true, extras: ['id'] }],
      [`VAL uri = getIntent().getData();\n${filler}if (uri == null) return;\n${START}`, { needsPayload: true }],
      [`if (Build.VERSION.SDK_INT < Build.VERSION_CODES.P) ${START}`, { minApi: null, maxApi: 27 }],
    ])('%s is guarded', async (body, guard) => {
      expect(await startsIn(onCreate(`${filler}${body}\n${filler}`))).toMatchObject([{ when: 'opening', guard }]);
    });

    it('ties flags to the test that chose them', async () => {
      const body = `VAL i = NEW(Detail);\n${filler}if (Build.VERSION.SDK_INT >= 28) i.addFlags(${NEW_TASK});\n${filler}startActivity(i);`;
      const starts = await startsIn(onCreate(body));
      expect(starts.map((start) => [route(start), start.guard.minApi, start.guard.maxApi])).toEqual([
        ['Detail [NEW_TASK]', 28, null],
        ['Detail []', null, 27],
      ]);
    });

    it('does not trust an intent that other code was handed', async () => {
      const starts = await startsIn(
        onCreate(`VAL i = NEW(Detail);\n${filler}library.adjust(i);\n${filler}startActivity(i);`),
      );
      expect(starts.map(route)).toEqual(['Detail ?']);
    });
  });

  it.each([
    [`finishAffinity();\n${START}`, { order: 'before', scope: 'affinity', isAlways: true }],
    [`${START}\nif (done) finishAndRemoveTask();`, { order: 'after', scope: 'task', isAlways: false }],
    [`if (done) finish();\n${START}`, { order: 'before', isAlways: false }],
    [`if (done) {\nfinish();\nreturn;\n}\n${START}`, null],
  ])('%s finishes', async (body, finish) => {
    expect(await startsOfBody(language, body)).toMatchObject([{ finish }]);
  });

  it.each([
    ['onResume', '', START, 'opening'],
    ['onNewIntent', 'Intent', START, 'new-intent'],
    ['onActivityResult', 'Intent', START, 'result'],
    ['onBackPressed', '', START, 'back'],
    ['onOptionsItemSelected', 'MenuItem', `if (given.getItemId() == android.R.id.home) ${START}`, 'back'],
    ['onOptionsItemSelected', 'MenuItem', `if (given.getItemId() == R.id.detail) ${START}`, 'later'],
  ])('%s(%s) makes %s at %s', async (name, type, body, when) => {
    expect(await startsIn(withCallback(language, name, type, body))).toMatchObject([{ when }]);
  });

  it.each([
    ['', { readsIntent: null, finishesOnOpening: null, showsContent: false, onNewIntent: null }],
    ['getIntent().getStringExtra(Keys.ID);', { readsIntent: FOUND, extrasRead: ['ID'] }],
    ['library.handle(getIntent());', { readsIntent: FOUND }],
    ['if (!isTaskRoot()) finish();', { guardsTaskRoot: FOUND, guardsEveryIntent: true, finishesOnOpening: null }],
    [
      'if ((getIntent().getFlags() and Intent.FLAG_ACTIVITY_BROUGHT_TO_FRONT) != 0) finish();',
      { guardsTaskRoot: FOUND },
    ],
    [
      'if (!isTaskRoot() && Intent.ACTION_MAIN.equals(getIntent().getAction())) finish();',
      { guardsTaskRoot: FOUND, guardsEveryIntent: false },
    ],
    ['log(isTaskRoot());', { guardsTaskRoot: null }],
    [
      'if ((getIntent().getFlags() and Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0) return;',
      { checksHistory: FOUND },
    ],
    ['if (done) { finish(); } else { finish(); }', { finishesOnOpening: { isAlways: true } }],
    ['if (done) finish();', { finishesOnOpening: { isAlways: false }, finishesLater: null }],
    ['setContentView(1);\nsetShowWhenLocked(true);', { showsContent: true, showsWhenLocked: FOUND }],
    ['enterPictureInPictureMode();\nsetResult(1);', { entersPictureInPicture: FOUND, setsResult: FOUND }],
    ['onSearchRequested();', { searches: FOUND }],
  ])('a screen that opens with %s is described', async (body, expected) => {
    expect((await navigationOf(onCreate(body))).screen('app.Main')).toMatchObject(expected);
  });

  it.each([
    ['super.onNewIntent(given);', 'onCreate', { reads: false }],
    ['setIntent(given);', 'onCreate', { reads: false }],
    ['setIntent(given);', 'onResume', { reads: true }],
    ['setIntent(given);\nrecreate();', 'onCreate', { reads: true }],
    ['given.getData();', 'onCreate', { reads: true, checksAction: false }],
    ['if ("a".equals(given.getAction())) reload();', 'onCreate', { checksAction: true }],
  ])('onNewIntent with %s, beside a read in %s, is %j', async (body, reader, onNewIntent) => {
    const read = language.method(reader, '', 'getIntent().getStringExtra("id");');
    const navigation = await navigationOf(withCallback(language, 'onNewIntent', 'Intent', body, read));
    expect(navigation.screen('app.Main')).toMatchObject({ onNewIntent });
  });
});

it('tells the listeners that onCreate adds apart', async () => {
  const start = 'startActivity(Intent(this, Detail::class.java))';
  const body = `addOnNewIntentListener { ${start} }\nonBackPressedDispatcher.addCallback(this) { ${start} }`;
  const navigation = await navigationOf(inKotlin(body));
  expect(navigation.starts.map(({ when }) => when)).toEqual(['new-intent', 'back']);
  expect(navigation.screen('app.Main')?.onNewIntent).toMatchObject({ reads: true });
});

it("runs a base class's callback as each activity that inherits it", async () => {
  const navigation = await navigationOf({
    'Screens.kt': `abstract class Base : lib.Screen() {
      open fun needsLogin() = true
      override fun onCreate(state: Bundle?) {
        if (needsLogin()) leave()
      }
      fun leave() {
        startActivity(Intent(this, Login::class.java))
        finish()
      }
    }
    class Main : Base()
    class Login : Base() {
      override fun needsLogin() = false
    }`,
  });
  expect(navigation.startsFrom('app.Main')).toMatchObject([{ when: 'opening', finish: { isAlways: true } }]);
  expect(navigation.startsFrom('app.Login')).toEqual([]);
  expect(navigation.screen('app.Main')?.foreignBase).toBe('lib.Screen');
  expect(navigation.screen('app.Detail')).toBeUndefined();
});

it('lists a class that is named outside any start', async () => {
  const body = 'Library.show(Login::class.java)\nstartActivity(Intent(this, Detail::class.java))\nfinish()';
  const navigation = await navigationOf(inKotlin(body));
  expect(navigation.mentionsOf('app.Login')).toMatchObject([{ from: ['app.Main'], finishes: true }]);
  expect(navigation.mentionsOf('app.Detail')).toEqual([]);
});

describe("a base class's listener", () => {
  const HEIRS = ['A', 'B', 'C', 'D', 'E'];
  async function startsOfHeirs(listener: string) {
    const base = `open class Base : Activity() {\noverride fun onCreate(saved: Bundle?) {\nbutton.setOnClickListener {\n${listener}\n}\n}\n}`;
    const code = [base, ...HEIRS.map((name) => `class ${name} : Base()`)].join('\n');
    const navigation = await navigationOf(
      { 'Code.kt': code },
      ['Login', ...HEIRS].map((name) => `app.${name}`),
    );
    return HEIRS.map((name) => navigation.startsFrom(`app.${name}`).length);
  }

  it('is followed for three screens, if it only starts another', async () => {
    expect(await startsOfHeirs('startActivity(Intent(this, Login::class.java))')).toEqual([1, 1, 1, 0, 0]);
  });

  it('is followed for every screen, if it also finishes', async () => {
    expect(await startsOfHeirs('startActivity(Intent(this, Login::class.java))\nfinish()')).toEqual([1, 1, 1, 1, 1]);
  });
});
