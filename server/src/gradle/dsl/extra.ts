import { afterWrite, type DslObject, type Site, textOf, type Value } from '../script/values';

export interface Properties {
  read(name: string): Value | undefined;
  write(name: string, value: Value, site: Site): void;
}

export function isExtra(name: string): boolean {
  return name === 'ext' || name === 'extra' || name === 'extraProperties';
}

/** `ext` and `extra`, of a project, of the settings or of `gradle`. */
export function extraProperties(properties: Properties): DslObject {
  const extra: DslObject = {
    kind: 'object',
    get: (name) => (name === 'properties' ? extra : properties.read(name)),
    set: (name, value, site) => {
      properties.write(name, value, site);
      return true;
    },
    call: (name, args, site) => accessProperty(properties, name, args, site),
  };
  return extra;
}

/** A property that the files lack may yet come from the command line or the user's home, so it is never absent. */
export function accessProperty(
  properties: Properties,
  method: string,
  [key, value]: Value[],
  site: Site,
): Value | undefined {
  switch (method) {
    case 'set':
    case 'setProperty':
      if (value) properties.write(textOf(key) ?? '', value, site);
      return value;
    case 'get':
    case 'property':
    case 'getProperty':
    case 'findProperty':
      return properties.read(textOf(key) ?? '') ?? site.unknown();
    case 'has':
    case 'hasProperty':
      return (properties.read(textOf(key) ?? '')?.kind ?? 'unknown') === 'unknown' ? site.unknown() : site.scalar(true);
    default:
      return undefined;
  }
}

/** An empty name is an unknown one, which may be any. */
export function writeExtra(
  extra: Map<string, Value>,
  name: string,
  old: Value | undefined,
  value: Value,
  site: Site,
): void {
  if (name) extra.set(name, afterWrite(old, value, site));
  else for (const [key, each] of extra) extra.set(key, afterWrite(each, value, site, false));
}
