import { graphlib, layout } from '@dagrejs/dagre';
import type { ActivityView, EdgeView } from '../../server/src/preview/protocol';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  label: string;
}

export interface MapLayout {
  width: number;
  height: number;
  /** `activity` is absent on a fragment, a service or another class. */
  nodes: (Box & { activity: ActivityView | undefined })[];
  tasks: Box[];
  paths: { d: string; title: string }[];
  /** How many links of the focus there was no room for. */
  omitted: number;
  isWhole: boolean;
}

const WHOLE_UP_TO = 16;
const MOST_EACH_WAY = 8;
const CHARACTER_WIDTH = 7;
const NODE_HEIGHT = 24;

function taskOf({ affinity, launchMode, name }: ActivityView): string {
  return launchMode === 'singleInstance' ? `${name} alone` : affinity;
}

/** One link for each pair of classes. */
function linksOf(edges: readonly EdgeView[]): EdgeView[] {
  return [
    ...new Map(edges.filter(({ from, to }) => from !== to).map((edge) => [`${edge.from} ${edge.to}`, edge])).values(),
  ];
}

/** A small app whole; of a large one, what leads to `focus` and from it. */
export function layOut(activities: readonly ActivityView[], edges: readonly EdgeView[], focus: string): MapLayout {
  const all = linksOf(edges);
  const isWhole = new Set(all.flatMap(({ from, to }) => [from, to])).size <= WHOLE_UP_TO;
  const sides = [all.filter(({ to }) => to === focus), all.filter(({ from }) => from === focus)];
  const links = isWhole ? all : sides.flatMap((side) => side.slice(0, MOST_EACH_WAY));
  const names = [...new Set([focus, ...links.flatMap(({ from, to }) => [from, to])])];
  const activityNamed = (name: string): ActivityView | undefined => activities.find((one) => one.name === name);

  // The library keys by plain objects, so a user's names never serve as ids.
  const idOf = (name: string): string => `node ${names.indexOf(name)}`;
  const tasks = [...new Set(names.flatMap((name) => activityNamed(name) ?? []).map(taskOf))];
  const graph = new graphlib.Graph({ compound: true }).setGraph({
    rankdir: 'LR',
    nodesep: 10,
    edgesep: 22,
    ranksep: 22,
    marginx: 2,
    marginy: 2,
  });
  tasks.forEach((_, index) => graph.setNode(`task ${index}`, {}));
  for (const name of names) {
    const activity = activityNamed(name);
    graph.setNode(idOf(name), { width: name.length * CHARACTER_WIDTH + 16, height: NODE_HEIGHT });
    if (activity) graph.setParent(idOf(name), `task ${tasks.indexOf(taskOf(activity))}`);
  }
  for (const { from, to } of links) graph.setEdge(idOf(from), idOf(to), {});
  layout(graph);

  const boxOf = (id: string, label: string): Box => {
    const { x, y, width, height } = graph.node(id) as Omit<Box, 'label'>;
    return { x: x - width / 2, y: y - height / 2, width, height, label };
  };
  const pathOf = ({ from, to, detail }: EdgeView): MapLayout['paths'][number] => {
    const { points } = graph.edge(idOf(from), idOf(to)) as { points: { x: number; y: number }[] };
    return {
      d: `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`,
      title: `${from} starts ${to}${detail && `: ${detail}`}`,
    };
  };
  const { width, height } = graph.graph() as Pick<Box, 'width' | 'height'>;
  return {
    width,
    height,
    nodes: names.map((name) => ({ ...boxOf(idOf(name), name), activity: activityNamed(name) })),
    tasks: tasks.map((label, index) => boxOf(`task ${index}`, label)),
    paths: links.map(pathOf),
    omitted: isWhole ? 0 : sides.flat().length - links.length,
    isWhole,
  };
}
