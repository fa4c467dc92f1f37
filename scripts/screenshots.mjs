// Takes the manual's pictures from the packaged extension in real VS Code.
// With `--review FOLDER…` it takes each flow on those apps instead, and then each theme, into .cache/review.
// With `--review` alone, it takes the walkthrough and the extension page.
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startCodeServer } from '../client/test/support/code-server.mjs';
import {
  APP_MANIFEST,
  copyOf,
  hoverOn,
  openCheckup,
  openExtensionPage,
  openWalkthrough,
  pick,
  press,
  runCommand,
  statusOf,
  THEMES,
  useTheme,
} from '../client/test/support/workbench.mjs';
import { CLI, ROOT, SAMPLE, VSIX } from './support/root.mjs';
import { spawn } from './support/run.mjs';

const MOTION_MS = 700;
const LARGE_APP_MS = 240_000;

const { values, positionals } = parseArgs({ options: { review: { type: 'boolean' } }, allowPositionals: true });
// A review sees the window as a new user does.
const settings = values.review ? {} : { 'workbench.activityBar.location': 'hidden', 'breadcrumbs.enabled': false };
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

function firstManifestIn(cwd) {
  return JSON.parse(spawn(process.execPath, [CLI, 'checkup', '--format', 'json'], { cwd }).stdout).apps[0].manifest;
}

async function forReview(source) {
  const manifest = firstManifestIn(source);
  const { page, folder, panel } = await open(resolve(source), manifest);
  const take = (name, target) => shoot(page, `.cache/review/${basename(source)}-${name}.png`, target);
  await runCommand(page, 'Problems: Focus on Problems View');
  if (readFileSync(join(folder, manifest), 'utf8').includes('launchMode')) await hoverOn(page, 'launchMode');
  await take('hover-and-problems');
  await page.keyboard.press('Escape');
  await runCommand(page, 'View: Toggle Panel Visibility');

  const preview = await openCheckup(page);
  await take('checkup');

  await press(preview, 'Simulator');
  await preview.getByRole('group', { name: 'Phone' }).waitFor();
  await take('simulator', panel);

  await runCommand(page, 'Backstack: What Is Going Wrong?');
  await pick(page, 'What is going wrong?', 'Picture-in-picture');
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
  const apply = preview.getByRole('button', { name: /^Apply/ }).first();
  if (await apply.isVisible()) {
    await useTheme(page, folder, 'dark');
    if ((await apply.innerText()).endsWith('…')) {
      await apply.click();
      await page.locator('.multiDiffEditor .view-line').first().waitFor();
      await take('diff');
    }
    await apply.click();
    await preview.locator('.story.holds').waitFor({ timeout: LARGE_APP_MS });
    await take('applied');
  }
  await page.context().close();
}

async function forFirstLook() {
  const { page } = await open(SAMPLE);
  await openWalkthrough(page);
  await shoot(page, '.cache/review/walkthrough.png');
  await runCommand(page, 'View: Close All Editor Groups');
  await openExtensionPage(page);
  await shoot(page, '.cache/review/extension-page.png');
  await page.context().close();
}

try {
  if (!values.review) await forManual();
  else if (!positionals.length) await forFirstLook();
  for (const source of values.review ? positionals : []) await forReview(source);
} finally {
  await server.stop();
}
