/** A package that a framework links into the app without the app's build file naming it. */
export interface LinkedPackage {
  name: string;
  /** Its Android module. Null if the package is not installed. */
  folder: string | null;
}

export function parseJson(_: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined unless every step of the way is an object. */
export function field(json: unknown, ...path: string[]): unknown {
  return path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), json);
}

export function keysOf(json: unknown): string[] {
  return isRecord(json) ? Object.keys(json) : [];
}

/** A text, or the texts in a list. */
export function textsOf(json: unknown): string[] {
  return [json].flat().filter((each) => typeof each === 'string');
}

function isRecord(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null;
}
