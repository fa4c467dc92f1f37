import { expect } from 'vitest';
import { fixesFor } from '../../src/lint/fixes';
import { RULES } from '../../src/lint/catalog';
import { runRules } from '../../src/lint/finding';
import { scenarioOf } from '../../src/lint/witness-text';
import { failuresOf, loadSuite } from '../../src/scenario/suite';
import { rethrow } from './app';

/** Every witness passes as a scenario file, and every fix parses and removes its finding. Gives the fixes' titles. */
export async function expectHonest({ workspace, code, context, findings }, finding) {
  const { project } = context;
  for (const witness of finding.witnesses ?? []) {
    const { scenarios, errors } = loadSuite(workspace, '/', scenarioOf(project, witness, '/'));
    expect(errors).toEqual([]);
    expect(scenarios.map(failuresOf)).toEqual([[]]);
    expect(finding.message).toMatch(/\(Android \d/);
  }
  const isSame = (other) => other.rule === finding.rule && other.activity?.name === finding.activity?.name;
  const fixes = await fixesFor({ workspace, code }, context, finding);
  return fixes.map(({ title, after: changed }) => {
    expect(changed.project.parts.flatMap(({ manifest }) => manifest.document.errors)).toEqual([]);
    const after = runRules(changed, RULES, rethrow);
    expect(after.filter(isSame).length).toBeLessThan(findings.filter(isSame).length);
    return title;
  });
}
