import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, ROOT } from '../../../scripts/support/root.mjs';
import { spawn } from '../../../scripts/support/run.mjs';
import { activity, LAUNCHER, LINK, manifest, SHARE } from '../../../server/test/support/app';
import { folderWith } from '../../../server/test/support/folder';
import {
  barriersIn,
  frameOf,
  inVsCode,
  isInView,
  openSample,
  openWindow,
  showsStacks,
  textOf,
} from '../support/in-vs-code';
import {
  APP_MANIFEST,
  copyOf,
  editorOf,
  goTo,
  hoverOn,
  openCheckup,
  pick,
  press,
  previewOf,
  runCommand,
  saveAs,
  statusOf,
} from '../support/workbench.mjs';

const ASK = 'What is going wrong?';
const DEVICE_LOG = 'START u0 {flg=0x10000000 cmp=com.example.wallet/.MainActivity} from uid 2000';

inVsCode('the check-up', () => {
  test('a clean Flutter app shows that it was checked, replays a journey and saves them all', async () => {
    const folder = copyOf(join(ROOT, 'test-fixtures/flutter'));
    for (const plugin of ['plugins', '.flutter-plugins-dependencies'])
      rmSync(join(folder, plugin), { recursive: true });
    const page = await openWindow({ folder });
    await textOf(statusOf(page)).toMatch(/\d+ journeys hold/);
    const preview = await openCheckup(page);
    expect(await isInView(preview.locator('.check-row'))).toBe(true);
    expect(await preview.locator('body').innerText()).not.toContain('unknown');

    await preview.getByRole('button', { name: /^A link or a share/ }).click();
    await showsStacks(preview, '[@Other MainActivity] home [MainActivity]');
    await press(preview, 'Check-up');

    await press(preview, 'Save passing journeys as tests');
    const saved = join(folder, 'journeys.backstack');
    await saveAs(page, saved);
    await expect.poll(() => existsSync(saved) && readFileSync(saved, 'utf8')).toContain('  expect ');
    expect(spawn(process.execPath, [CLI, 'test', saved]).stdout).toMatch(/^[1-9]\d* passed, 0 failed$/m);

    await page.locator('.tab', { hasText: 'Back Stack' }).click();
    await preview.locator('.check-row button').first().click();
    await textOf(preview.locator('.story.holds')).toMatch(/Expected.*Happens/s);
    expect(await preview.locator('.fixes, .mark').count()).toBe(0);

    await runCommand(page, 'Backstack: What Is Going Wrong?');
    await pick(page, ASK, 'Coming back to the app');
    await textOf(preview.locator('.story')).toContain('The simulator cannot reproduce it');
    await textOf(preview.locator('.from-device')).toContain('adb logcat');
    expect(await preview.locator('.check-row button').count()).toBeGreaterThan(0);

    await page.evaluate((log) => navigator.clipboard.writeText(log), DEVICE_LOG);
    await press(preview, "Paste a device's log");
    await showsStacks(preview, '[MainActivity] home');
  });

  test('a broken React Native app goes from its symptom to its fix, by keyboard', async () => {
    const folder = copyOf(join(ROOT, 'test-fixtures/react-native'));
    const page = await openWindow({ folder, payload: { openFile: join(folder, 'android', APP_MANIFEST) } });
    await textOf(statusOf(page)).toMatch(/\d+ of \d+ journeys fail/);
    await runCommand(page, 'Backstack: What Is Going Wrong?');
    await pick(page, ASK, 'Coming back to the app');
    const preview = previewOf(page);
    await textOf(preview.locator('.story.fails')).toMatch(/Expected.*Happened.*Pay.*Why.*singleTask/s);
    await showsStacks(preview, '[MainActivity] home', 0);
    await textOf(preview.locator('.marked')).toMatch(/Pay\s+lost/);
    expect(await isInView(preview.locator('.story, .fixes, .phone'))).toBe(true);

    await preview.getByRole('radio', { name: /singleTop/ }).press('Space');
    await showsStacks(preview, '[MainActivity Pay] home', 1);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await textOf(preview.locator('.story.holds')).toContain('Fixed');
    await textOf(editorOf(page)).toContain('singleTop');
    await showsStacks(preview, '[MainActivity Pay] home');

    // The fix named its price, and the check-up now shows it.
    await preview.getByRole('button', { name: 'Check the other journeys' }).press('Enter');
    await textOf(preview.locator('.findings')).toMatch(/second MainActivity/);
  });

  test('a fix of two files shows its diff, edits nothing until the second press, and is one Undo', async () => {
    const { page, folder } = await openSample();
    const launcher = join(folder, 'app/src/main/kotlin/com/example/shop/LauncherActivity.kt');
    const preview = await openCheckup(page);
    await preview.getByRole('button', { name: /^Replay: .*second Main/ }).click();
    await preview.getByRole('button', { name: /^Apply…/ }).press('Enter');
    await textOf(page.locator('.multiDiffEditor')).toMatch(/AndroidManifest\.xml.*LauncherActivity/s);
    expect([existsSync(launcher), await page.locator('.tab.dirty').count()]).toEqual([false, 0]);

    await preview.locator('button:focus', { hasText: 'Apply to 2 files' }).waitFor();
    await page.keyboard.press('Enter');
    await textOf(preview.locator('.story.holds')).toContain('Fixed');
    await page.locator('.tab', { hasText: 'the fix' }).waitFor({ state: 'detached' });
    expect(existsSync(launcher)).toBe(true);

    await goTo(page, '.LauncherActivity');
    await page.keyboard.press('Control+z');
    await expect.poll(() => existsSync(launcher)).toBe(false);
    await press(preview, 'Replay it anew');
    await textOf(preview.locator('.story.fails')).toContain('second Main');
  });

  test('the Problems view shows each consequence, and a hover its whole table', async () => {
    const { page } = await openSample();
    for (const mode of ['singleTop', 'singleInstance']) {
      const hover = await hoverOn(page, mode);
      const [box, table] = [await hover.boundingBox(), await hover.locator('table').boundingBox()];
      expect(table.y + table.height, mode).toBeLessThanOrEqual(box.y + box.height);
    }

    await runCommand(page, 'Problems: Focus on Problems View');
    const messages = page.locator('.markers-panel .marker-message');
    await expect
      .poll(async () => (await messages.allInnerTexts()).map((text) => text.slice(0, 80)).join('\n'))
      .toMatch(/second Main, inside the app that sent it.*Back from Notes skips Call/s);
  });

  test('a large app fits its doors on one page, and each opens to its journeys', async () => {
    const kinds = ['', 'android:launchMode="singleTop"', 'android:launchMode="singleTask"', 'android:noHistory="true"'];
    const doors = kinds.flatMap((kind, index) => [
      activity(`Link${index}`, kind, LINK.replace('shop', `shop${index}`)),
      activity(`Share${index}`, kind, SHARE.replace('plain', `kind${index}`)),
    ]);
    const screens = Array.from({ length: 80 }, (_, index) => activity(`Screen${index}`));
    const page = await openWindow({
      folder: folderWith({ [APP_MANIFEST]: manifest([LAUNCHER, ...doors, ...screens]) }),
    });
    const preview = await openCheckup(page);
    expect(await preview.locator('.door').count()).toBeGreaterThan(4);
    expect(await preview.locator('.door[open]').count()).toBe(0);
    expect(await isInView(preview.locator('.door'))).toBe(true);

    const door = preview.locator('.door', { hasText: 'shop2://' });
    await door.locator('summary').press('Enter');
    await door.getByRole('button', { name: /holds.*while the app is open/ }).press('Enter');
    await textOf(preview.locator('.story.holds')).toContain('Link2');
  });

  test('a replay marks both copies, links to its evidence, and passes axe like the check-up', async () => {
    const { page, folder } = await openSample();
    const preview = await openCheckup(page);
    expect(await barriersIn(page, folder)).toEqual([]);
    await preview.getByRole('button', { name: /^Replay: .*second Main/ }).click();
    await expect
      .poll(() => preview.locator('.marked').allInnerTexts())
      .toEqual(Array(2).fill(expect.stringMatching(/doubled\s+Main/)));
    expect(await isInView(preview.locator('.phone'))).toBe(true);
    await preview.getByTitle('Show the cause').click();
    await page.locator('.editor-group-container .active-line-number', { hasText: /^9$/ }).waitFor();
    expect(await barriersIn(page, folder)).toEqual([]);

    await press(preview, 'Reset');
    await press(preview, 'Icon');
    const move = preview
      .getByRole('region', { name: 'From Main' })
      .getByRole('listitem')
      .filter({ hasText: 'Product' });
    await move.getByRole('button', { name: 'Screens.kt:7' }).click();
    await page.locator('.tab.active', { hasText: 'Screens.kt' }).waitFor();
    await move.locator('.choice').click();
    await showsStacks(preview, '[Main Product] home');
    expect(await preview.getByRole('button', { name: 'Rotate' }).isVisible()).toBe(false);
    expect(await (await frameOf(page)).evaluate(() => document.body.scrollWidth <= innerWidth)).toBe(true);
  });
});
