import type { Value } from '../script/values';

const ENTRY = /^[ \t\f]*([^\s#!=:][^\s=:]*)[ \t\f]*[=:]?[ \t\f]*/;

/** Reads a `gradle.properties`. A value with escapes, or one that runs over several lines, is unknown. */
export function parseProperties(file: string, text: string): Map<string, Value> {
  const properties = new Map<string, Value>();
  let isContinued = false;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const entry: RegExpExecArray | null = isContinued ? null : ENTRY.exec(line);
    isContinued = (isContinued || entry !== null) && line.endsWith('\\') && !line.endsWith('\\\\');
    if (!entry) continue;
    const [head, key = ''] = entry;
    const value = line.slice(head.length);
    const place = { file, start: index + head.length, end: index + line.length };
    properties.set(
      key,
      value.includes('\\') ? { kind: 'unknown', note: `${key} has escapes`, place } : { kind: 'scalar', value, place },
    );
  }
  return properties;
}
