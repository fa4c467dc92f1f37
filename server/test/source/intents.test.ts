import { describe, expect, it } from 'vitest';
import { CLEAR_TOP, JAVA_INTENT, KOTLIN_INTENT, NEW_TASK, inJava, inKotlin, routesIn } from './app';

describe('a Kotlin intent', () => {
  it.each([
    [`startActivity(${KOTLIN_INTENT})`, 'Detail []'],
    [`startActivity(${KOTLIN_INTENT}.putExtra("a", 1).addFlags(${NEW_TASK}))`, 'Detail [NEW_TASK]'],
    [`startActivity(${KOTLIN_INTENT}.apply { flags = ${NEW_TASK} or ${CLEAR_TOP} })`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`startActivity(${KOTLIN_INTENT}.also { it.addFlags(${CLEAR_TOP}) })`, 'Detail [CLEAR_TOP]'],
    [`${KOTLIN_INTENT}.let { next -> startActivity(next) }`, 'Detail []'],
    [`with(${KOTLIN_INTENT}) {\nthis.flags = ${NEW_TASK}\nstartActivity(this)\n}`, 'Detail [NEW_TASK]'],
    ['startActivity(Intent().setClass(this, Login::class.java))', 'Login []'],
    ['startActivity(Intent().setClassName(packageName, "app.Login"))', 'Login []'],
    ['startActivity(Intent().apply { component = ComponentName(context, Login::class.java) })', 'Login []'],
    ['startActivity(Intent(this, javaClass))', 'Main []'],
    ['startActivity(Intent(this, if (a) Login::class.java else Detail::class.java))', 'Detail [], Login []'],
    [
      'startActivity(Intent.makeRestartActivityTask(ComponentName(this, Main::class.java)))',
      'Main [CLEAR_TASK NEW_TASK]',
    ],
    [`startActivity(Intent.createChooser(${KOTLIN_INTENT}.addFlags(${NEW_TASK}), null))`, '? []'],
    ['startActivity(Intent(Intent.ACTION_VIEW, uri))', '? []'],
    ['startActivity(Intent(this, Undeclared::class.java))', '? []'],
    ['startActivity(Intent(if (a) ACTION_A else "b").setClass(this, Login::class.java))', 'Login [], Login []'],
    ['startActivity(Intent(original).setClass(this, Login::class.java))', 'Login ?'],
    ['startActivity(intent)', '? ?'],
    [`// startActivity(${KOTLIN_INTENT})\nlog("startActivity(i)")`, ''],
  ])('%s is %s', async (body, expected) => {
    expect(await routesIn(inKotlin(body))).toBe(expected);
  });

  it.each([
    [`i.addFlags(${NEW_TASK})\ni.addFlags(${CLEAR_TOP})`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`i.addFlags(${NEW_TASK})\ni.setFlags(${CLEAR_TOP})`, 'Detail [CLEAR_TOP]'],
    [`i.addFlags(${NEW_TASK})\ni.flags = i.flags or ${CLEAR_TOP}`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`i.flags = ${NEW_TASK} or ${CLEAR_TOP}\ni.flags = i.flags and ${NEW_TASK}.inv()`, 'Detail [CLEAR_TOP]'],
    [`i.flags = ${NEW_TASK}.or(${CLEAR_TOP})\ni.removeFlags(${CLEAR_TOP})`, 'Detail [NEW_TASK]'],
    [`i.flags = ${NEW_TASK} or\n// Why.\n${CLEAR_TOP}`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`val wanted = ${NEW_TASK}\ni.addFlags(wanted)`, 'Detail [NEW_TASK]'],
    ['i.flags = 0x14000000', 'Detail [CLEAR_TOP NEW_TASK]'],
    ['i.addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION)', 'Detail []'],
    [`val alias = i\nalias.addFlags(${NEW_TASK})`, 'Detail [NEW_TASK]'],
    [`if (a) i.addFlags(${NEW_TASK}) else i.addFlags(${NEW_TASK})`, 'Detail [NEW_TASK]'],
    [`if (a) {\ni.addFlags(${NEW_TASK})\nreturn\n}`, 'Detail []'],
    [`run {\nval i = Intent()\ni.addFlags(${NEW_TASK})\n}`, 'Detail []'],
    ['Log.d("tag", "$i")\nif (i.resolveActivity(packageManager) == null) return', 'Detail []'],
    [`if (a) i.addFlags(${NEW_TASK})`, 'Detail [NEW_TASK], Detail []'],
    [`when (a) {\n1 -> i.addFlags(${NEW_TASK})\nelse -> {}\n}`, 'Detail [NEW_TASK], Detail []'],
    [`for (a in b) i.addFlags(${NEW_TASK})`, 'Detail [NEW_TASK], Detail []'],
    [`a?.let { i.addFlags(${NEW_TASK}) }`, 'Detail [NEW_TASK], Detail []'],
    [`list.forEach { i.addFlags(${NEW_TASK}) }`, 'Detail [NEW_TASK], Detail []'],
    [`try {\nrisky()\ni.addFlags(${NEW_TASK})\n} catch (e: Exception) {\n}`, 'Detail [NEW_TASK], Detail []'],
    [`activity?.let { i.addFlags(${NEW_TASK}) }`, 'Detail [NEW_TASK]'],
    [`fun mark() {\ni.addFlags(${NEW_TASK})\n}\nmark()`, 'Detail [NEW_TASK]'],
    ['val open = i\nopen.flags = 0x10000000', 'Detail [NEW_TASK]'],
    ['i = Intent(this, Login::class.java)', 'Login []'],
    ['if (a) i = Intent(this, Login::class.java)', 'Detail [], Login []'],
  ])('after %s is %s', async (change, expected) => {
    expect(await routesIn(inKotlin(`var i = ${KOTLIN_INTENT}\n${change}\nstartActivity(i)`))).toBe(expected);
  });

  it.each([
    'decorate(i)',
    'i.decorate()',
    'i.apply { decorate() }',
    'i.apply(block)',
    'i.also { decorate(it) }',
    'i.apply { val result = decorate() }',
    'i.apply { consume(this) }',
    'i.apply { with(other) { addFlags(more) } }',
    'Holder(i).decorate()',
    'other.saved = i',
    'list += i',
    'list[0] = i',
    'i + extra',
    'i["key"] = 1',
    'i with extra',
    'use(i::addFlags)',
    'i.addFlags(MY_FLAGS)',
    'i.flags = intent.flags',
    `i.flags += ${NEW_TASK}`,
    `i.fillIn(other, 0)`,
    `if (!i.decorate()) log()`,
    `when {\ni.decorate() -> log()\n}`,
    'log("${decorate(i)}")',
    `i.takeIf { a }?.addFlags(${NEW_TASK})`,
  ])('has unknown flags after %s', async (change) => {
    expect(await routesIn(inKotlin(`val i = ${KOTLIN_INTENT}\n${change}\nstartActivity(i)`))).toBe('Detail ?');
  });

  it.each([
    `val i = ${KOTLIN_INTENT}\nview.setOnClickListener { startActivity(i) }\ni.addFlags(${NEW_TASK})`,
    `val i = ${KOTLIN_INTENT}\nwhile (a) {\nstartActivity(i)\ni.addFlags(${NEW_TASK})\n}`,
    `var more = 0\nview.setOnClickListener { startActivity(${KOTLIN_INTENT}.addFlags(more)) }\nmore = ${NEW_TASK}`,
  ])('has unknown flags if later code may run first: %s', async (body) => {
    expect(await routesIn(inKotlin(body))).toBe('Detail ?');
  });

  it('ignores what happens to it after the start', async () => {
    const body = `val i = ${KOTLIN_INTENT}\nstartActivity(i)\ni.addFlags(${NEW_TASK})`;
    expect(await routesIn(inKotlin(body))).toBe('Detail []');
  });

  it('follows imports and their aliases', async () => {
    const code = `package other
      import android.content.Intent.FLAG_ACTIVITY_NEW_TASK as FRESH
      import android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP
      import app.Login as Detail
      fun go(c: Context) = c.startActivity(Intent(c, Detail::class.java).addFlags(FRESH or FLAG_ACTIVITY_CLEAR_TOP))`;
    expect(await routesIn({ 'Go.kt': code })).toBe('Login [CLEAR_TOP NEW_TASK]');
  });

  it("does not take the app's own constant for Intent's", async () => {
    const body = `startActivity(${KOTLIN_INTENT}.addFlags(FLAG_ACTIVITY_CLEAR_TOP))`;
    expect(await routesIn(inKotlin(body, undefined, 'val FLAG_ACTIVITY_CLEAR_TOP = 1'))).toBe('Detail []');
  });
});

describe('a Java intent', () => {
  it.each([
    ['', 'Detail []'],
    [`i.addFlags(${NEW_TASK}).addFlags(${CLEAR_TOP});`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`i.addFlags(${NEW_TASK}); i.setFlags(${CLEAR_TOP});`, 'Detail [CLEAR_TOP]'],
    [`i.setFlags(${NEW_TASK} | ${CLEAR_TOP}); i.setFlags(i.getFlags() & ~${NEW_TASK});`, 'Detail [CLEAR_TOP]'],
    [`int flags = ${NEW_TASK}; flags |= ${CLEAR_TOP}; i.setFlags(flags);`, 'Detail [CLEAR_TOP NEW_TASK]'],
    [`i = new Intent(i).addFlags(${NEW_TASK});`, 'Detail [NEW_TASK]'],
    ['i.setClass(this, Login.class);', 'Login []'],
    ['i.setComponent(new ComponentName(this, Login.class.getName()));', 'Login []'],
    ['i.setComponent(null);', '? []'],
    ['i = new Intent(this, getClass());', 'Main []'],
    ['switch (a) { case 1: i = new Intent(this, Login.class); break; default: return; }', 'Login []'],
    [`switch (a) { case 1: i.addFlags(${NEW_TASK}); case 2: break; }`, 'Detail [NEW_TASK], Detail []'],
    [`switch (a) { case 1 -> i.addFlags(${NEW_TASK}); default -> i.addFlags(${NEW_TASK}); }`, 'Detail [NEW_TASK]'],
    [`i.setFlags(a ? ${NEW_TASK} : 0);`, 'Detail [NEW_TASK], Detail []'],
    [`if (!(context instanceof Activity)) i.addFlags(${NEW_TASK});`, 'Detail [NEW_TASK], Detail []'],
    [`try { risky(); } finally { i.addFlags(${NEW_TASK}); }`, 'Detail [NEW_TASK]'],
    [`try (Scope scope = decorate(i)) { risky(); }`, 'Detail ?'],
    [`outer: for (;;) { while (a) { i.addFlags(${NEW_TASK}); break outer; } return; }`, 'Detail [NEW_TASK], Detail []'],
    [`done: { i.addFlags(${NEW_TASK}); if (a) break done; i.setFlags(0); log(); }`, 'Detail [NEW_TASK], Detail []'],
    ['decorate(i);', 'Detail ?'],
    ['Intent[] all = { i }; decorate(all);', 'Detail ?'],
    ['this.saved = i;', 'Detail ?'],
    ['optional.ifPresent(i::addFlags);', 'Detail ?'],
    [`new Runnable() { public void run() { i.addFlags(${NEW_TASK}); } }.run();`, 'Detail ?'],
  ])('after "%s" is %s', async (change, expected) => {
    expect(await routesIn(inJava(`Intent i = ${JAVA_INTENT};\n${change}\nstartActivity(i);`))).toBe(expected);
  });

  it('follows a field that was just set', async () => {
    expect(await routesIn(inJava(`next = ${JAVA_INTENT}; startActivity(next);`))).toBe('Detail []');
  });

  it('does not confuse classes of one name in two packages', async () => {
    const code = `package app; import other.Detail; class Main { void go() { startActivity(${JAVA_INTENT}); } }`;
    expect(await routesIn({ 'Main.java': code })).toBe('? []');
  });
});
