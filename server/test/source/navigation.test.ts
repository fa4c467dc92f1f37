import { expect, it } from 'vitest';
import { JAVA_INTENT, inJava, inKotlin, navigationOf, route } from './app';

it('credits an activity with the starts of its base class, inner classes and fragments', async () => {
  const navigation = await navigationOf({
    'BaseActivity.java': `class BaseActivity extends Activity { void help() { startActivity(${JAVA_INTENT}); } }`,
    'Main.kt': `class Main : BaseActivity() {
      fun show() = add(HomeFragment())
      inner class Row {
        fun click() = startActivity(Intent(this@Main, Main::class.java))
      }
    }`,
    'HomeFragment.kt': `class HomeFragment : Fragment() {
      fun go() = startActivity(Intent(context, Login::class.java))
    }`,
    'Login.kt': 'class Login : BaseActivity()',
  });
  expect(navigation.startsFrom('app.Main').map(route).sort()).toEqual(['Detail []', 'Login []', 'Main []']);
  expect(navigation.startsFrom('app.Login').map(route)).toEqual(['Detail []']);
  expect(navigation.startsOf('app.Main')).toMatchObject([{ caller: 'app.Main', callerKind: 'activity' }]);
});

it("credits a static helper's start to its caller, with the caller's finish", async () => {
  const navigation = await navigationOf({
    'Detail.java': `class Detail extends Activity {
      static void start(Context c) { c.startActivity(new Intent(c, Detail.class)); }
    }`,
    ...inKotlin('Detail.start(this)\nfinish()'),
  });
  expect(navigation.startsFrom('app.Main')).toMatchObject([{ target: 'app.Detail', finish: { isAlways: true } }]);
  expect(navigation.startsFrom('app.Detail')).toEqual([]);
  expect(navigation.starts).toMatchObject([{ place: { file: 'Detail.java' } }]);
});

it('reads getClass() in a base class as each activity that inherits it', async () => {
  const navigation = await navigationOf({
    ...inJava('startActivity(new Intent(this, getClass()));', 'BaseActivity extends Activity'),
    'Screens.kt': 'class Main : BaseActivity()\nclass Login : BaseActivity()',
  });
  expect(navigation.startsFrom('app.Login').map(route)).toEqual(['Login []']);
});

it('sees isTaskRoot in a base class, but not in a comment', async () => {
  const navigation = await navigationOf({
    ...inJava('', 'BaseActivity extends Activity', 'void onCreate(Bundle b) { if (!isTaskRoot()) finish(); }'),
    'Main.kt': 'class Main : BaseActivity()',
    'Login.kt': 'class Login : Activity() {\n// isTaskRoot\n}',
  });
  expect(['app.Main', 'app.Login'].map((name) => !!navigation.screen(name)?.guardsTaskRoot)).toEqual([true, false]);
});

it('names activities as they were given', async () => {
  const sources = {
    ...inJava(`startActivity(${JAVA_INTENT}); startActivity(new Intent(this, Detail.Inner.class));`),
    'Detail.java': 'class Detail extends Activity { static class Inner extends Activity {} }',
  };
  const { starts } = await navigationOf(sources, ['.Detail', 'app.Detail$Inner']);
  expect(starts.map(({ target }) => target)).toEqual(['.Detail', 'app.Detail$Inner']);
});
