import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { leaveOutEditor } from '../../../scripts/support/left-out.mjs';
import { onPath, spawn } from '../../../scripts/support/run.mjs';
import { folderWith } from '../support/folder';

const DRIVER = `
vim.cmd('edit ${resolve('test-fixtures/sample/app/src/main/AndroidManifest.xml')}')
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local at = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 24, character = 35 } }
local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', at, 60000))
io.stdout:write(vim.fn.json_encode({ diagnostics = vim.diagnostic.get(0), hover = reply.result.contents.value }))`;

const lacksNeovim = !onPath('nvim');
if (lacksNeovim) leaveOutEditor('the Neovim test. It needs nvim. On Debian: sudo apt-get install neovim.');

test.skipIf(lacksNeovim)("Neovim works with the manual's set-up", () => {
  const [, setUp] = /```lua\n(.*?)```/s.exec(readFileSync('docs/editor.md', 'utf8'));
  const cwd = folderWith({ 'init.lua': setUp.replace('/path/to/android-backstack', resolve('.')) + DRIVER });
  const env = { PATH: process.env.PATH, HOME: cwd };
  const { stdout } = spawn('nvim', ['--headless', '-n', '-u', 'NONE', '-c', 'luafile init.lua', '-c', 'qa!'], {
    cwd,
    env,
  });
  const { diagnostics, hover } = JSON.parse(stdout);
  expect(diagnostics).toContainEqual(expect.objectContaining({ lnum: 24, code: 'single-instance-back-stack' }));
  expect(hover).toContain('**In this app:** `Call` has `singleInstance`');
});
