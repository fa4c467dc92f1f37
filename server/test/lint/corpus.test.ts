import { describe, expect, test } from 'vitest';
import { disk } from '../../src/host/disk';
import { CONFIG_SCHEMA } from '../../src/lint/catalog';
import { discover } from '../../src/project/discover';
import { Files } from '../../src/text/files';
import { Workspace } from '../../src/project/workspace';
import { lintIn } from '../support/app';
import { backstack } from '../support/cli';
import { expectHonest } from '../support/proofs';
import { CORPUS, lacksCorpus } from '../support/shared';

const TEMPLATES = [
  'knopp__flutter_zero',
  'react-native-community__template',
  'ionic-team__capacitor',
  'apache__cordova-android',
  'NativeScript__nativescript-app-templates',
  'tauri-apps__tauri',
];

describe.skipIf(lacksCorpus())('real manifests', () => {
  test('all are read, with no error', () => {
    const { json, stderr } = backstack(['lint', CORPUS, '--format', 'json']);
    expect([json.manifests, stderr]).toEqual([109, '']);
    expect(json.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test.each(TEMPLATES)('the template %s gets no warning', (name) => {
    expect(backstack(['lint', `${CORPUS}/${name}`]).status).toBe(0);
  });

  test('every witness replays, and every fix parses and removes its finding', async () => {
    const workspace = new Workspace(new Files(disk), CONFIG_SCHEMA);
    const fixes = [];
    for (const file of discover(disk, CORPUS, (name) => name === 'AndroidManifest.xml').files) {
      const linted = await lintIn(workspace, file);
      for (const finding of linted.findings) fixes.push(...(await expectHonest(linted, finding)));
    }
    expect(fixes.length).toBeGreaterThan(5);
  });
});
