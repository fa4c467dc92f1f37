import { cached } from '../text/collections';
import type { Dependency, DependencyKind, Framework, Sdk } from './sdk';
import { DEBUG_SCREENS, FRAMEWORKS, SDKS } from './tables';

// Look-ups in the tables. Each index is made on first use, as many runs need none.

function indexOnDemand<Row>(rows: readonly Row[], keysOf: (row: Row) => readonly string[]): (key: string) => Row[] {
  let index: Map<string, Row[]> | undefined;
  return (key) => {
    if (!index) {
      index = new Map();
      for (const row of rows) for (const own of keysOf(row)) cached(index, own, (): Row[] => []).push(row);
    }
    return index.get(key) ?? [];
  };
}

/** The full names of the activities that a row declares. */
export function classesOf({ activities }: Sdk): string[] {
  return activities.match(/(?<=<activity android:name=")[^"]+/g) ?? [];
}

/** Every dependency that brings a row. Capacitor installs Cordova's plugins as npm packages. */
export function namesOf({ maven = [], npm = [], pub = [], cordova = [] }: Sdk): Dependency[] {
  const named = (kind: DependencyKind, names: readonly string[]): Dependency[] => names.map((name) => ({ kind, name }));
  return [
    ...named('maven', maven),
    ...named('npm', [...npm, ...cordova]),
    ...named('pub', pub),
    ...named('cordova', cordova),
  ];
}

/** JitPack takes a group in any case, and builds spell it in several. */
const keyOf = ({ kind, name }: Dependency): string => `${kind} ${name.toLowerCase()}`;

const rowsNamed = indexOnDemand(SDKS, (sdk) => namesOf(sdk).map(keyOf));
const rowsDeclaring = indexOnDemand(SDKS, (sdk) => [...classesOf(sdk), ...(sdk.appDeclares ?? [])]);
const frameworksWith = indexOnDemand(FRAMEWORKS, ({ classes }) => classes);

/** Of an SDK with a row for each range of versions, the one that fits; the newest if the version is unknown. */
function rowsFor(dependency: Dependency): Sdk[] {
  const major = Number(/^\d+/.exec(dependency.version ?? '')?.[0] ?? Infinity);
  const fitting = rowsNamed(keyOf(dependency)).filter(({ lastMajor = Infinity }) => major <= lastMajor);
  return fitting.filter((row) => !fitting.some((other) => isOlder(other, row)));
}

function isOlder(one: Sdk, other: Sdk): boolean {
  return one.name === other.name && (one.lastMajor ?? Infinity) < (other.lastMajor ?? Infinity);
}

/** The SDKs that these dependencies bring, each once and in the table's order. */
export function sdksFor(dependencies: readonly Dependency[]): Sdk[] {
  const found = [...new Set(dependencies.flatMap(rowsFor))];
  // Only a stated version picks an older row, so it outweighs a mention without one.
  return SDKS.filter((row) => found.includes(row) && !found.some((other) => isOlder(other, row)));
}

/** The SDK whose activity this is, as when a built manifest shows it and no dependency does. */
export function sdkDeclaring(className: string): Sdk | undefined {
  return rowsDeclaring(className)[0];
}

export function frameworkOf(className: string): Framework | undefined {
  return frameworksWith(className)[0];
}

export function isDebugScreen(className: string): boolean {
  return DEBUG_SCREENS.some((prefix) => className.startsWith(prefix));
}
