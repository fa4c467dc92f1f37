import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, SAMPLE } from '../../../scripts/support/root.mjs';
import { writeVsix } from '../../../scripts/support/vsix.mjs';
import { startCodeServer } from '../support/code-server.mjs';
import { inVsCode, openWindow, textOf } from '../support/in-vs-code';
import { copyOf, openExtensionPage, openWalkthrough, previewOf, runCommand } from '../support/workbench.mjs';

// The test answers for this address itself, from the checkout.
const HOME = 'https://git.example.test/team/backstack';

const widthsOf = (pictures) => pictures.evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth));
const showsPictures = (pictures) =>
  expect
    .poll(() => widthsOf(pictures))
    .toSatisfy((widths) => widths.length > 0 && widths.every((width) => width > 300));

inVsCode('the first look', () => {
  test('the walkthrough and the manual show their pictures, and the extension page has no broken one', async () => {
    const page = await openWindow({ folder: copyOf(SAMPLE) });
    await openWalkthrough(page);
    await showsPictures(page.locator('.getting-started-media img'));
    await page.locator('.getting-started-step.expanded').getByRole('button', { name: 'Check up' }).click();
    await textOf(previewOf(page).locator('.story')).toContain('journeys fail');

    await runCommand(page, 'View: Close All Editor Groups');
    await runCommand(page, 'Backstack: Open Manual');
    await showsPictures(previewOf(page).locator('img'));

    await runCommand(page, 'View: Close All Editor Groups');
    const readme = await openExtensionPage(page);
    expect(await readme.locator('img:not([src^="https:"]), a:not([href])').count()).toBe(0);
  });

  test('with a repository, the extension page shows its pictures', async () => {
    const vsix = join(ROOT, '.cache/with-repository.vsix');
    await writeVsix(vsix, HOME);
    const host = await startCodeServer({ vsix });
    onTestFinished(() => host.stop());
    const prepare = (page) =>
      page.route(`${HOME}/raw/HEAD/**`, (route) =>
        route.fulfill({ path: join(ROOT, route.request().url().split('/HEAD/')[1]) }),
      );
    const readme = await openExtensionPage(await openWindow({ prepare }, host));
    await showsPictures(readme.locator('img'));
    expect(await readme.locator(`a[href="${HOME}/blob/HEAD/docs/editor.md"]`).count()).toBeGreaterThan(0);
  });
});
