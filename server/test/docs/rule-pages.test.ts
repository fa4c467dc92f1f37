import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULE_IDS } from '../../src/lint/catalog';
import { DETAIL, LAUNCHER, lintFiles, MAIN, manifest } from '../support/app';
import { classFiles } from '../support/class-files';

const OVERLAY = '/app/src/debug/AndroidManifest.xml';

/** An example is completed with a launcher and a plain screen. Several blocks in one section are one app. */
async function findingsOf(id, section) {
  const blocks = [...section.matchAll(/```(\w+)\n(.*?)```/gs)].map(([, language, text]) => ({ language, text }));
  expect(blocks.length).toBeGreaterThan(0);
  const textOf = (wanted) =>
    blocks
      .filter(wanted)
      .map(({ text }) => text)
      .join('');
  const isOverlay = ({ text }) => text.includes('src/debug');
  const isShortcuts = ({ text }) => text.includes('res/xml/shortcuts.xml');
  const xml = textOf((block) => block.language === 'xml' && !isOverlay(block) && !isShortcuts(block));
  const contents = {
    [MAIN]: manifest([xml.includes('LAUNCHER') ? '' : LAUNCHER, xml, xml.includes('".Detail"') ? '' : DETAIL]),
    [OVERLAY]: manifest(textOf(isOverlay)),
    '/app/src/main/res/xml/shortcuts.xml': textOf(isShortcuts),
    ...classFiles(
      'kotlin',
      textOf(({ language }) => language === 'kotlin'),
    ),
    '/.backstack.json': JSON.stringify({ rules: { [id]: 'warning' } }),
  };
  const { findings } = await lintFiles(contents, { variant: 'debug' });
  return findings.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule);
}

describe.each(RULE_IDS)('%s', (id) => {
  const sections = () => readFileSync(`docs/rules/${id}.md`, 'utf8').split(/^## /m);

  test('has a page in the usual form, and a test', () => {
    expect(sections().map((text) => text.split('\n')[0])).toEqual([
      `# ${id}`,
      'Why',
      'Bad',
      'Good',
      'When to ignore it',
    ]);
    expect(existsSync(`server/test/rules/${id}.test.ts`)).toBe(true);
  });

  test('fires on its bad example, and nothing does on its good one', async () => {
    const [, , bad, good] = sections();
    expect(await findingsOf(id, bad)).toContain(id);
    expect(await findingsOf(id, good)).toEqual([]);
  });
});

test('no page is left without a rule', () => {
  expect(readdirSync('docs/rules').sort()).toEqual(['README.md', ...RULE_IDS.map((id) => `${id}.md`)].sort());
});
