import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { installCodeServer } from './code-server.mjs';

/** Desktop VS Code needs a display and, the first time, a download. VSCODE_PATH names one that is installed. */
export async function findDesktop() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!hasDisplay) return undefined;
  return (
    process.env.VSCODE_PATH ??
    downloadAndUnzipVSCode().catch((error) => console.warn(`No desktop VS Code: ${error.message}`))
  );
}

export function hasCodeServer() {
  try {
    installCodeServer();
    return true;
  } catch (error) {
    console.warn(`No code-server: ${error.message}`);
    return false;
  }
}

/** For `skipIf`. A skip is loud, and under CI it is a failure. */
export function lacksHost(isThere, what) {
  if (isThere) return false;
  if (process.env.CI === 'true') throw new Error(`${what} cannot run, and under CI they may not be skipped.`);
  console.warn(`\n${'!'.repeat(80)}\nSKIPPED: ${what}. See docs/contributing.md.\n${'!'.repeat(80)}\n`);
  return true;
}
