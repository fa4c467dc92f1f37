import { expect } from 'vitest';
import { fixesFor, withEdits } from '../../src/lint/fixes';
import { RULES } from '../../src/lint/catalog';
import { runRules } from '../../src/lint/finding';
import { scenarioOf } from '../../src/lint/witness-text';
import { failuresOf, loadSuite } from '../../src/scenario/suite';
import { rethrow } from './app';

/** Every witness passes as a scenario file, and every fix parses and removes its finding. Gives the fixes' titles. */
export function expectHonest({ workspace, context, findings }, finding) {
  const { project } = context;
  for (const witness of finding.witnesses ?? []) {
    const { scenarios, errors } = loadSuite(workspace, '/', scenarioOf(project, witness, '/'));
    expect(errors).toEqual([]);
    expect(scenarios.map(failuresOf)).toEqual([[]]);
    expect(finding.message).toMatch(/\(Android \d/);
  }
  const isSame = (other) => other.rule === finding.rule && other.activity?.name === finding.activity?.name;
  return fixesFor(workspace, context, finding).map(({ title, edits }) => {
    const edited = withEdits(workspace, project, edits);
    expect(edited.parts.flatMap(({ manifest }) => manifest.document.errors)).toEqual([]);
    const after = runRules({ ...context, project: edited }, RULES, rethrow);
    expect(after.filter(isSame).length).toBeLessThan(findings.filter(isSame).length);
    return title;
  });
}
