// An ESLint rule: no file may import one that leads back to it. Imports of types count too.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];
const known = new Map();

function resolved(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  return ENDINGS.map((ending) => resolve(dirname(file), specifier + ending)).find((path) => existsSync(path));
}

function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (known.get(file)?.changedAt !== changedAt) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(file, { changedAt, imports: importedFiles.flatMap(({ fileName }) => resolved(file, fileName) ?? []) });
  }
  return known.get(file).imports;
}

/** The shortest chain of imports from `start` to `goal`. Files in `barren` are known not to lead there. */
function chainBetween(start, goal, barren) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    if (barren.has(file)) continue;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  for (const file of chains.keys()) barren.add(file);
  return null;
}

export const noImportCircle = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{chain}}.' } },
  create(context) {
    const { filename } = context;
    const barren = new Set();
    const check = ({ source }) => {
      const imported = typeof source?.value === 'string' && resolved(filename, source.value);
      const chain = imported && chainBetween(imported, filename, barren);
      if (!chain) return;
      const names = chain.map((file) => relative(dirname(filename), file));
      context.report({ node: source, messageId: 'circle', data: { chain: names.join(' → ') } });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};
