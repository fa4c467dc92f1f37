import { describe, expect, it } from 'vitest';
import { CLEAR_TOP, KOTLIN_INTENT, NEW_TASK, inJava, inKotlin, routesIn } from './app';

const FACTORIES = {
  'Detail.kt': `class Detail : Activity() {
    companion object {
      fun newIntent(context: Context, id: Int = 0) = Intent(context, Detail::class.java).addFlags(${CLEAR_TOP})
      fun wrapped(context: Context): Intent {
        return newIntent(context).apply { addFlags(${NEW_TASK}) }
      }
      fun maybe(context: Context, fresh: Boolean) = newIntent(context).apply { if (fresh) addFlags(${NEW_TASK}) }
      fun forever(context: Context): Intent = forever(context)
    }
  }`,
  'Login.java': `class Login extends Activity {
    static Intent newIntent(Context context) { return new Intent(context, Login.class); }
    static Intent either(Context context, int id) { return new Intent(context, Login.class); }
    static Intent either(Context context, String id) { return new Intent(context, Detail.class); }
  }`,
  'Intents.kt': `inline fun <reified T> Context.intentFor() = Intent(this, T::class.java)
    fun intentOf(context: Context, type: Class<*>) = Intent(context, type)
    fun tagged(intent: Intent) = intent.putExtra("tag", 1)
    fun Intent.fresh() = apply { addFlags(${NEW_TASK}) }
    fun Intent.marked(): Intent {
      putExtra("mark", 1)
      return this
    }
    fun Intent.replaced() = Intent(Intent.ACTION_VIEW)`,
};

describe('a factory', () => {
  it.each([
    ['Detail.newIntent(this)', 'Detail [CLEAR_TOP]'],
    ['Detail.newIntent(id = 1, context = this)', 'Detail [CLEAR_TOP]'],
    [`Detail.newIntent(this).addFlags(${NEW_TASK})`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`Detail.newIntent(this).setFlags(${NEW_TASK})`, 'Detail [NEW_TASK]'],
    ['Detail.wrapped(this)', 'Detail [CLEAR_TOP NEW_TASK]'],
    ['Detail.maybe(this, true)', 'Detail [CLEAR_TOP NEW_TASK]'],
    ['Detail.maybe(this, fresh = false)', 'Detail [CLEAR_TOP]'],
    ['Detail.maybe(this, isCold)', 'Detail [CLEAR_TOP NEW_TASK], Detail [CLEAR_TOP]'],
    ['Detail.forever(this)', '? ?'],
    ['Login.newIntent(this)', 'Login []'],
    ['Login.either(this, id)', '? ?'],
    ['Login.either(this, "id")', 'Detail []'],
    ['Library.newIntent(this)', '? ?'],
    ['intentFor<Login>()', 'Login []'],
    ['intentOf(this, Login::class.java)', 'Login []'],
    ['tagged(Login.newIntent(this))', 'Login []'],
    [`${KOTLIN_INTENT}.fresh()`, 'Detail [NEW_TASK]'],
    [`${KOTLIN_INTENT}.marked()`, 'Detail []'],
    [`${KOTLIN_INTENT}.replaced()`, '? []'],
  ])('called from Kotlin as %s gives %s', async (intent, expected) => {
    expect(await routesIn({ ...FACTORIES, ...inKotlin(`startActivity(${intent})`) })).toBe(expected);
  });

  it.each([
    ['Login.newIntent(this)', 'Login []'],
    ['Detail.Companion.newIntent(this, 1)', 'Detail [CLEAR_TOP]'],
    ['IntentsKt.intentOf(this, Login.class)', 'Login []'],
  ])('called from Java as %s gives %s', async (intent, expected) => {
    expect(await routesIn({ ...FACTORIES, ...inJava(`startActivity(${intent});`) })).toBe(expected);
  });

  it.each([
    ['open class Base', 'Base()'],
    ['interface Base', 'Base'],
  ])('is not trusted where a subtype of %s overrides it', async (declaration, supertype) => {
    const code = `${declaration} {
        open fun next(c: Context) = Intent(c, Detail::class.java)
        fun go(c: Context) = c.startActivity(next(c))
      }
      class Sub : ${supertype} {
        override fun next(c: Context) = Intent(c, Login::class.java)
      }`;
    expect(await routesIn({ 'Base.kt': code })).toBe('? ?');
  });

  it('has unknown flags where two flavors disagree', async () => {
    const flavor = (flags: string): string => `fun next(c: Context) = Intent(c, Detail::class.java).addFlags(${flags})`;
    const flavors = { 'free/Next.kt': flavor(NEW_TASK), 'paid/Next.kt': flavor(CLEAR_TOP) };
    expect(await routesIn({ ...flavors, ...inKotlin('startActivity(next(this))') })).toBe('Detail ?');
  });
});

describe('a helper that is handed its target', () => {
  it('has the targets of its callers', async () => {
    const helper = `class Nav {
      static void open(Context c, Class<?> type) { c.startActivity(new Intent(c, type).addFlags(${NEW_TASK})); }
    }`;
    const callers = inJava('Nav.open(this, Detail.class); Nav.open(this, Login.class);');
    expect(await routesIn({ 'Nav.java': helper, ...callers })).toBe('Detail [NEW_TASK], Login [NEW_TASK]');
  });
});
