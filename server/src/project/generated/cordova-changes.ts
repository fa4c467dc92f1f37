import { composeAttribute } from '../../xml/compose';
import { ANDROID, attributeOf, type XmlAttribute, type XmlElement } from '../../xml/tree';

// Cordova's <config-file>, which adds elements to the manifest, and <edit-config>, which sets attributes in it.

const STEP = /\/*([\w*.-]+)((?:\[[^\]]*\])*)/g;
const CONDITION = /\[@([\w:.-]+)(?:\s*=\s*(['"])(.*?)\2)?\]/g;

function written(element: XmlElement, name: string): string | undefined {
  return attributeOf(element, null, name)?.value?.trim();
}

function meets(element: XmlElement, tag: string, conditions: string): boolean {
  return (
    (tag === '*' || tag === element.name) &&
    [...conditions.matchAll(CONDITION)].every(([, name, , value]) =>
      element.attributes.some((one) => one.name === name && (value === undefined || one.value === value)),
    )
  );
}

/** The first element that a path such as `/manifest/application/activity[@android:name='MainActivity']` selects. */
function select(root: XmlElement, path: string): XmlElement | undefined {
  let found = [root];
  for (const { 1: tag = '', 2: conditions = '', index } of path.replaceAll('/[', '[').matchAll(STEP)) {
    if (tag === '.') continue;
    const candidates = index === 0 && path.startsWith('/') ? found : found.flatMap(({ children }) => children);
    found = candidates.filter((element) => meets(element, tag, conditions));
  }
  return found[0];
}

/** Cordova copies names as text, so the prefix counts whether or not the file declares it. */
function bound(attribute: XmlAttribute): XmlAttribute {
  if (attribute.namespace === ANDROID || !attribute.name.startsWith('android:')) return attribute;
  const { local, namespace } = composeAttribute(attribute.name, null, attribute);
  return { ...attribute, local, namespace };
}

function copyInto(parent: XmlElement, element: XmlElement): void {
  const copy: XmlElement = { ...element, attributes: element.attributes.map(bound), parent, children: [] };
  parent.children.push(copy);
  for (const child of element.children) copyInto(copy, child);
}

function edit(target: XmlElement, mode: string | undefined, given: XmlAttribute[]): void {
  const kept = target.attributes.filter(({ name }) => mode !== 'overwrite' && !given.some((one) => one.name === name));
  target.attributes = mode === 'remove' ? kept : [...kept, ...given];
}

/** Changes the tree under `root` as those of `instructions` say that are about the manifest. */
export function applyChanges(root: XmlElement, instructions: readonly XmlElement[]): void {
  const about = (tag: string, file: string): XmlElement[] =>
    instructions.filter((one) => one.name === tag && written(one, file)?.endsWith('AndroidManifest.xml'));
  for (const instruction of about('config-file', 'target')) {
    const parent = select(root, written(instruction, 'parent') ?? '');
    if (parent) for (const child of instruction.children) copyInto(parent, child);
  }
  for (const instruction of about('edit-config', 'file')) {
    const target = select(root, written(instruction, 'target') ?? '');
    const given = instruction.children.flatMap(({ attributes }) => attributes.map(bound));
    if (target) edit(target, written(instruction, 'mode'), given);
  }
}
