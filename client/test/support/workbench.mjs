// What a user does in the workbench, for the browser tests and the screenshots.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

export const APP_MANIFEST = 'app/src/main/AndroidManifest.xml';

/** A copy of a project that may be edited. */
export function copyOf(folder, name = basename(folder)) {
  const copy = join(realpathSync(mkdtempSync(join(tmpdir(), 'backstack-'))), name);
  cpSync(folder, copy, { recursive: true });
  return copy;
}

export function previewOf(page) {
  return page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
}

/** The list holds only what was there when it opened, so one that lacks the row is opened again. */
async function quickInput(page, text, row, triesLeft = 8) {
  // A click on the title bar's search box works wherever the focus is, a webview included.
  await page.locator('.command-center-center').first().click();
  await page.locator('.quick-input-box input').fill(text);
  try {
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: row }).waitFor({ timeout: 6000 });
  } catch (error) {
    if (!triesLeft) throw error;
    await page.keyboard.press('Escape');
    return quickInput(page, text, row, triesLeft - 1);
  }
  await page.keyboard.press('Enter');
}

export function runCommand(page, title) {
  return quickInput(page, `>${title}`, title.replace(/^.*: /, ''));
}

export function editorOf(page) {
  return page.locator('.editor-group-container .monaco-editor').first();
}

/** Puts the cursor on some text of the first editor. */
export async function goTo(page, text) {
  await page.locator('.tab.active .label-name').first().click();
  await page.keyboard.press('Control+Home');
  await page.keyboard.press('Control+f');
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
  await editorOf(page)
    .locator('.find-widget .matchesCount', { hasText: /^\d+ of/ })
    .waitFor();
  // Escape would close a notification first, if one is showing.
  await editorOf(page).locator('.find-widget .codicon-widget-close').click();
  await editorOf(page).locator('.find-widget.visible').waitFor({ state: 'detached' });
}

export async function hoverOn(page, text) {
  await goTo(page, text);
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Control+k');
  await page.keyboard.press('Control+i');
  return page.locator('.monaco-hover:not(.hidden)').filter({ hasText: 'In this app' });
}

export function statusOf(page) {
  return page.locator('.statusbar-item[id$="backstack.checkup"]', { hasText: 'Backstack:' });
}

export async function openCheckup(page) {
  await statusOf(page).click();
  const preview = previewOf(page);
  await preview.locator('.checkup .story').waitFor();
  return preview;
}

export async function openSimulator(page) {
  await page
    .locator('.editor-actions')
    .getByRole('button', { name: /Open Preview/ })
    .first()
    .click();
  const preview = previewOf(page);
  await press(preview, 'Simulator');
  await preview.getByText('More', { exact: true }).click();
  return preview;
}

/** Types into a list that is opening, and takes the row that matches. */
export async function pick(page, placeholder, text) {
  await page.getByPlaceholder(placeholder).fill(text);
  await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text }).waitFor();
  await page.keyboard.press('Enter');
}

export async function openWalkthrough(page) {
  await runCommand(page, 'Welcome: Open Walkthrough');
  await pick(page, 'Select a walkthrough to open', 'Get started with Backstack');
  await page.locator('.getting-started-step.expanded').waitFor();
}

export async function openExtensionPage(page) {
  await runCommand(page, 'Extensions: Show Installed Extensions');
  await page.locator('.extension-list-item', { hasText: 'Backstack' }).click();
  const readme = previewOf(page);
  await readme.getByRole('heading', { name: 'Backstack for Android' }).waitFor();
  return readme;
}

export async function saveAs(page, file) {
  const path = page.locator('.quick-input-box input');
  await page.waitForFunction(() => document.querySelector('.quick-input-box input')?.value.endsWith('.backstack'));
  await path.fill(file);
  await page.keyboard.press('Enter');
}

export function press(preview, name) {
  return preview.getByRole('button', { name, exact: true }).click();
}

export function startActivity(preview, name) {
  return preview.locator('.choices .choice', { hasText: new RegExp(`^${name}\\b`) }).click();
}

/** The tasks on show, in the scenario language. */
export function stacksIn(preview, phone = 0) {
  return preview
    .locator('.layers')
    .nth(phone)
    .evaluate((list) =>
      [...list.querySelectorAll('.task, .home')]
        .map((layer) => [...layer.querySelectorAll('.instance strong')].map((name) => name.textContent).reverse())
        .map((names) => (names.length ? `[${names.join(' ')}]` : 'home'))
        .join(' '),
    );
}

export const THEMES = {
  dark: ['Default Dark Modern', 'vscode-dark'],
  light: ['Default Light Modern', 'vscode-light'],
  'high-contrast': ['Default High Contrast', 'vscode-high-contrast'],
  'high-contrast-light': ['Default High Contrast Light', 'vscode-high-contrast-light'],
};

/** Through the workspace's settings, which VS Code applies as soon as they are written. */
export async function useTheme(page, folder, name) {
  const [theme, kind] = THEMES[name];
  mkdirSync(join(folder, '.vscode'), { recursive: true });
  writeFileSync(join(folder, '.vscode/settings.json'), JSON.stringify({ 'workbench.colorTheme': theme }));
  await previewOf(page).locator(`body[data-vscode-theme-kind="${kind}"]`).waitFor();
}
