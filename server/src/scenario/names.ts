import { flagNamed } from '../engine/flags';
import { withStandIns } from '../engine/stand-ins';
import { simpleName, type Activity, type App } from '../manifest/app';
import { cached, groupBy } from '../text/collections';
import { listOf, quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { mapRefs, ScenarioError, type Statement } from './model';
import { printStatement } from './print';

const RESERVED = ['home', 'none', 'Application'];

/** How scenarios name the activities of some installed apps. */
export class Names {
  readonly activities: readonly Activity[];
  private readonly bySimpleName: Map<string, Activity[]>;
  private readonly shortest = new Map<Activity, string>();

  constructor(readonly apps: readonly [App, ...App[]]) {
    this.activities = withStandIns(apps).flatMap((app) => app.activities);
    this.bySimpleName = groupBy(this.activities, simpleName);
  }

  /** Throws a ScenarioError that lists the candidates. */
  readonly find = (name: string): Activity => {
    const [match, ...others] = this.matches(name);
    if (match && !others.length) return match;
    if (match) {
      throw new ScenarioError(
        `${quote(name)} is ambiguous. Use ${listOf([match, ...others].map(this.nameOf), 'or')}.`,
        name,
      );
    }
    const known = this.activities.map(this.nameOf);
    const hint = didYouMean(simpleName({ name }), known);
    throw new ScenarioError(
      `Unknown activity ${quote(name)}.${hint} The activities: ${listOf(known, 'and', 12)}.`,
      name,
    );
  };

  /** The shortest name that means this activity alone. */
  readonly nameOf = (activity: Activity): string => cached(this.shortest, activity, () => this.shorten(activity));

  print(statement: Statement): string {
    return printStatement(mapRefs(statement, this.nameOf));
  }

  private shorten(activity: Activity): string {
    const simple = simpleName(activity);
    const isTaken = RESERVED.includes(simple) || (simple.includes('_') && flagNamed(simple));
    if (this.bySimpleName.get(simple)?.length === 1 && !isTaken) return simple;
    const segments = activity.name.split('.');
    const relative = segments.slice(1).map((_, index) => `.${segments.slice(-index - 1).join('.')}`);
    const unique = [...relative, activity.name].find((name) => this.matches(name).length === 1);
    return unique ?? `${activity.applicationId}/${activity.name}`;
  }

  private matches(name: string): Activity[] {
    const slash = name.indexOf('/');
    const className = name.slice(slash + 1);
    const sameClass = this.bySimpleName.get(simpleName({ name: className })) ?? [];
    const inApp =
      slash < 0 ? sameClass : sameClass.filter(({ applicationId }) => applicationId === name.slice(0, slash));
    if (!className.includes('.')) return inApp;
    const exact = inApp.filter((one) => one.name === className || one.name === one.applicationId + className);
    return exact.length ? exact : inApp.filter((one) => one.name.endsWith(className.replace(/^\.?/, '.')));
  }
}
