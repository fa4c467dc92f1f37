import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { ROOT, SAMPLE, VSIX } from '../../../scripts/support/root.mjs';
import { startCodeServer } from './code-server.mjs';
import { lacksCodeServer } from './hosts.mjs';
import { APP_MANIFEST, copyOf, previewOf, stacksIn, THEMES, useTheme } from './workbench.mjs';

/** The code-server of the tests that are running. */
export let server;

/** Tests of the packaged .vsix, in a clean profile. */
export function inVsCode(what, tests) {
  describe.skipIf(lacksCodeServer('the browser tests in VS Code'))(`${what} in VS Code`, () => {
    beforeAll(async () => void (server = await startCodeServer({ vsix: VSIX })));
    afterAll(() => server.stop());
    tests();
  });
}

/** A window that closes with the test, and leaves a picture if that fails. */
export async function openWindow(options, host = server) {
  const page = await host.open(options);
  onTestFinished(async ({ task }) => {
    const path = join(ROOT, `.cache/failed ${task.name.replace(/\W+/g, ' ')}.png`);
    if (task.result.state === 'fail') await page.screenshot({ path });
    await page.context().close();
  });
  return page;
}

export async function openSample({ host = server, edit = (text) => text, hasFolder = true } = {}) {
  const folder = copyOf(SAMPLE);
  const manifest = join(folder, APP_MANIFEST);
  writeFileSync(manifest, edit(readFileSync(manifest, 'utf8')));
  const page = await openWindow({ folder: hasFolder && folder, payload: { openFile: manifest } }, host);
  await page.locator('.squiggly-warning').first().waitFor();
  return { page, folder };
}

export const showsStacks = (preview, stacks, phone) => expect.poll(() => stacksIn(preview, phone)).toBe(stacks);
export const textOf = (locator) => expect.poll(() => locator.innerText());

export async function frameOf(page) {
  return (await previewOf(page).locator('body').elementHandle()).ownerFrame();
}

/** What axe finds serious in the preview, in any theme. */
export async function barriersIn(page, folder) {
  const frame = await frameOf(page);
  await frame.evaluate(axe.source);
  const found = [];
  for (const theme of Object.keys(THEMES)) {
    await useTheme(page, folder, theme);
    await frame.locator('.progress').waitFor({ state: 'detached' });
    const { violations } = await frame.evaluate(async () => {
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      return window.axe.run(document, { iframes: false });
    });
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    found.push(...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}: ${id}: ${html}`)));
  }
  return found;
}

/** Whether all of each match shows without scrolling. */
export function isInView(locator) {
  return locator.evaluateAll(
    (all) =>
      all.length > 0 &&
      all
        .map((one) => one.getBoundingClientRect())
        .every(({ top, bottom, right }) => top >= 0 && bottom <= innerHeight && right <= innerWidth),
  );
}
