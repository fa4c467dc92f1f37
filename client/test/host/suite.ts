// The one suite that runs inside the extension host, under @vscode/test-electron and in code-server alike.
import assert from 'node:assert/strict';
import Mocha from 'mocha';
import * as vscode from 'vscode';

const { commands, languages, Uri, window, workspace } = vscode;

async function eventually(read) {
  for (;;) {
    const value = await read();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

const fileAt = (path) => Uri.joinPath(workspace.workspaceFolders[0].uri, path);
const finding = (uri, rule) => languages.getDiagnostics(uri).find(({ code }) => code?.value === rule);
const open = () => workspace.openTextDocument(fileAt('app/src/main/AndroidManifest.xml'));
const positionOf = (document, text) => document.positionAt(document.getText().indexOf(text) + 1);

const TESTS = {
  async 'an Android workspace is linted before any file is opened'() {
    const { range } = await eventually(() =>
      finding(fileAt('app/src/main/AndroidManifest.xml'), 'single-instance-back-stack'),
    );
    assert.equal((await open()).getText(range), 'android:launchMode="singleInstance"');
  },
  async 'the manifest stays XML, and has hovers'() {
    const document = await open();
    const [hover] = await commands.executeCommand(
      'vscode.executeHoverProvider',
      document.uri,
      positionOf(document, 'excludeFromRecents'),
    );
    assert.equal(document.languageId, 'xml');
    assert.match(hover.contents[0].value, /In this app:\*\* `Pin` has `true`/);
  },
  async 'Kotlin gets its findings'() {
    const { message } = await eventually(() =>
      finding(fileAt('app/src/main/kotlin/com/example/shop/Screens.kt'), 'flag-ignored'),
    );
    assert.match(message, /CLEAR_TASK/);
  },
  async 'the command opens the preview'() {
    await commands.executeCommand('backstack.openPreview', (await open()).uri);
    const { label } = await eventually(() =>
      window.tabGroups.all.flatMap(({ tabs }) => tabs).find(({ input }) => input instanceof vscode.TabInputWebview),
    );
    assert.equal(label, 'Back Stack');
  },
  async 'a pasted log opens as a scenario, and a scenario as adb commands'() {
    const isOpen = (pattern) => workspace.textDocuments.some((document) => pattern.test(document.getText()));
    await vscode.env.clipboard.writeText('START u0 {flg=0x10000000 cmp=com.example.shop/.Main} from uid 2000');
    await commands.executeCommand('backstack.pasteFromDevice');
    assert.ok(isOpen(/^ {2}notification Main NEW_TASK/m));

    const file = fileAt('one.backstack');
    await workspace.fs.writeFile(file, new TextEncoder().encode('manifest app/src/main\nicon\n'));
    await commands.executeCommand('backstack.showAdbScript', file);
    assert.ok(isOpen(/^adb shell .*am start/m));
  },
  async 'after a restart, a quick fix removes its finding'() {
    await commands.executeCommand('backstack.restartServer');
    const document = await open();
    const { range } = await eventually(() => finding(document.uri, 'single-instance-back-stack'));
    const actions = await commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range);
    await workspace.applyEdit(actions.find(({ title }) => title.startsWith('Use singleTop')).edit);
    await eventually(() => !finding(document.uri, 'single-instance-back-stack'));
    assert.doesNotMatch(document.getText(), /singleInstance/);
    await document.save();
  },
};

export function run() {
  const mocha = new Mocha({ timeout: 90_000, color: false });
  for (const [title, body] of Object.entries(TESTS)) mocha.suite.addTest(new Mocha.Test(title, body));
  return new Promise((resolve, reject) => {
    mocha.run((failures) =>
      failures ? reject(new Error(`${failures} tests failed in the extension host.`)) : resolve(),
    );
  });
}
