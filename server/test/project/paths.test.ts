import { expect, test } from 'vitest';
import { scenarioOf } from '../../src/lint/witness-text';
import { ancestors, normalize, relative, resolve } from '../../src/text/paths';
import { activity, LAUNCHER, lintFiles, manifest } from '../support/app';

test('Windows paths have one form inside', () => {
  expect(normalize('C:\\Apps\\shop\\..\\x\\')).toBe('c:/Apps/x');
  expect(resolve('c:/Apps', '..\\lib')).toBe('c:/lib');
  expect(resolve('c:/Apps', 'D:\\lib')).toBe('d:/lib');
  expect([relative('c:/Apps/a', 'c:/Apps/b'), relative('c:/Apps', 'd:/lib')]).toEqual(['../b', 'd:/lib']);
  expect(ancestors(normalize('\\\\host\\share\\a'))).toEqual(['//host/share/a', '//host/share/']);
});

test('a project on a drive finds its build, its configuration and its witnesses', async () => {
  const file = 'c:/My App/app/src/main/AndroidManifest.xml';
  const { project, findings } = await lintFiles(
    {
      [file]: manifest([LAUNCHER, activity('Call', 'android:launchMode="singleInstance"')]),
      'c:/My App/app/build.gradle': "apply plugin: 'com.android.application'\nandroid.defaultConfig { minSdk 33 }",
      'c:/.backstack.json': '{ "rules": { "single-instance-back-stack": "error" } }',
    },
    { file },
  );
  expect(findings).toMatchObject([{ severity: 'error' }]);
  expect(scenarioOf(project, findings[0].witnesses[0], 'c:/My App')).toMatch(
    /^manifest app\/src\/main\/AndroidManifest.xml\napi 3\d\.\.36/,
  );
});
