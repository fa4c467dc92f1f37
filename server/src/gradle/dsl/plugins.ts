import { type DslObject, type Site, textOf, type Value } from '../script/values';

export interface Plugin {
  /** Null if it is unknown. */
  id: string | null;
  site: Site;
}

/** Published plugins that leave the values read here alone. */
const WELL_KNOWN = new RegExp(
  `^(?:${String.raw`com\.android\. android$ android-library$ androidx\. org\.jetbrains\. org\.gradle\. kotlin
  com\.google\.(?:gms|firebase|devtools|dagger|android|protobuf) dagger\. com\.facebook\.react dev\.flutter\.
  com\.squareup\. com\.diffplug\. com\.bugsnag\. com\.vanniktech\. com\.mikepenz\. io\.sentry\. io\.realm realm-
  io\.gitlab\.arturbosch\. org\.jlleitschuh\. org\.sonarqube app\.cash\. expo-root-project$ maven signing$ jacoco$
  checkstyle$ pmd$ idea$ eclipse$ base$ java`
    .split(/\s+/)
    .join('|')})`,
);

export function isWellKnown({ id }: Plugin): boolean {
  return id !== null && WELL_KNOWN.test(id);
}

/** The `plugins { }` block, and `plugins.apply(…)`. */
export function pluginRequests(applied: Plugin[]): DslObject {
  const request = (plugin: Plugin): DslObject => {
    applied.push(plugin);
    const options: DslObject = {
      kind: 'object',
      call: (name, [flag]) => {
        if (name === 'apply' && textOf(flag) === 'false' && applied.includes(plugin))
          applied.splice(applied.indexOf(plugin), 1);
        return options;
      },
    };
    return options;
  };
  return {
    kind: 'object',
    // Kotlin names a precompiled script plugin in backticks.
    get: (name, site) => (site.source.startsWith('`') ? request({ id: name, site }) : undefined),
    call: (name, [id], site) => {
      if (name === 'kotlin') return request({ id: `org.jetbrains.kotlin.${textOf(id) ?? ''}`, site });
      return /^(?:id|alias|apply)$/.test(name) ? request({ id: idOf(id, site), site }) : undefined;
    },
  };
}

function idOf(value: Value | undefined, site: Site): string | null {
  return textOf(value?.kind === 'object' ? value.call?.('get', [], site) : value);
}
