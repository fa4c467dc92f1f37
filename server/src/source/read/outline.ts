import type { Span } from '../../text/span';
import { APPLICATION, qualify, type ClassFact, type FieldFact, type FunctionFact } from '../facts';

/** A declaration in a class or a file, whose span is parsed only if it may matter. */
export interface Member extends Span, Pick<FunctionFact, 'role' | 'name' | 'span' | 'isStatic' | 'isOverride'> {
  owner: ClassFact | null;
  /** The constants of an enum, which parse only inside one. */
  isEntries?: true;
}

export interface Outline {
  packageName: string;
  classes: ClassFact[];
  members: Member[];
  fields: FieldFact[];
}

/** Deeper classes are passed over, so that hostile nesting costs neither the stack nor quadratic time. */
export const MAX_NESTING = 12;

export function addClass(
  outline: Outline,
  outer: ClassFact | null,
  name: string,
  start: number,
  bases: Pick<ClassFact, 'superclass' | 'interfaces' | 'hasLayout'>,
): ClassFact {
  const added: ClassFact = {
    name: qualify(outer?.name ?? outline.packageName, name),
    span: { start, end: start + name.length },
    outer: outer?.name ?? null,
    ...bases,
    methods: [],
    creates: [],
  };
  outline.classes.push(added);
  return added;
}

export function initializer(owner: ClassFact | null, start: number, end: number): Member {
  const span = { start, end: start };
  return { role: 'initializer', name: '', span, owner, isStatic: false, isOverride: false, start, end };
}

/** A field's type, given what stands before its name. Dagger's qualifier says which context it is. */
export function qualifiedType(type: string | null, annotations: string): string | null {
  return type === 'Context' && /@(?:\w+:)?ApplicationContext\b/.test(annotations) ? APPLICATION : type;
}
