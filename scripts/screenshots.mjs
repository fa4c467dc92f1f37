// Takes the manual's pictures from the packaged extension in real VS Code.
// With `--review FOLDER…` it takes each flow on those apps instead, and then each theme, into .cache/review.
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startCodeServer } from '../client/test/support/code-server.mjs';
import {
  APP_MANIFEST,
  copyOf,
  hoverOn,
  openCheckup,
  pick,
  press,
  runCommand,
  statusOf,
  THEMES,
  useTheme,
} from '../client/test/support/workbench.mjs';
import { ROOT, SAMPLE, VSIX } from './support/root.mjs';

const MOTION_MS = 700;
const LARGE_APP_MS = 240_000;

const { values, positionals } = parseArgs({ options: { review: { type: 'boolean' } }, allowPositionals: true });
const settings = { 'workbench.activityBar.location': 'hidden', 'breadcrumbs.enabled': false };
const server = await startCodeServer({ vsix: VSIX, settings });

async function open(source, manifest, viewport) {
  const folder = copyOf(source);
  const page = await server.open({ folder, payload: manifest ? { openFile: join(folder, manifest) } : {}, viewport });

  await statusOf(page).waitFor({ timeout: LARGE_APP_MS });
  return { page, folder, panel: page.locator('iframe.webview.ready') };
}

async function shoot(page, path, target = page) {
  await page.waitForTimeout(MOTION_MS);
  await target.screenshot({ path: join(ROOT, path) });
}

async function forManual() {
  const { page, panel } = await open(SAMPLE, APP_MANIFEST, { width: 1360, height: 860 });
  await page.keyboard.press('Control+b');
  await shoot(page, 'docs/images/hover.png', await hoverOn(page, 'singleTop'));
  const preview = await openCheckup(page);
  await page.mouse.move(0, 0);
  await shoot(page, 'docs/images/checkup.png', panel);
  await press(preview, 'What is going wrong?');
  await page.getByPlaceholder('What is going wrong?').waitFor();
  await shoot(page, 'docs/images/symptoms.png', page.locator('.quick-input-widget'));
  await page.keyboard.press('Enter');
  await preview.locator('.phones.pair').waitFor();
  await page.mouse.move(0, 0);
  await shoot(page, 'docs/images/preview.png');
}

async function forReview(source) {
  const { page, folder, panel } = await open(resolve(source));
  const take = (name, target) => shoot(page, `.cache/review/${basename(source)}-${name}.png`, target);
  // With a file open, the panel has half the width.
  await runCommand(page, 'File: New Untitled Text File');
  await page.locator('.tab', { hasText: 'Untitled' }).waitFor();
  const preview = await openCheckup(page);
  await take('checkup');

  await press(preview, 'Simulator');
  await preview.getByRole('group', { name: 'Phone' }).getByRole('button').first().click();
  await preview.locator('.instance').first().waitFor();
  await take('simulator', panel);

  await runCommand(page, 'Backstack: What Is Going Wrong?');
  await pick(page, 'What is going wrong?', 'The app crashes');
  await preview.locator('.story').waitFor();
  await take('symptom', panel);

  await press(preview, 'Check-up');
  await preview.locator('[aria-label^="Replay:"], button.choice[title^="Replay"]').first().click();
  await preview.locator('.told').waitFor();
  await take('replay');
  for (const theme of Object.keys(THEMES).slice(1)) {
    await useTheme(page, folder, theme);
    await take(theme, panel);
  }
  await page.setViewportSize({ width: 1000, height: 900 });
  await take('narrow', panel);
  await page.context().close();
}

try {
  if (values.review) for (const source of positionals.length ? positionals : [SAMPLE]) await forReview(source);
  else await forManual();
} finally {
  await server.stop();
}
