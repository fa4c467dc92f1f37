import { cached } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { child } from '../text/paths';
import type { Inputs } from './inputs';
import { Interpreter } from './script/interpreter';
import { parseScript } from './script/parse-statement';
import type { DslObject, Value } from './script/values';

const MAX_PATHS = 200;

/** The Kotlin objects in buildSrc, where many projects keep `Versions.minSdk` and the like. */
export class Constants {
  private declarers: Map<string, string[]> | undefined;
  private readonly values = new Map<string, Value | undefined>();

  constructor(
    private readonly inputs: Inputs,
    private readonly root: string,
  ) {}

  get(name: string): Value | undefined {
    if (!/^[A-Z]/.test(name)) return undefined;
    const [file, another] = (this.declarers ??= this.findDeclarers()).get(name) ?? [];
    if (file === undefined || another !== undefined) return undefined;
    return cached(this.values, name, () => {
      // Objects that refer to each other must not recurse.
      this.values.set(name, undefined);
      const script = this.inputs.read(file, parseScript, []);
      const others: DslObject = { kind: 'object', get: (other) => this.get(other) };
      const scope = script && attempt(() => new Interpreter({ kind: 'object' }).runScript(script, others));
      return scope instanceof InputError ? undefined : scope?.find(name)?.value;
    });
  }

  private findDeclarers(): Map<string, string[]> {
    const declarers = new Map<string, string[]>();
    const folders = [child(this.root, 'buildSrc/src/main')];
    for (const folder of folders) {
      if (folders.length < MAX_PATHS) folders.push(...this.inputs.list(folder, 'folder').slice(0, MAX_PATHS));
      for (const file of this.inputs.list(folder, 'file').filter((each) => each.endsWith('.kt')))
        for (const name of this.inputs.read(file, objectNames, []) ?? [])
          cached(declarers, name, (): string[] => []).push(file);
    }
    return declarers;
  }
}

function objectNames(_: string, text: string): string[] {
  return text.match(/(?<=^object )\w+/gm) ?? [];
}
