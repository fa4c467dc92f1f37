import { cached } from '../text/collections';
import { orNull } from '../text/input-error';
import { child } from '../text/paths';
import { parseXml } from '../xml/parse';
import { attributeOf, type XmlDocument, type XmlElement } from '../xml/tree';
import type { Files } from '../text/files';
import { Themes } from './themes';

const MOST_HOPS = 20;

function nameOf(element: XmlElement): string {
  return attributeOf(element, null, 'name')?.value ?? '';
}

function parseResource(_file: string, text: string): XmlDocument {
  return parseXml(text);
}

/** The resources of one file, by `type/name`. */
function indexResources(_file: string, text: string): Map<string, XmlElement> {
  const elements = parseXml(text).root?.children ?? [];
  const typeOf = (element: XmlElement): string =>
    element.name === 'item' ? (attributeOf(element, null, 'type')?.value ?? '') : element.name;
  return new Map(elements.map((element) => [`${typeOf(element)}/${nameOf(element)}`, element]));
}

/** An app's `res/values`. A file is parsed only once a lookup finds the name in its text. */
export class Resources {
  readonly themes: Themes;
  private readonly elements = new Map<string, XmlElement | undefined>();
  private readonly values = new Map<string, string | null>();
  private readonly documents = new Map<string, string | undefined>();

  /** `folders` are `res` folders, highest priority first. */
  constructor(
    private readonly files: Files,
    private readonly folders: readonly string[],
  ) {
    this.themes = new Themes(files, folders, (text) => this.resolve(text));
  }

  /** Follows `@string`, `@bool` and `@integer`. Null if it is out of view, or differs from one device to another. */
  resolve(text: string, hops = 0): string | null {
    const reference = text.trim();
    if (!/^[@?]/.test(reference)) return text;
    if (!/^@(string|bool|integer)\/[\w.]+$/.test(reference) || hops > MOST_HOPS) return null;
    return cached(this.values, reference, () => {
      const key = reference.slice(1);
      const value = this.find(key)?.text.trim();
      if (value === undefined || (!key.startsWith('string') && this.varies(key, value))) return null;
      return this.resolve(value.replace(/^"(.*)"$/s, '$1'), hops + 1);
    });
  }

  /** The file behind `@xml/name` or `@navigation/name`. One without qualifiers comes first, then `xml-v25` and the like. */
  document(reference: string): { file: string; document: XmlDocument } | null {
    const [, type, name] = /^@(\w+)\/([\w.]+)$/.exec(reference.trim()) ?? [];
    if (!type || !name) return null;
    const qualified = (folder: string): string[] =>
      this.files.list(folder).flatMap((entry) => (entry.name.startsWith(`${type}-`) ? child(folder, entry.name) : []));
    const within = (folders: string[]): string | undefined =>
      folders.map((folder) => child(folder, `${name}.xml`)).find((file) => this.files.kind(file) === 'file');
    const file = cached(
      this.documents,
      reference,
      () => within(this.folders.map((folder) => child(folder, type))) ?? within(this.folders.flatMap(qualified)),
    );
    const document = file && orNull(() => this.files.read(file, parseResource));
    return document ? { file, document } : null;
  }

  private find(key: string): XmlElement | undefined {
    return cached(this.elements, key, () => {
      for (const folder of this.folders) {
        const element = this.findIn(child(folder, 'values'), key);
        if (element) return element;
      }
      return undefined;
    });
  }

  private varies(key: string, value: string): boolean {
    return this.folders.some((folder) =>
      this.files
        .list(folder)
        .filter(({ name }) => name.startsWith('values-'))
        .some(({ name }) => (this.findIn(child(folder, name), key)?.text.trim() ?? value) !== value),
    );
  }

  private findIn(folder: string, key: string): XmlElement | undefined {
    const [type = '', name = ''] = key.split('/');
    for (const entry of this.files.list(folder)) {
      // Translations are by far the largest files, and hold only strings.
      if (!entry.name.endsWith('.xml') || (type !== 'string' && entry.name === 'strings.xml')) continue;
      const file = child(folder, entry.name);
      const text = orNull(() => this.files.text(file));
      if (!(text?.includes(`"${name}"`) || text?.includes(`'${name}'`))) continue;
      const element = this.files.read(file, indexResources)?.get(key);
      if (element) return element;
    }
    return undefined;
  }
}
