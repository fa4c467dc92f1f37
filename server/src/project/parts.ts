import { androidAttribute, readManifest, type DeclaredManifest } from '../manifest/declared';
import { hasTemplateToken } from '../manifest/values';
import type { Dependency } from '../sdks/sdk';
import { InputError } from '../text/input-error';
import { placeIn, type Place } from '../text/span';
import { parseXml } from '../xml/parse';
import type { XmlElement } from '../xml/tree';
import type { Files } from '../text/files';
import { readGenerated } from './generated/declaration';

/** Something that the app asks for from outside the repository, and where. */
export type Request = Dependency & { place: Place };

/** One of the manifests that merge into an app. */
export interface Part {
  manifest: DeclaredManifest;
  /** `built` is the merged manifest that a build has left, and `table` a row of the SDK table. */
  role: 'overlay' | 'main' | 'library' | 'built' | 'table';
  /** For messages: a source set or a library. */
  name: string;
  /** Whether the user does not edit it. */
  external: boolean;
  namespace: string | null;
  /** Null for one whose value is unknown. */
  placeholder(name: string): string | null;
}

/** An element in the manifest that holds it. */
export interface Site {
  part: Part;
  element: XmlElement;
}

/** Whether it only tells of binary libraries, and is itself no input to the build: it is never at fault. */
export function isStandIn({ role }: Part): boolean {
  return role === 'built' || role === 'table';
}

/** An element's `android:name`, or else its tag. */
export function placeOfSite({ part, element }: Site): Place {
  return placeIn(part.manifest.file, androidAttribute(element, 'name') ?? element.nameSpan);
}

export function isInPackage(className: string, name: string): boolean {
  return className.startsWith(name) && className[name.length] === '.';
}

/** Also of a generator's file, which is read as the manifest that it stands for. */
export function parseManifest(file: string, text: string): DeclaredManifest {
  return readGenerated(file, text) ?? readManifest(file, parseXml(text));
}

/** Null if there is no such file. Throws an InputError if it cannot be used. */
export function manifestAt(files: Files, file: string): DeclaredManifest | null {
  const manifest = files.read(file, parseManifest);
  if (manifest?.document.limit) throw new InputError(file, manifest.document.limit);
  return manifest;
}

export function packageOf(manifest: DeclaredManifest): string | null {
  const name = manifest.package?.value?.trim();
  return name && !hasTemplateToken(name) && !name.includes('${') ? name : null;
}

export const PLACEHOLDER = /\$\{([^}$]*)\}/;

/** Fills in `${name}`. Null if a placeholder is unknown, or a project generator has yet to fill something in. */
export function expand(part: Part, raw: string): string | null {
  if (hasTemplateToken(raw)) return null;
  if (!raw.includes('${')) return raw;
  const pieces = raw.split(PLACEHOLDER).map((piece, index) => (index % 2 ? part.placeholder(piece) : piece));
  return pieces.includes(null) ? null : pieces.join('');
}
