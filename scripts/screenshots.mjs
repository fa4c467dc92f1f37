// Takes the manual's pictures from the packaged extension in real VS Code.
// With --review it takes each theme instead, narrow and wide, on three apps, into .cache/review.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { startCodeServer } from '../client/test/support/code-server.mjs';
import {
  APP_MANIFEST,
  copyOf,
  hoverOn,
  openPreview,
  press,
  runCommand,
  startActivity,
  THEMES,
  useTheme,
} from '../client/test/support/workbench.mjs';
import { ROOT, SAMPLE, SHARED, VSIX } from './support/root.mjs';

const MOTION_MS = 700;
const WIKIPEDIA = process.env.WIKIPEDIA ?? join(SHARED, 'corpus/wikimedia__apps-android-wikipedia');

const settings = { 'workbench.activityBar.location': 'hidden', 'breadcrumbs.enabled': false };
const server = await startCodeServer({ vsix: VSIX, settings });

async function open(source, manifest, viewport) {
  const folder = copyOf(source);
  const page = await server.open({ folder, payload: { openFile: join(folder, manifest) }, viewport });
  await page.locator('.codelens-decoration a').first().waitFor({ state: 'attached' });
  await page.keyboard.press('Control+b');
  return { page, folder };
}

async function shoot(page, path, target = page) {
  await page.waitForTimeout(MOTION_MS);
  await target.screenshot({ path: join(ROOT, path) });
}

async function replay(preview, title) {
  await preview.getByRole('button', { name: `Replay: ${title}` }).click();
  await preview.locator('.story', { hasText: title }).waitFor();
  await preview.getByRole('button', { name: 'Play', exact: true }).waitFor();
}

/** On a manifest with no finding, whose message would push the table out of view. */
async function forHover() {
  const { page } = await open(join(ROOT, 'test-fixtures/cases/lint/splash-then-single-task'), 'AndroidManifest.xml');
  await shoot(page, 'docs/images/hover.png', await hoverOn(page, 'singleTask'));
}

async function forManual() {
  await forHover();
  const { page, folder } = await open(SAMPLE, APP_MANIFEST, { width: 1360, height: 860 });
  const preview = await openPreview(page);
  await replay(preview, 'Back skips Call');
  await press(preview, 'Previous step');
  await page.mouse.move(0, 0);
  await shoot(page, 'docs/images/preview.png');

  await useTheme(page, folder, 'light');
  await runCommand(page, 'View: Toggle Maximize Editor Group');
  await preview.getByLabel('Compare with').selectOption({ index: 1 });
  await press(preview, 'Next step');
  await shoot(page, 'docs/images/compare.png', page.locator('iframe.webview.ready'));
}

async function forReview(source, manifest, act) {
  const { page, folder } = await open(source, manifest);
  const preview = await openPreview(page);
  await runCommand(page, 'View: Toggle Maximize Editor Group');
  const name = `.cache/review/${basename(source)}`;
  await shoot(page, `${name}-empty.png`);
  await act(preview);
  for (const theme of Object.keys(THEMES)) {
    await useTheme(page, folder, theme);
    for (const width of [360, 1300]) {
      await page.setViewportSize({ width, height: 1200 });
      await shoot(page, `${name}-${theme}-${width}.png`, page.locator('iframe.webview.ready'));
    }
  }
  await page.context().close();
}

async function review() {
  await forReview(join(ROOT, 'test-fixtures/cases/lint/link-on-single-top'), 'AndroidManifest.xml', async (preview) => {
    for (const name of ['Icon', 'Custom Tab', 'Link https://shop.example.com']) await press(preview, name);
  });
  await forReview(SAMPLE, APP_MANIFEST, async (preview) => {
    await replay(preview, 'Back skips Call');
    await preview.getByLabel('Compare with').selectOption({ index: 1 });
    await preview.getByText('Map of the starts').click();
  });
  if (!existsSync(WIKIPEDIA)) return;
  await forReview(WIKIPEDIA, APP_MANIFEST, async (preview) => {
    await press(preview, 'Icon');
    for (const name of ['SearchActivity', 'PageActivity']) await startActivity(preview, name);
    for (const summary of await preview.getByText('Map of the starts').all()) await summary.click();
  });
}

try {
  await (process.argv.includes('--review') ? review() : forManual());
} finally {
  await server.stop();
}
