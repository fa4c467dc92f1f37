import { expect, test } from 'vitest';
import { claim } from '../../src/host/reader-protocol';
import { DETAIL, kotlin, LAUNCHER, manifest } from '../support/app';
import { backstack } from '../support/cli';
import { folderWith } from '../support/folder';

test('code that several threads share out is all read, with its suppressions and its problems', () => {
  const service = (n) =>
    kotlin(`class S${n} : Service() {
  fun done() = startActivity(Intent(this, Detail::class.java))${n % 100 ? ' // backstack-ignore' : ''}
}`);
  const services = Array.from({ length: 400 }, (_, n) => [`src/main/kotlin/S${n}.kt`, service(n)]);
  const cwd = folderWith({
    'src/main/AndroidManifest.xml': manifest([LAUNCHER, DETAIL]),
    'src/main/kotlin/S250b.kt': Buffer.from([0xff, 0xfe, 0, 0]),
    ...Object.fromEntries(services),
  });
  const { json, stderr } = backstack(['lint', '--format', 'json'], { cwd });
  expect(json.findings.map(({ file }) => file)).toEqual([0, 100, 200, 300].map((n) => `src/main/kotlin/S${n}.kt`));
  expect(stderr).toMatch(/^src\/main\/kotlin\/S250b.kt: The file is saved as UTF-32.*\n$/);
});

test('a file is claimed once', () => {
  const claims = new Int32Array(new SharedArrayBuffer(8));
  expect([claim(claims, 0), claim(claims, 0), claim(claims, 1)]).toEqual([true, false, true]);
});
