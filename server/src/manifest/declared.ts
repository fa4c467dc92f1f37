import { ANDROID, attributeOf, childrenNamed, type XmlAttribute, type XmlDocument, type XmlElement } from '../xml/tree';
import { LAUNCHER } from './app';

export const MANIFEST_FILE = 'AndroidManifest.xml';

/** One manifest file as it is written, before placeholders, resources and merging. */
export interface DeclaredManifest {
  file: string;
  document: XmlDocument;
  package: XmlAttribute | undefined;
  minSdk: XmlAttribute | undefined;
  targetSdk: XmlAttribute | undefined;
  application: XmlElement | undefined;
  /** `<activity>` and `<activity-alias>`, in document order. */
  activities: XmlElement[];
  visiblePackages: string[];
  /** Set where it stands for a file that is no manifest. Its spans point into that file, which takes no XML edit. */
  isGenerated?: true;
}

export function androidAttribute(element: XmlElement | undefined, name: string): XmlAttribute | undefined {
  return element && attributeOf(element, ANDROID, name);
}

export function isActivityElement({ name }: XmlElement): boolean {
  return name === 'activity' || name === 'activity-alias';
}

function namesOf(elements: XmlElement[]): string[] {
  return elements.flatMap((element) => androidAttribute(element, 'name')?.value ?? []);
}

export function isIconFilter(filter: XmlElement): boolean {
  return namesOf(childrenNamed(filter, 'category')).includes(LAUNCHER);
}

function isWithin(element: XmlElement, ancestorName: string): boolean {
  return !!element.parent && (element.parent.name === ancestorName || isWithin(element.parent, ancestorName));
}

export function readManifest(file: string, document: XmlDocument): DeclaredManifest {
  const { root, elements, errors } = document;
  const [usesSdk] = childrenNamed(root, 'uses-sdk');
  const queried = childrenNamed(root, 'queries').flatMap((queries) => childrenNamed(queries, 'package'));
  const seesAll = namesOf(childrenNamed(root, 'uses-permission')).includes('android.permission.QUERY_ALL_PACKAGES');
  return {
    file,
    document,
    package: root ? attributeOf(root, null, 'package') : undefined,
    minSdk: androidAttribute(usesSdk, 'minSdkVersion'),
    targetSdk: androidAttribute(usesSdk, 'targetSdkVersion'),
    application: elements.find((element) => element.name === 'application'),
    // In a broken file the nesting is a guess, so an activity counts wherever it has landed.
    activities: elements.filter(
      (element) => isActivityElement(element) && (errors.length > 0 || isWithin(element, 'application')),
    ),
    visiblePackages: seesAll ? ['*'] : namesOf(queried),
  };
}
