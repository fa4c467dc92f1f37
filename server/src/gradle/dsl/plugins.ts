import type { Place } from '../../text/span';
import { closureIn, type DslObject, type Site, textOf, unwrapped, type Value } from '../script/values';
import { type Role, roleOfPlugin, roleOfType } from './roles';

export interface Plugin {
  /** Null if it is unknown. A plugin that is applied as a class has that class's name. */
  id: string | null;
  place: Place;
  /** The expression that applied it. */
  source: string;
  certain: boolean;
  /** True if it is the repository's own, and its code was followed. */
  isFollowed: boolean;
}

/** A block that waits for a plugin: for an id, for a role, or with a null role for any of Android's. */
interface Waiting {
  wanted: { id: string } | { role: Role | null };
  run: (site: Site) => void;
}

/** Published plugins that leave the values read here alone. */
const WELL_KNOWN = new RegExp(
  `^(?:${String.raw`com\.android\. androidx\. org\.jetbrains\. org\.gradle\. kotlin
  com\.google\.(?:gms|firebase|devtools|dagger|android|protobuf) dagger\. com\.facebook\.react dev\.flutter\.
  com\.squareup\. com\.diffplug\. com\.bugsnag\. com\.vanniktech\. com\.mikepenz\. io\.sentry\. io\.realm realm-
  io\.gitlab\.arturbosch\. org\.jlleitschuh\. org\.sonarqube app\.cash\. expo-root-project$ maven signing$ jacoco$
  checkstyle$ pmd$ idea$ eclipse$ base$ java`
    .split(/\s+/)
    .join('|')})`,
);
const MAY_WRAP_ANDROID = /android|app|lib|convention|module|feature/i;

export function isWellKnown({ id }: Plugin): boolean {
  return id !== null && WELL_KNOWN.test(id);
}

/** A project's `plugins` and `pluginManager`. */
export class Plugins implements DslObject {
  readonly kind = 'object';
  readonly applied: Plugin[] = [];
  role: Role | null = null;
  private waiting: Waiting[] = [];

  /** `follow` runs a plugin of the repository's own, and tells whether there is one. */
  constructor(private readonly follow: (id: string, site: Site) => boolean) {}

  call(name: string, args: Value[], site: Site): Value | undefined {
    const id = idOf(args[0]);
    const closure = closureIn(args);
    if (name === 'apply' && !closure) this.apply(id ?? site.type ?? null, site);
    else if (name === 'hasPlugin') return this.has(wantedBy(id, site.type), site);
    else if (/^with(?:Id|Plugin|Type)$/.test(name)) return this.whenApplied(wantedBy(id, site.type), args, site);
    else return undefined;
    return this;
  }

  apply(written: string | null, site: Site): void {
    const id = written === null ? null : canonical(written);
    if (id !== null && this.applied.some((each) => each.id === id && (each.certain || !site.certain))) return;
    const plugin = { id, place: site.place, source: site.source, certain: site.certain, isFollowed: false };
    this.applied.push(plugin);
    if (site.certain) this.role ??= roleOfPlugin(id) ?? null;
    plugin.isFollowed = id !== null && !roleOfPlugin(id) && this.follow(id, site);
    const due = this.waiting.filter(({ wanted }) => satisfies(plugin, wanted));
    if (site.certain) this.waiting = this.waiting.filter((each) => !due.includes(each));
    for (const { run } of due) run(site);
    if (this.role === null && !plugin.isFollowed && !isWellKnown(plugin) && (id === null || MAY_WRAP_ANDROID.test(id)))
      site.uncertainly(() => [...this.waiting].forEach(({ run }) => run(site)));
  }

  /** The `plugins { }` block. Its requests are applied at its end, as `apply false` may take one back. */
  runBlock(args: Value[], site: Site): Value | undefined {
    const closure = closureIn(args);
    if (!closure) return undefined;
    const requests = new Map<DslObject, () => void>();
    const request = (id: string | null, at: Site): DslObject => {
      const options: DslObject = {
        kind: 'object',
        call: (name, [flag]) => {
          if (name === 'apply' && textOf(flag) === 'false') requests.delete(options);
          return options;
        },
      };
      const { certain } = at;
      requests.set(options, () => (certain ? this.apply(id, at) : at.uncertainly(() => this.apply(id, at))));
      return options;
    };
    const block: DslObject = {
      kind: 'object',
      // Kotlin names a precompiled script plugin in backticks.
      get: (name, at) => (at.source.startsWith('`') ? request(name, at) : undefined),
      call: (name, [id], at) => {
        if (name === 'kotlin') return request(`org.jetbrains.kotlin.${textOf(id) ?? ''}`, at);
        return name === 'id' || name === 'alias' ? request(idOf(id), at) : undefined;
      },
    };
    site.run(closure, block, []);
    for (const apply of requests.values()) apply();
    return this;
  }

  private has(wanted: Waiting['wanted'] | null, site: Site): Value {
    if (wanted && this.applied.some((each) => each.certain && satisfies(each, wanted))) return site.scalar(true);
    return wanted && 'role' in wanted && this.role !== null ? site.scalar(false) : site.unknown();
  }

  /** `withId("x") { }`, or `withType<X>().configureEach { }`. */
  private whenApplied(wanted: Waiting['wanted'] | null, args: Value[], site: Site): Value {
    const closure = closureIn(args);
    if (!closure)
      return {
        kind: 'object',
        call: (_, inner, at) => (closureIn(inner) ? this.whenApplied(wanted, inner, at) : undefined),
      };
    const { certain } = site;
    const doubt = (at: Site): void => at.uncertainly(() => at.run(closure, null, []));
    const run = (at: Site): void => (certain ? void at.run(closure, null, []) : doubt(at));
    const matching = this.applied.filter((each) => wanted && satisfies(each, wanted));
    const isHidden = this.role === null && this.applied.some((each) => !each.isFollowed && !isWellKnown(each));
    if (matching.some((each) => each.certain)) run(site);
    else {
      if (!wanted || matching.length || isHidden) doubt(site);
      if (wanted) this.waiting.push({ wanted, run });
    }
    return this;
  }
}

export function idOf(value: Value | undefined): string | null {
  return value ? textOf(unwrapped(value)) : null;
}

function canonical(id: string): string {
  if (id === 'android' || id === 'AppPlugin') return 'com.android.application';
  if (id === 'android-library' || id === 'LibraryPlugin') return 'com.android.library';
  return id.replace(/^kotlin-(?=(?:android|multiplatform)$)/, 'org.jetbrains.kotlin.');
}

/** Null for a plugin that cannot be told. */
function wantedBy(id: string | null, type: string | undefined): Waiting['wanted'] | null {
  const role =
    id === 'com.android.base' ? null : id === null ? roleOfType(type ?? '', 'Plugin') : roleOfPlugin(canonical(id));
  if (role !== undefined) return { role };
  return id === null ? null : { id: canonical(id) };
}

function satisfies({ id }: Plugin, wanted: Waiting['wanted']): boolean {
  if ('id' in wanted) return id === wanted.id;
  const role = roleOfPlugin(id);
  return role !== undefined && role === (wanted.role ?? role);
}
