import { BROWSABLE, DEFAULT, VIEW } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { placeIn, type Place, type Span } from '../text/span';
import { composeElement } from '../xml/compose';
import { attributeOf, childrenNamed, type XmlElement } from '../xml/tree';
import { isRemoval } from './markers';
import type { Site } from './parts';
import type { Resources } from './resources';

// Android's merger replaces an activity's <nav-graph> by a filter for each of the graph's deep links.

const APP = 'http://schemas.android.com/apk/res-auto';
const URI = /^(?:([^/?#]*):\/\/)?([^/?#]*?)(?::(\d+))?(\/[^?#]*)?(?:[?#].*)?$/s;

type Pair = [name: string, value: string | null];

function appValue(element: XmlElement, name: string): string | undefined {
  return attributeOf(element, APP, name)?.value ?? undefined;
}

function graphsOf(sites: readonly Site[]): Site[] {
  return sites.flatMap(({ part, element }) =>
    childrenNamed(element, 'nav-graph').flatMap((one) =>
      isRemoval({ part, element: one }) ? [] : { part, element: one },
    ),
  );
}

/** Of a graph and of all that it includes. */
function walk({ element }: Site, resources: Resources): { links: XmlElement[]; missing: string[] } {
  const references = new Set([androidAttribute(element, 'value')?.value ?? '']);
  const found: ReturnType<typeof walk> = { links: [], missing: [] };
  for (const reference of references) {
    const graph = resources.document(reference);
    if (!graph) found.missing.push(reference);
    for (const one of graph?.document.elements ?? []) {
      if (one.name === 'deepLink') found.links.push(one);
      else if (one.name === 'include') references.add(appValue(one, 'graph') ?? '');
    }
  }
  return found;
}

/** An argument such as `{id}` matches anything; `${name}` is a placeholder of the build's. */
function pathOf(written: string): Pair {
  const path = written.replace(/(?<!\$)\{[^{}]*\}/g, '.*');
  const wildcard = path.indexOf('.*');
  if (wildcard < 0) return ['android:path', path];
  return wildcard === path.length - 2 ? ['android:pathPrefix', path.slice(0, -2)] : ['android:pathPattern', path];
}

/** The attributes of each `<data>`. A link without a scheme takes both of the web's. */
function dataOf(uri: string): Pair[][] {
  if (uri.startsWith('@')) return [[['android:scheme', null]]];
  const [, scheme, host, port, path = '/'] = URI.exec(uri.trim()) ?? [];
  const data = (scheme ? [scheme] : ['http', 'https']).map((one): Pair[] => [['android:scheme', one]]);
  const authority: Pair[] = host ? [['android:host', host.replace(/^\.\*/, '*')]] : [];
  if (port) authority.push(['android:port', port]);
  return [...data, authority, [pathOf(path)]];
}

function filterOf(link: XmlElement, uri: string, at: Span): XmlElement {
  const action = appValue(link, 'action') ?? VIEW;
  const type = appValue(link, 'mimeType');
  const data = dataOf(uri);
  if (type) data.push([['android:mimeType', type]]);
  const children = [
    ...(action ? [composeElement('action', at, [['android:name', action]])] : []),
    ...[DEFAULT, BROWSABLE].map((name) => composeElement('category', at, [['android:name', name]])),
    ...data.map((pairs) => composeElement('data', at, pairs)),
  ];
  return composeElement('intent-filter', at, [], children);
}

/** Each lies at its `<nav-graph>`. */
export function graphFilters(sites: readonly Site[], resources: Resources): Site[] {
  return graphsOf(sites).flatMap((graph) =>
    walk(graph, resources).links.flatMap((link) => {
      const uri = appValue(link, 'uri');
      return uri ? [{ part: graph.part, element: filterOf(link, uri, graph.element) }] : [];
    }),
  );
}

export function missingGraphs(sites: readonly Site[], resources: Resources): { reference: string; place: Place }[] {
  return graphsOf(sites).flatMap((graph) =>
    walk(graph, resources).missing.map((reference) => ({
      reference,
      place: placeIn(graph.part.manifest.file, graph.element),
    })),
  );
}
