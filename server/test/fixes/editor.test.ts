import { expect, test } from 'vitest';
import { uriOf } from '../../../scripts/support/lsp-client.mjs';
import { activity, CODE, ICON, kotlin, MAIN, manifest, SHARE } from '../support/app';
import { editorOn } from '../support/editor';
import { KOTLIN_MAIN, trappedApp } from './launcher-cases';

const CREATES = { documentChanges: true, resourceOperations: ['create'] };

async function fixesIn(workspaceEdit) {
  const editor = await editorOn(trappedApp('singleTask'), { capabilities: { workspace: { workspaceEdit } } });
  const [{ range }] = await editor.until(editor.main, (all) => all.length > 0);
  const actions = await editor.ask('textDocument/codeAction', editor.main, { range, context: { diagnostics: [] } });
  return { editor, fixes: actions.filter(({ edit, title }) => edit && !title.startsWith('Suppress')) };
}

test('a fix of several files is one edit, which asks to be shown first', async () => {
  const { editor, fixes } = await fixesIn({ ...CREATES, changeAnnotationSupport: {} });
  const [{ title, edit }, trade] = fixes;
  const created = uriOf(editor.path(KOTLIN_MAIN.replace('MainActivity', 'LauncherActivity')));
  const [annotationId] = Object.keys(edit.changeAnnotations);
  expect(edit.changeAnnotations[annotationId]).toEqual({ label: title, needsConfirmation: true });
  expect(edit.documentChanges).toMatchObject([
    { kind: 'create', uri: created, annotationId },
    { textDocument: { uri: uriOf(editor.main) }, edits: [{ annotationId }, { annotationId }] },
    { textDocument: { uri: created, version: null }, edits: [{ annotationId }] },
  ]);
  expect(Object.keys(trade.edit)).toEqual(['changes']);
});

test('an editor that knows no annotations gets none', async () => {
  const { fixes } = await fixesIn(CREATES);
  expect(fixes[0].edit.documentChanges).toHaveLength(3);
  expect(JSON.stringify(fixes[0].edit)).not.toMatch(/annotation/i);
});

test('an editor that cannot create files gets the other fixes', async () => {
  const { fixes } = await fixesIn({ documentChanges: true });
  expect(fixes.map(({ title }) => title)).toEqual([expect.stringMatching(/^Use singleTop/)]);
});

test("a finding's hover shows the code that only the author can finish", async () => {
  const editor = await editorOn({
    [MAIN]: manifest(activity('Main', 'android:launchMode="singleTask"', ICON + SHARE)),
    [CODE]: kotlin(
      'class Main : Activity() { override fun onCreate(state: Bundle?) { title = intent.getStringExtra("a") } }',
    ),
  });
  const isDropped = ({ code }) => code === 'intent-dropped';
  const found = (file) => editor.until(file, (all) => all.some(isDropped)).then((all) => [file, all.find(isDropped)]);
  const [file, { range }] = await Promise.any([editor.main, editor.path(CODE)].map(found));
  const { contents } = await editor.ask('textDocument/hover', file, { position: range.start });
  expect(contents.value).toMatch(/To do by hand.*\n\n```kotlin\noverride fun onNewIntent/);
});
