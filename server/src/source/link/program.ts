import { simpleName, type FileFacts } from '../facts';
import { Classes } from './classes';
import { Fields } from './fields';
import { Functions } from './functions';
import { Overrides } from './overrides';

/** An app's code, indexed. */
export class Program {
  readonly classes: Classes;
  readonly functions: Functions;
  readonly fields: Fields;
  readonly overrides: Overrides;
  /** The classes in files that deal with a text field. */
  readonly takingText: ReadonlySet<string>;
  private readonly registrable: Set<string>;

  constructor(files: readonly FileFacts[], activities: readonly string[]) {
    this.classes = new Classes(files, activities);
    this.functions = new Functions(files, this.classes);
    this.fields = new Fields(files, this.classes, this.functions);
    this.overrides = new Overrides(this.classes, this.functions);
    this.takingText = new Set(
      files.flatMap(({ takesText, classes }) => (takesText ? classes.map(({ name }) => name) : [])),
    );
    this.registrable = new Set(files.flatMap((file) => file.registrable));
  }

  /** A receiver that code registers is handed the context that registered it, which may be an activity. */
  isManifestReceiver(name: string): boolean {
    if (this.classes.kindOf(name) !== 'receiver' || this.classes.get(name)?.outer !== null) return false;
    const family = [name, ...this.classes.heirsOf(name).map((heir) => heir.name)];
    return !family.some((each) => this.registrable.has(simpleName(each)));
  }
}
