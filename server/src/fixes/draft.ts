import { classOf, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import { cached } from '../text/collections';
import type { Edit } from '../text/span';
import type { Price, Subject } from './candidate';
import { CodeFile } from './code/code-file';
import { addToOnCreate, type Prologue } from './code/on-create';
import { setValuesOf } from './manifest-edits';
import { priceOfReuse } from './reuse';

const TASK_HIJACKING_ENDS = 30;
const HIJACKING: Price = {
  text: 'without its empty taskAffinity another app can claim its task before Android 11',
  rule: 'task-hijacking',
};

/** One fix while it is written. Changes to one element, one method or one file's imports are collected and made once. */
export class Draft {
  readonly prices: Price[] = [];
  readonly edits: Edit[] = [];
  private readonly values = new Map<Activity, Map<AttributeName, string | null>>();
  private readonly prologues = new Map<Activity, Prologue>();
  private readonly files = new Map<string, CodeFile | undefined>();

  constructor(readonly subject: Subject) {}

  /** Undefined for a file that cannot be read. */
  code(file: string): CodeFile | undefined {
    return cached(this.files, file, () => {
      const text = this.subject.textOf(file);
      return text === null ? undefined : new CodeFile(file, text);
    });
  }

  /** The file of an activity's class, if that is in view. */
  codeOf(activity: Activity): CodeFile | undefined {
    const screen = this.subject.navigation?.screen(classOf(activity).name);
    return screen && this.code(screen.place.file);
  }

  set(activity: Activity, name: AttributeName, value: string | null): void {
    cached(this.values, classOf(activity), () => new Map()).set(name, value);
    if (name === 'launchMode') this.prices.push(...priceOfReuse(this.subject, activity, value));
    // An empty affinity is the usual defence against task hijacking.
    const losesDefence = name === 'taskAffinity' && value !== '' && classOf(activity).taskAffinity === null;
    if (losesDefence && (this.subject.project.app.minSdk ?? 0) < TASK_HIJACKING_ENDS) this.prices.push(HIJACKING);
  }

  prologueOf(activity: Activity): Prologue {
    return cached(this.prologues, classOf(activity), () => ({ before: [], after: [] }));
  }

  /** Null if some change cannot be written. */
  finish(): Edit[] | null {
    const { project, navigation } = this.subject;
    const values = [...this.values].map(([activity, own]) => setValuesOf(project, activity, own));
    const fits = [...this.prologues].every(([activity, prologue]) => {
      const [code, screen] = [this.codeOf(activity), navigation?.screen(activity.name)];
      return code && screen && addToOnCreate(code, screen, prologue);
    });
    if (!fits || values.some(({ length }) => !length)) return null;
    return [...values.flat(), ...this.edits, ...[...this.files.values()].flatMap((code) => code?.edits() ?? [])];
  }
}
