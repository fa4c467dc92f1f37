import { expect } from 'vitest';
import { fixesFor, withEdits } from '../../src/lint/fixes';
import { lint } from '../../src/lint/lint';
import { scenarioOf } from '../../src/lint/witness-text';
import { failuresOf, loadSuite } from '../../src/scenario/suite';
import { rethrow } from './app';

/** Every witness passes as a scenario file, and every fix parses and removes its finding. Gives the fixes' titles. */
export function expectHonest({ workspace, context, findings }, finding) {
  const { project, navigation } = context;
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
    const after = lint(workspace, edited, { navigation, isLinted: () => false, onFailure: rethrow }).findings;
    expect(after.filter(isSame).length).toBeLessThan(findings.filter(isSame).length);
    return title;
  });
}
