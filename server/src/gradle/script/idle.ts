import { memoize } from '../../text/collections';
import { isIrrelevant } from './irrelevant';
import type { Node } from './syntax';

const MAX_DEPTH = 12;
const ITERATES = /^(?:each|forEach)/;

/** A body less the statements that can change nothing, such as checks that only throw. Its value is then unknown. */
export const liveStatements = memoize((body: Node[]): Node[] =>
  body.flatMap((node, index): Node[] => {
    if (!isIdle(node, 0)) return [node];
    return index === body.length - 1 ? [{ kind: 'opaque', inner: [], start: node.start, end: node.end }] : [];
  }),
);

function isIdle(node: Node, depth: number): boolean {
  const areIdle = (nodes: (Node | null)[]): boolean =>
    depth < MAX_DEPTH && nodes.every((each) => each === null || isIdle(each, depth + 1));
  switch (node.kind) {
    case 'opaque':
      return areIdle(node.inner);
    case 'block':
      return areIdle(node.body());
    case 'if':
      return areIdle([node.then, node.otherwise]);
    case 'assign':
      return node.target.kind === 'member' && isWithinIrrelevant(node.target.target);
    case 'call': {
      const last = node.args.at(-1);
      return isWithinIrrelevant(node) || (ITERATES.test(node.name) && last?.kind === 'closure' && areIdle(last.body()));
    }
    default:
      return false;
  }
}

/** `tasks.withType(Test).configureEach { }` */
function isWithinIrrelevant(chain: Node): boolean {
  let node: Node | null = chain;
  while (node?.kind === 'call' || node?.kind === 'member') {
    if (node.kind === 'call' && isIrrelevant(node.name)) return true;
    node = node.target;
  }
  return node?.kind === 'name' && isIrrelevant(node.name);
}
