import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { VSIX } from '../../../scripts/support/root.mjs';
import { startCodeServer } from '../support/code-server.mjs';
import { barriersIn, inVsCode, openSample, server, showsStacks, textOf } from '../support/in-vs-code';
import {
  editorOf,
  goTo,
  hoverOn,
  openSimulator,
  press,
  previewOf,
  runCommand,
  saveAs,
  startActivity,
} from '../support/workbench.mjs';

inVsCode('the simulator', () => {
  test('a lone file gets its squiggle, highlighting, hover and preview', async () => {
    const { page } = await openSample({ hasFolder: false });
    const tokenOf = (text) =>
      editorOf(page).locator('.view-line span span', { hasText: text }).first().getAttribute('class');
    await expect
      .poll(async () => (await tokenOf('android:launchMode')) !== (await tokenOf('android:exported')))
      .toBe(true);
    await textOf(await hoverOn(page, 'singleInstance')).toContain('It is always alone in its task.');

    const preview = await openSimulator(page);
    await textOf(preview.locator('.why')).toContain('Tap Icon');
    await press(preview, 'Icon');
    await startActivity(preview, 'Call');
    await startActivity(preview, 'Notes');
    await showsStacks(preview, '[Main Notes] [Call] home');
    await press(preview, 'Back');
    await press(preview, 'Home');
    await showsStacks(preview, 'home [Main] [Call]');
    await press(preview, 'Undo');
    await showsStacks(preview, '[Main] [Call] home');
    await preview.locator('.instance', { hasText: 'Main' }).click();
    await page.locator('.editor-group-container .active-line-number', { hasText: /^7$/ }).waitFor();
    await press(preview, 'Copy the stacks as text');
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toContain('3. start Notes\n   tasks:   [Main Notes] [Call] home');
  });

  test('findings replay their witnesses, from the hover, the lens and the quick fix', async () => {
    const { page } = await openSample();
    const preview = previewOf(page);
    await (await hoverOn(page, 'singleInstance')).getByRole('link', { name: 'Back from Notes skips Call' }).click();
    await textOf(preview.locator('.position')).toMatch(/Step 4 of 4\s+Press Back/);
    await showsStacks(preview, '[Main] [Call] home');
    await showsStacks(preview, '[Main Call] home', 1);

    // VS Code redraws the lenses when the editor gets the focus, and a click at that moment is lost.
    await goTo(page, 'excludeFromRecents');
    const afterClick = async () => {
      await editorOf(page).getByText('Show me: Pin shows in Recents').click();
      await page.waitForTimeout(1000);
      return preview.locator('.recents').first().innerText();
    };
    await expect.poll(afterClick, { timeout: 30_000 }).toMatch(/@Other.*Main shows Pin/s);

    await goTo(page, 'launchMode="singleInstance');
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget .monaco-list-row', { hasText: 'Show me: The app vanishes' }).waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await textOf(preview.locator('.story')).toContain('The app vanishes from Recents while Main is open');
    await textOf(preview.locator('.recents').first()).toContain('Main lost its Recents card');
  });

  test('Back on Android 11 and 12, side by side, by keyboard alone', async () => {
    const { page } = await openSample();
    const preview = await openSimulator(page);
    await preview.getByLabel('Android version').selectOption('30');
    await preview.getByLabel('Compare with').selectOption({ label: 'vs Android 12 (API 31)' });
    await preview.getByRole('button', { name: 'Icon', exact: true }).press('Enter');
    await showsStacks(preview, '[Main] home');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await showsStacks(preview, 'home', 0);
    await showsStacks(preview, 'home [Main]', 1);
    await textOf(preview.locator('.difference')).toContain('The first difference is at this step.');
    expect(await preview.getByRole('status').textContent()).toMatch(/^Step 2 of 2: back\..*Front to back: Home\./);

    // The card goes, and the focus stays in the simulator.
    await preview.getByRole('button', { name: 'Swipe away the card of Main' }).first().press('Enter');
    await preview.locator('.simulator:focus').waitFor();
  });

  test('the steps follow edits, and outlive broken XML, a killed server, hiding and a reload', async () => {
    const { page, folder } = await openSample();
    const preview = await openSimulator(page);
    await press(preview, 'Icon');
    await startActivity(preview, 'Call');
    await showsStacks(preview, '[Call] [Main] home');
    await goTo(page, 'singleInstance');
    await page.keyboard.insertText('standard');
    await showsStacks(preview, '[Main Call] home');
    await goTo(page, '</application>');
    await page.keyboard.press('Delete');
    await textOf(preview.getByRole('alert')).toContain('Your steps are kept');
    await page.keyboard.press('Control+z');
    await textOf(preview.getByRole('alert')).toBe('');

    const running = server.languageServers();
    expect(running).not.toEqual([]);
    for (const id of running) process.kill(id, 'SIGKILL');
    await goTo(page, 'standard');
    await page.keyboard.insertText('singleInstance');
    await showsStacks(preview, '[Call] [Main] home');
    await page.keyboard.press('Control+s');
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });

    await page.locator('.tab', { hasText: 'Back Stack' }).click();
    await runCommand(page, 'File: New Untitled Text File');
    await page.locator('iframe.webview.ready').waitFor({ state: 'hidden' });
    await page.locator('.tab', { hasText: 'Back Stack' }).click();
    await showsStacks(preview, '[Call] [Main] home');

    // A URL that names a file opens only that file, so the reload goes without it.
    await page.evaluate((url) => history.replaceState(null, '', url), `?${new URLSearchParams({ folder })}`);
    await Promise.all([page.waitForEvent('load'), runCommand(page, 'Developer: Reload Window')]);
    await showsStacks(preview, '[Call] [Main] home');
  });

  test('saved steps run from the Testing view, and a failure shows at its line', async () => {
    const { page, folder } = await openSample();
    const preview = await openSimulator(page);
    await press(preview, 'Icon');
    await startActivity(preview, 'Call');
    await showsStacks(preview, '[Call] [Main] home');
    await press(preview, 'Save as a scenario');
    const saved = join(folder, 'call.backstack');
    await saveAs(page, saved);
    await expect
      .poll(() => existsSync(saved) && readFileSync(saved, 'utf8'))
      .toContain('  start Call\n  expect tasks [Call] [Main] home\n');

    await press(preview, 'Reset');
    await showsStacks(preview, 'home');
    await press(preview, 'Open a scenario');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'call.backstack' }).click();
    await showsStacks(preview, '[Call] [Main] home');

    await runCommand(page, 'Testing: Focus on Test Explorer View');
    const row = page.locator('.test-explorer .monaco-list-row', { hasText: 'call.backstack' });
    const run = async () => {
      await row.hover();
      await row.getByRole('button', { name: /^Run Test/ }).click();
    };
    await run();
    await expect.poll(() => row.getAttribute('aria-label')).toContain('Passed');
    await goTo(page, 'Call] [Main');
    await page.keyboard.insertText('Main Call');
    await run();
    await expect.poll(() => row.getAttribute('aria-label')).toContain('Failed');
    await page
      .getByText(/Expected.tasks.\[Main.Call\].home,.but.found/)
      .first()
      .waitFor();
  });

  test('markup stays text, and axe finds nothing serious in any theme', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const escaped = markup.replace('<', '&lt;');
    const edit = (text) => text.replace('".Notes"', `".${escaped}"`).replace('@string/call', `&lt;b>${escaped}`);
    const { page, folder } = await openSample({ edit });
    const preview = await openSimulator(page);
    await press(preview, 'Icon');
    for (const name of ['Pay', 'Call', '<img']) await startActivity(preview, name);
    await showsStacks(preview, `[Main Pay ${markup}] [Call] home`);
    await preview.getByText('Map of the starts').click();
    await preview.getByText('Flags and result').click();
    await press(preview, 'Back');
    await preview.getByLabel('Compare with').selectOption({ label: 'vs Android 14 (API 34)' });
    await textOf(preview.locator('.choices')).toContain(`<b>${markup}`);
    expect(await preview.locator('img').count()).toBe(0);

    expect(await barriersIn(page, folder)).toEqual([]);
  });

  test('it works in an untrusted workspace', async () => {
    const host = await startCodeServer({ vsix: VSIX, trusted: false });
    onTestFinished(() => host.stop());
    const { page } = await openSample({ host });
    await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    const preview = await openSimulator(page);
    await press(preview, 'Icon');
    await showsStacks(preview, '[Main] home');
  });
});
