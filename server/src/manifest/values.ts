import { ATTRIBUTES, type AttributeName } from './attributes';

const BOOLEANS = ['true', 'True', 'TRUE', 'false', 'False', 'FALSE'];

export function allowedValues(name: AttributeName): readonly string[] {
  const { type, values = [] } = ATTRIBUTES[name];
  return type === 'boolean' ? ['true', 'false'] : values;
}

export function flagsOf(text: string): string[] {
  return text.trim() ? text.split('|').map((flag) => flag.trim()) : [];
}

/** The part of a value that the build rejects, if any. */
export function rejectedPart(name: AttributeName, text: string): string | undefined {
  const { type, values = [] } = ATTRIBUTES[name];
  const value = text.trim();
  if (type === 'flags') return flagsOf(value).find((flag) => !values.includes(flag));
  if (type === 'enum') return values.includes(value) ? undefined : value;
  if (type === 'boolean') return BOOLEANS.includes(value) ? undefined : value;
  if (type === 'integer') return /^(-?\d+|0x[\da-f]+)$/i.test(value) ? undefined : value;
  return undefined;
}

/** A resource reaches Android as a number, which picks an enum's value or a set of flags. */
export function fromResource(name: AttributeName, text: string): string | null {
  const { type, values = [] } = ATTRIBUTES[name];
  if (type === 'enum') return values[Number(text.trim() || NaN)] ?? null;
  return type === 'flags' || rejectedPart(name, text) !== undefined ? null : text;
}

/** Why Android refuses to install an app with this affinity, if it does (ComponentParseUtils.buildCompoundName). */
export function affinityFault(affinity: string): string | undefined {
  if (affinity === '' || affinity === 'system') return undefined;
  const isPrivate = affinity.startsWith(':');
  const name = isPrivate ? affinity.slice(1) : affinity;
  if (!name) return 'a name must follow the colon';
  const stray = /[^A-Za-z0-9_.]/u.exec(name)?.[0];
  if (stray) return `only ASCII letters, digits, _ and . are allowed, not "${stray}"`;
  if (/(^|\.)[0-9_]/.test(name)) return 'no part may start with a digit or _';
  return isPrivate || name.includes('.') ? undefined : 'it needs a dot, or a leading colon';
}

/** Expands the `:x` short form of an affinity or a process name. */
export function compoundName(applicationId: string, name: string): string {
  return name.startsWith(':') ? applicationId + name : name;
}

/** Expands `.Main` and `Main`. Without a namespace, both become `.Main`. */
export function className(namespace: string | null, name: string): string {
  if (name.startsWith('.')) return (namespace ?? '') + name;
  return name.includes('.') ? name : `${namespace ?? ''}.${name}`;
}

/** Whether a project generator has yet to fill this in: `__PACKAGE__`, `{{name}}`, `<%= id %>`, `%name%`, `@NAME@`. */
export function hasTemplateToken(text: string): boolean {
  return /__[A-Z][A-Z_]{0,60}__|\{\{|<%|%[\w-]{3,60}%|@[A-Z_]{1,60}@|\$[A-Z_]{3,60}\b/.test(text);
}
