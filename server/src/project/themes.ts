import type { WindowKind } from '../manifest/app';
import { cached } from '../text/collections';
import type { Files } from '../text/files';
import { orNull } from '../text/input-error';
import { child } from '../text/paths';
import { parseXml } from '../xml/parse';
import { attributeOf, childrenNamed, type XmlElement } from '../xml/tree';

const MOST_HOPS = 20;
/** Files that by custom hold no style, and are the largest. */
const NO_STYLES = /^(strings|plurals|ids|public)\.xml$/;
const COMMENT = /<!--.*?(?:-->|$)/gs;
const STYLE_NAME = /^[^>]*?\bname\s*=\s*["']([^"']*)/;

function nameOf(element: XmlElement): string {
  return attributeOf(element, null, 'name')?.value ?? '';
}

/** The text from each style up to the next, by name. An app has thousands, and a dozen are ever parsed. */
function stylesIn(_file: string, text: string): [name: string, text: string][] {
  if (!text.includes('<style')) return [];
  const pieces = text.replace(COMMENT, '').split(/(?=<style\s)/);
  return pieces.flatMap((piece) => {
    const name = piece.startsWith('<style') ? STYLE_NAME.exec(piece)?.[1] : undefined;
    return name ? [[name, piece]] : [];
  });
}

/** What the name of a theme that is out of view says, as Android's and the support libraries' names do. */
function windowByName(theme: string): WindowKind {
  if (/NoDisplay/.test(theme)) return 'none';
  if (/Translucent(?!Status|Nav|Decor|System|Bar)|Transparent(?!Status|Nav|System|Bar)/i.test(theme))
    return 'translucent';
  return /Dialog(?!WhenLarge)/.test(theme) ? 'floating' : 'opaque';
}

const WINDOW_ITEMS = [
  ['none', 'android:windowNoDisplay'],
  ['translucent', 'android:windowIsTranslucent'],
  ['floating', 'android:windowIsFloating'],
] as const;

/** What an app's styles say about its windows. */
export class Themes {
  private texts: Map<string, string> | undefined;
  private readonly styles = new Map<string, XmlElement | null>();
  private readonly windows = new Map<string, WindowKind>();
  private readonly wallpapers = new Map<string, boolean>();

  /** `folders` are `res` folders, highest priority first. */
  constructor(
    private readonly files: Files,
    private readonly folders: readonly string[],
    private readonly resolve: (text: string) => string | null,
  ) {}

  windowOf(theme: string): WindowKind {
    return cached(this.windows, theme, () => {
      const { styles, outOfView } = this.ancestry(theme);
      const inherited = windowByName(outOfView);
      return WINDOW_ITEMS.find(([kind, name]) => this.switchIn(styles, name) ?? inherited === kind)?.[0] ?? 'opaque';
    });
  }

  showsWallpaper(theme: string): boolean {
    return cached(this.wallpapers, theme, () => {
      const { styles, outOfView } = this.ancestry(theme);
      return this.switchIn(styles, 'android:windowShowWallpaper') ?? /\.Wallpaper(\.|$)/.test(outOfView);
    });
  }

  /** Undefined if none of the styles sets it. */
  private switchIn(styles: readonly XmlElement[], name: string): boolean | undefined {
    const item = styles.flatMap((style) => childrenNamed(style, 'item')).find((one) => nameOf(one) === name);
    return item && this.resolve(item.text)?.trim() === 'true';
  }

  /** A theme and its parents, and the name of the first that is not the app's. */
  private ancestry(theme: string): { styles: XmlElement[]; outOfView: string } {
    const styles: XmlElement[] = [];
    let name = theme.trim();
    while (name && styles.length < MOST_HOPS) {
      const style = name.includes('android:') ? undefined : this.style(name.replace(/^@?style\//, ''));
      if (!style) break;
      styles.push(style);
      name = attributeOf(style, null, 'parent')?.value ?? nameOf(style).replace(/\.?[^.]*$/, '');
    }
    return { styles, outOfView: name };
  }

  private style(name: string): XmlElement | null {
    return cached(this.styles, name, () => {
      const text = (this.texts ??= this.index()).get(name);
      return text === undefined ? null : parseXml(text.split(/(?<=<\/style>)/, 1)[0] ?? '').root;
    });
  }

  private index(): Map<string, string> {
    const files = this.folders.toReversed().flatMap((folder) => {
      const values = child(folder, 'values');
      const names = this.files.list(values).map(({ name }) => name);
      return names.filter((name) => name.endsWith('.xml') && !NO_STYLES.test(name)).map((name) => child(values, name));
    });
    return new Map(files.flatMap((file) => orNull(() => this.files.read(file, stylesIn)) ?? []));
  }
}
