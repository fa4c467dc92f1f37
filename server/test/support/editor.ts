import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { connect } from '../../../scripts/support/lsp-client.mjs';
import { Lines } from '../../src/text/lines';
import { folderWith } from './folder';

export const MANIFEST = 'app/src/main/AndroidManifest.xml';

/** The bundled server on a folder of files. */
export async function editorOn(contents, options = {}) {
  const folder = folderWith(contents);
  const client = await connect({ roots: [folder], ...options });
  onTestFinished(() => client.stop());
  return Object.assign(client, { folder, main: join(folder, MANIFEST), path: (file) => join(folder, file) });
}

/** The position within the first `word` of a text. */
export function positionOf(text, word) {
  return new Lines(text).position(text.indexOf(word) + 1);
}

export function codes(diagnostics) {
  return diagnostics.map(({ code }) => code);
}

export function textIn(text, { start, end }) {
  const lines = new Lines(text);
  return text.slice(lines.offset(start), lines.offset(end));
}

export function afterEdits(text, edits) {
  const lines = new Lines(text);
  const spans = edits.map(({ range, newText }) => [lines.offset(range.start), lines.offset(range.end), newText]);
  return spans
    .sort(([a], [b]) => b - a)
    .reduce((all, [start, end, part]) => all.slice(0, start) + part + all.slice(end), text);
}
