import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, ROOT } from '../../../scripts/support/root.mjs';
import { spawn } from '../../../scripts/support/run.mjs';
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

  test('a replay marks both copies, links to its evidence, and passes axe like the check-up', async () => {
    const { page, folder } = await openSample();
    const hover = await hoverOn(page, 'singleTop');
    const [box, table] = [await hover.boundingBox(), await hover.locator('table').boundingBox()];
    expect(table.y + table.height).toBeLessThanOrEqual(box.y + box.height);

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
