import type { Node } from 'jsonc-parser';
import { isOneOf } from '../text/collections';
import { dirname } from '../text/paths';
import { listOf, quote } from '../text/prose';
import type { Span } from '../text/span';
import { didYouMean } from '../text/suggest';
import { parseJson, spanOf } from './json';

export const CONFIG_FILE = '.backstack.json';
export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;
const RULE_SETTINGS = [...SEVERITIES, 'off'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Overrides {
  applicationId?: string;
  namespace?: string;
  minSdk?: number;
  targetSdk?: number;
  placeholders?: Record<string, string>;
}

export interface Settings {
  rules?: Partial<Record<string, Severity | 'off'>>;
  ignore?: string[];
  variant?: string;
  overrides?: Overrides;
  baseline?: string;
  source?: boolean;
}

export interface Config extends Settings {
  /** Null where there is no file. */
  file: string | null;
  /** What its paths are relative to. */
  folder: string;
  errors: (Span & { message: string })[];
}

/** The part of JSON Schema that the configuration needs. One description both checks the file and is published. */
export interface Schema {
  description?: string;
  type: 'object' | 'array' | 'string' | 'integer' | 'boolean';
  enum?: readonly string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  items?: Schema;
}

export function configSchema(rules: readonly { id: string; summary: string }[]): Schema {
  const object = (description: string, properties: Record<string, Schema>): Schema => ({
    description,
    type: 'object',
    properties,
    additionalProperties: false,
  });
  const text = (description: string): Schema => ({ description, type: 'string' });
  const setting = (summary: string): Schema => ({ ...text(summary), enum: RULE_SETTINGS });
  return object('Backstack settings, for the editor and the command line alike.', {
    $schema: text('The schema of this file.'),
    rules: object('A severity for a rule, or off.', Object.fromEntries(rules.map((r) => [r.id, setting(r.summary)]))),
    ignore: { description: 'Globs of paths to skip, relative to this file.', type: 'array', items: { type: 'string' } },
    variant: text('The build variant to read, such as fossDebug.'),
    overrides: object('Values that cannot be read from the build files. They win over those that can.', {
      applicationId: text('With any suffix.'),
      namespace: text('The package that relative class names start from.'),
      minSdk: { description: 'The oldest API level that the app runs on.', type: 'integer' },
      targetSdk: { description: 'The API level that the app targets.', type: 'integer' },
      placeholders: { description: 'manifestPlaceholders.', type: 'object', additionalProperties: { type: 'string' } },
    }),
    baseline: text('The baseline file, relative to this file. Default: .backstack-baseline.json'),
    source: { description: 'Whether to read Kotlin and Java. Default: true.', type: 'boolean' },
  });
}

type Report = (node: Node, message: string) => void;

/** The value of `node` without whatever breaks the schema. */
function validPart(node: Node, schema: Schema, name: string, report: Report): unknown {
  const isWholeNumber = node.type === 'number' && Number.isInteger(node.value) && node.value > 0;
  if (schema.enum && !isOneOf(schema.enum, String(node.value))) {
    const hint = didYouMean(String(node.value), schema.enum);
    return report(node, `${name} must be ${listOf(schema.enum.map(quote), 'or')}.${hint}`);
  }
  if ((isWholeNumber ? 'integer' : node.type) !== schema.type) {
    return report(node, `${name} must be ${/^[aio]/.test(schema.type) ? 'an' : 'a'} ${schema.type}.`);
  }
  const { items, properties = {}, additionalProperties } = schema;
  const children = node.children ?? [];
  if (items) return children.flatMap((item) => validPart(item, items, `Each of ${name}`, report) ?? []);
  if (schema.type !== 'object') return node.value;
  const entries = children.flatMap(({ children: [keyNode, valueNode] = [] }) => {
    if (!keyNode || !valueNode) return [];
    const key = String(keyNode.value);
    const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    const what = name === '"rules"' ? 'rule' : 'key';
    if (!inner) report(keyNode, `Unknown ${what} ${quote(key)}.${didYouMean(key, Object.keys(properties))}`);
    const value = inner ? validPart(valueNode, inner, quote(key), report) : undefined;
    return value === undefined ? [] : [[key, value] as const];
  });
  return Object.fromEntries(entries);
}

/** Keeps every setting that is valid, and lists what is not. */
export function readConfig(file: string, text: string, schema: Schema): Config {
  const { root: tree, error } = parseJson(text);
  const errors: Config['errors'] = error ? [error] : [];
  const add: Report = (node, message) => void errors.push({ ...spanOf(node), message });
  const settings = tree && (validPart(tree, schema, 'The configuration', add) as Settings | undefined);
  return { ...settings, file, folder: dirname(file), errors };
}
