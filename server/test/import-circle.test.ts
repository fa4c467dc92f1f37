import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';
import { noImportCircle } from '../../scripts/no-import-circle.mjs';

test('the lint rule reports the import that closes a circle, through types and index files too', () => {
  const folder = mkdtempSync(join(tmpdir(), 'circle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'b'));
  const text = "import './leaf';\nimport './b';";
  const files = {
    'a.ts': text,
    'leaf.ts': '',
    'b/index.ts': "export * from './c';",
    'b/c.ts': "import '../leaf';\nimport type { A } from '../a';",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const config = {
    files: ['*.ts'],
    plugins: { local: { rules: { noImportCircle } } },
    rules: { 'local/noImportCircle': 2 },
  };
  expect(new Linter({ cwd: folder }).verify(text, config, join(folder, 'a.ts'))).toMatchObject([
    { line: 2, message: expect.stringMatching(/index\.ts → b.c\.ts → a\.ts/) },
  ]);
});
