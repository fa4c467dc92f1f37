import { readFileSync } from 'node:fs';
import { CONFIG_SCHEMA } from '../../src/lint/catalog';
import { CodeIndex } from '../../src/lint/code-index';
import { Linter } from '../../src/lint/lint';
import { Files } from '../../src/text/files';
import { Workspace } from '../../src/project/workspace';
import { createReader } from '../../src/source/reader';
import { memoryDisk } from './memory-disk';

export const MAIN = '/app/src/main/AndroidManifest.xml';
export const CODE = '/app/src/main/kotlin/Screens.kt';
export const NAMESPACES =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools"';

const action = (name) => `<action android:name="android.intent.action.${name}" />`;
const category = (name) => `<category android:name="android.intent.category.${name}" />`;
const filter = (...parts) => `<intent-filter>${parts.join('')}</intent-filter>`;

export const ICON = filter(action('MAIN'), category('LAUNCHER'));
export const HOME = filter(action('MAIN'), category('LAUNCHER'), category('HOME'));
export const LINK = filter(
  action('VIEW'),
  category('DEFAULT'),
  category('BROWSABLE'),
  '<data android:scheme="shop" />',
);
export const SHARE = filter(action('SEND'), category('DEFAULT'), '<data android:mimeType="text/plain" />');
export const TRANSLUCENT = 'android:theme="@android:style/Theme.Translucent"';

/** One with children is exported. */
export function activity(name, attributes = '', children = '', tag = 'activity') {
  const head = `<${tag} android:name=".${name}"${attributes && ` ${attributes}`}`;
  return children ? `${head} android:exported="true">${children}</${tag}>` : `${head} />`;
}

export function alias(name, target, attributes = '', children = '') {
  return activity(name, `android:targetActivity=".${target}" ${attributes}`.trim(), children, 'activity-alias');
}

export const LAUNCHER = activity('Main', '', ICON);
export const DETAIL = activity('Detail');

export function manifest(activities, { application = '', sdk = [21, 36], id = 'com.example' } = {}) {
  return [
    `<manifest ${NAMESPACES}${id ? ` package="${id}"` : ''}>`,
    ...(sdk ? [`  <uses-sdk android:minSdkVersion="${sdk[0]}" android:targetSdkVersion="${sdk[1]}" />`] : []),
    `  <application${application && ` ${application}`}>`,
    ...[activities].flat().map((line) => `    ${line}`),
    '  </application>',
    '</manifest>',
    '',
  ].join('\n');
}

export function kotlin(text) {
  return `package com.example\n\nimport android.app.Activity\nimport android.app.Service\nimport android.content.Intent\n\n${text}\n`;
}

export function workspaceOf(contents) {
  return new Workspace(new Files(memoryDisk(contents)), CONFIG_SCHEMA);
}

const WASM = {
  'web-tree-sitter': 'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-java': 'tree-sitter-java/tree-sitter-java.wasm',
  'tree-sitter-kotlin': '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
};
export const reader = createReader((name) => readFileSync(`node_modules/${WASM[name]}`));

export function rethrow(_rule, error) {
  throw error;
}

/** Lints one manifest of some files, with their code. */
export async function lintFiles(contents, { file = MAIN, variant = null, ...options } = {}) {
  return lintIn(workspaceOf(contents), file, variant, options);
}

export async function lintIn(workspace, file, variant = null, options = {}) {
  const code = new CodeIndex(workspace.files, (path, text) => reader.read(path, text));
  const onProblem = (problem) => rethrow(null, problem);
  const linter = new Linter(workspace, code, { readsCode: true, onFailure: rethrow, onProblem, ...options });
  const [run] = linter.ask(file, workspace.apps(file, variant).slice(0, 1));
  await code.read(run.unread);
  run.advance(() => false);
  return { workspace, code, project: run.project, ...linter.results()[0] };
}
