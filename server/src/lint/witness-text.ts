import type { Project } from '../project/project';
import type { Witness } from '../explore/witness';
import { Names } from '../scenario/names';
import { printScenario } from '../scenario/print';
import { memoize } from '../text/collections';
import { relative } from '../text/paths';

export const namesIn = memoize(({ app }: Project) => new Names([app]));

export function linesOf(project: Project, { statements }: Witness): string[] {
  return statements.map((statement) => namesIn(project).print(statement));
}

/** A whole scenario file, whose manifest path is relative to `folder`. */
export function scenarioOf(project: Project, witness: Witness, folder: string): string {
  return printScenario({
    name: witness.title,
    manifests: [relative(folder, project.opened.file)],
    variant: project.module.variant?.name ?? null,
    levels: witness.levels,
    lines: linesOf(project, witness),
  });
}
