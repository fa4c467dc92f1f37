import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { leaveOutEditor } from '../../../scripts/support/left-out.mjs';
import { findBrowser, findCodeServer, Unavailable } from './install.mjs';

/** Desktop VS Code needs a display and, the first time, a download. VSCODE_PATH names one that is installed. */
export async function findDesktop() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!hasDisplay) return undefined;
  return (
    process.env.VSCODE_PATH ??
    downloadAndUnzipVSCode().catch((error) => console.warn(`No desktop VS Code: ${error.message}`))
  );
}

/** For `skipIf`: sets up code-server, or says why `what` is left out. Under CI that is a failure. */
export function lacksCodeServer(what) {
  try {
    findBrowser();
    findCodeServer();
    return false;
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    leaveOutEditor(`${what}. ${error.message}`);
    return true;
  }
}
