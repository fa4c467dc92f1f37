import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Tree } from 'web-tree-sitter';
import { isCodeFile, isWorthParsing } from '../../src/source/filter';
import { linkNavigation } from '../../src/source/link';
import { createReader } from '../../src/source/reader';
import type { Span } from '../../src/text/span';
import { ACTIVITIES, KOTLIN_INTENT, NEW_TASK, inKotlin, loadWasm, reader, routesIn, startsIn } from './app';

const SAMPLES = {
  'Main.kt': `package app
// Grüße 😀
class Main : Activity() {
  @Inject lateinit var model: Model
  val size: Int
    @JvmName("count") get() = 1
  override fun onCreate(state: Bundle?) {
    val next = ${KOTLIN_INTENT}.apply { addFlags(${NEW_TASK}) }
    when (state) {
      null -> try { startActivity(next) } catch (e: Exception) { log("\${e.message}") }
      else -> for (item in items) item?.let { return@let }
    }
    finish()
  }
}
`,
  'Main.java': `package app;
// Grüße 😀
class Main extends Activity {
  @Override void onCreate(Bundle state) {
    Intent next = new Intent(this, Detail.class);
    next.addFlags(${NEW_TASK});
    switch (mode) { case 1: post(() -> startActivity(next)); break; default: finish(); }
  }
}
`,
};

describe.each(Object.entries(SAMPLES))('%s', (file, sample) => {
  it.each(['\n', '\r\n', '\r'])('has exact places after a byte order mark and an emoji, with %j', async (lineEnd) => {
    const text = `\uFEFF${sample.replaceAll('\n', lineEnd)}`;
    const spanOf = (word: string): Span => ({ start: text.indexOf(word), end: text.indexOf(word) + word.length });
    expect(await startsIn({ [file]: text })).toMatchObject([
      {
        target: 'app.Detail',
        place: { file, ...spanOf('startActivity') },
        flags: [{ flag: 'NEW_TASK', place: { file, ...spanOf('FLAG_ACTIVITY_NEW_TASK') } }],
      },
    ]);
  });

  it('gives facts that survive being sent to another thread', async () => {
    const facts = await reader.read(file, sample);
    const { starts } = linkNavigation([structuredClone(facts)], ACTIVITIES);
    expect(starts).toHaveLength(1);
    expect(starts).toEqual(linkNavigation([facts], ACTIVITIES).starts);
  });

  async function expectSoundStarts(text: string): Promise<void> {
    const navigation = linkNavigation([await reader.read(file, text)], ACTIVITIES);
    for (const { place } of [...navigation.starts, ...navigation.startsFrom('app.Main')]) {
      expect(text.slice(place.start, place.end)).toBe('startActivity');
    }
  }

  it('can be cut anywhere', async () => {
    for (let end = 0; end < sample.length; end++) await expectSoundStarts(sample.slice(0, end));
  });

  it('can be mutated', async () => {
    const insertion = fc.constantFrom('', '{', '}', '(', ')', '"', '.', '@', '\n', '\0', '/*', '<', ' class ', '${');
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(20), insertion), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(edits, (chosen) =>
      expectSoundStarts(
        chosen.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), sample),
      ),
    );
    await fc.assert(property, { seed: 7, numRuns: 300 });
  });
});

it('gives up on text that sends error recovery round in circles, and reads the next file', async () => {
  // The lengths of the words matter, since they set the cost of each way to recover.
  const text = [
    '{fun(x:x)()',
    'x',
    '     \\xxxxxxxxxxxxx.xxxxxx {',
    '            xxxxxxxx.xxxxxx.xxxxxxx { xxxxx ->',
    '                if (xxxxx is xxxxxxxxxxxxxxxxxxxx) {',
    '                    xxxxxxx.xxxxxxx()',
    '                }',
    '            }',
    '    override fun xxxxxxxxxxxx(xxxx: xxxx, xxxxxxxxxxxx:xxxxxxxxxxxx',
    '        xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx',
  ].join('\n');
  expect((await reader.read('Broken.kt', text)).functions).toEqual([]);
  expect((await reader.read('Main.kt', SAMPLES['Main.kt'])).functions).not.toEqual([]);
});

it('loads a grammar once, and only when a file needs it', async () => {
  const load = vi.fn(loadWasm);
  const lazy = createReader(load);
  expect(load).not.toHaveBeenCalled();
  await Promise.all([lazy.read('A.java', 'class A {}'), lazy.parseOnly('B.java', 'class B {}')]);
  expect(load.mock.calls.flat().filter((name) => name !== 'web-tree-sitter')).toEqual(['tree-sitter-java']);
});

it('frees every tree', async () => {
  const free = vi.spyOn(Tree.prototype, 'delete');
  await reader.read('Main.kt', SAMPLES['Main.kt']);
  await reader.parseOnly('Main.java', SAMPLES['Main.java']);
  expect(free).toHaveBeenCalledTimes(2);
  free.mockRestore();
});

it('loses only the starts of code that it cannot read', async () => {
  const deep = `fun deep() = startActivity(${'('.repeat(20_000)}intent${')'.repeat(20_000)})`;
  const sources = {
    'Broken.java': 'class }} Intent (((',
    ...inKotlin(`startActivity(${KOTLIN_INTENT})`, undefined, deep),
  };
  expect(await routesIn(sources)).toBe('Detail []');
});

it('does not trust the flags in a function with a syntax error', async () => {
  const code = 'class Main { void go() { Intent i = new Intent(this, Detail.class); i.addFl#; startActivity(i); } }';
  expect(await routesIn({ 'Main.java': code })).toBe('Detail ?');
});

it('filters files by name and by text', () => {
  expect(['A.kt', 'A.java', 'build.gradle.kts', 'a.dart'].filter(isCodeFile)).toEqual(['A.kt', 'A.java']);
  const wanted = ['c.startActivity(i)', 'class Sync : LifecycleService()', 'class Home extends BaseFragment {}'];
  const unwanted = ['data class User(val name: String)', 'fun title() = getActivity().title'];
  expect([...wanted, ...unwanted].filter(isWorthParsing)).toEqual(wanted);
});
