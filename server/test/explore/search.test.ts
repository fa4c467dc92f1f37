import fc from 'fast-check';
import { expect, test } from 'vitest';
import { advanceSearch, explore } from '../../src/explore/search';
import { happenedIn } from '../../src/explore/tell';
import { scenarioOf } from '../../src/lint/witness-text';
import { faultsBehind } from '../../src/preview/checkup';
import { failuresOf, loadSuite } from '../../src/scenario/suite';
import { activity, ICON, LINK, lintFiles, MAIN, manifest, SHARE, TRANSLUCENT } from '../support/app';
import { classFiles } from '../support/class-files';

const PLAIN_NAMES = ['Aa', 'Bb', 'Cc', 'Dd'];
const TELLING_NAMES = ['SplashActivity', 'RedirectActivity', 'LoginActivity', 'IncomingCallActivity'];

const often = (...values) => fc.constantFrom('', '', ...values);
const flags = fc.subarray(['NEW_TASK', 'CLEAR_TOP', 'SINGLE_TOP', 'CLEAR_TASK', 'NO_HISTORY'], { maxLength: 2 });
const start = fc.record({ target: fc.nat(3), flags, finishes: fc.boolean() });
const screen = fc.record({
  mode: often(...['singleTop', 'singleTask', 'singleInstance'].map((mode) => `android:launchMode="${mode}"`)),
  other: often('android:taskAffinity=""', 'android:excludeFromRecents="true"', 'android:noHistory="true"', TRANSLUCENT),
  filter: often(LINK, SHARE),
  opening: fc.option(start, { freq: 2 }),
  later: fc.array(start, { maxLength: 2 }),
});
const apps = fc.record({ screens: fc.array(screen, { minLength: 4, maxLength: 4 }), tap: start });

function filesOf({ screens, tap }, names = PLAIN_NAMES) {
  const intent = ({ target, flags }) =>
    `Intent(this, ${names[target]}::class.java)${flags.map((flag) => `.addFlags(Intent.FLAG_ACTIVITY_${flag})`).join('')}`;
  const call = (one) => `startActivity(${intent(one)})\n${one.finishes ? 'finish()\n' : ''}`;
  const classes = screens.map(({ opening, later }, index) =>
    [
      `class ${names[index]} : Activity() {`,
      `override fun onCreate(saved: Bundle?) {\nshow(intent.getStringExtra("id"))`,
      `${opening ? call(opening) : 'setContentView(1)\n'}}`,
      ...later.map((one, nth) => `fun onTap${nth}() {\n${call(one)}}`),
      '}',
    ].join('\n'),
  );
  const service = `class Push : Service() {\nfun tap() = PendingIntent.getActivity(this, 0, ${intent(tap)}.putExtra("id", "1"), 0)\n}`;
  const declared = screens.map(({ mode, other, filter }, index) =>
    activity(names[index], `${mode} ${other}`.trim(), (index ? '' : ICON) + filter),
  );
  return { [MAIN]: manifest(declared), ...classFiles('kotlin', [...classes, service].join('\n')) };
}

/** `check` gives how many findings it has seen, so that a run that meets none fails. */
async function forAllApps(numRuns, check) {
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(apps, async (app) => void (seen += await check(app))),
    { seed: 11, numRuns },
  );
  expect(seen).toBeGreaterThan(numRuns / 2);
}

test('every witness passes as a scenario, and no warning has an assumed step', () =>
  forAllApps(30, async (app) => {
    const { findings, workspace, project } = await lintFiles(filesOf(app));
    const searched = findings.filter(({ faults }) => faults);
    for (const { witnesses, severity } of searched) {
      for (const witness of witnesses) {
        const { scenarios, errors } = loadSuite(workspace, '/', scenarioOf(project, witness, '/'));
        expect([errors, scenarios.map(failuresOf)]).toEqual([[], [[]]]);
        const kinds = witness.notes.map((note) => note?.evidence?.kind);
        if (severity !== 'info') expect(kinds).not.toContain('assumed');
      }
    }
    return searched.length;
  }));

test("a class's name is no evidence", () =>
  forAllApps(12, async (app) => {
    const [plain, telling] = await Promise.all(
      [PLAIN_NAMES, TELLING_NAMES].map(async (names) => {
        const { findings } = await lintFiles(filesOf(app, names));
        const indexOf = (one) => names.findIndex((name) => one?.name.endsWith(name));
        return findings.map(({ rule, severity, activity }) => `${rule} ${severity} ${indexOf(activity)}`).sort();
      }),
    );
    expect(telling).toEqual(plain);
    return plain.length;
  }));

test('a search that is cut into slices finds what a whole one does', () =>
  forAllApps(12, async (app) => {
    const { context } = await lintFiles(filesOf(app));
    const again = { ...context, navigation: { ...context.navigation } };
    let slices = 1;
    while (!advanceSearch(again, () => true)) slices++;
    const faults = explore(again).faults.map(happenedIn);
    expect(slices).toBeGreaterThan(1);
    expect(faults).toEqual(explore(context).faults.map(happenedIn));
    return faults.length;
  }));

test('plain screens are searched as one', async () => {
  const surveyed = async (count) => {
    const screens = Array.from({ length: count }, (_, index) => activity(`Screen${index}`));
    const main = activity('Main', 'android:launchMode="singleTask"', ICON + LINK);
    const { context, findings } = await lintFiles({ [MAIN]: manifest([main, ...screens]) });
    const { surveys, unexplored } = explore(context);
    return { surveys: surveys.length, unexplored, rules: findings.map(({ rule }) => rule) };
  };
  const few = await surveyed(3);
  expect(few).toMatchObject({ unexplored: [], rules: ['launcher-clears-stack'] });
  expect(await surveyed(300)).toEqual(few);
});

test('two callers of one helper each answer for their own faults', async () => {
  const code = `
    inline fun <reified T : Activity> Context.goTo() {
      startActivity(Intent(this, T::class.java))
    }
    class Main : Activity() {
      fun first() = startActivity(Intent(this, Aa::class.java))
      fun second() = startActivity(Intent(this, Bb::class.java))
    }
${['Aa', 'Bb'].map((name) => `    class ${name} : Activity() {\n      override fun onBackPressed() {\n        goTo<Main>()\n      }\n    }`).join('\n')}`;
  const declared = manifest([
    activity('Main', '', ICON),
    activity('Aa', 'android:launchMode="singleTop"'),
    activity('Bb'),
  ]);
  const { context, findings } = await lintFiles({ [MAIN]: declared, ...classFiles('kotlin', code) });
  const callers = findings.map((one) => [
    ...new Set(faultsBehind(context, one).map(({ cause }) => cause.call.site.file)),
  ]);
  expect(callers).toEqual([[expect.stringContaining('Aa.kt')], [expect.stringContaining('Bb.kt')]]);
});
