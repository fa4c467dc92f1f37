import { contentOf, entriesOf } from '../engine/entries';
import { BROWSABLE, DEFAULT, HOME, LAUNCHER, MAIN, SEND, simpleName, VIEW, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import type { IntentFilter } from '../manifest/intent-filter';
import type { Project } from '../project/project';
import { listOf } from '../text/prose';
import type { XmlAttribute, XmlElement } from '../xml/tree';
import { code, type Hover } from './markdown';

const NAMES: Partial<Record<string, string>> = {
  [MAIN]: 'Marks an entry point. With the LAUNCHER category it makes an icon.',
  [VIEW]:
    "Opens a URI. A browser asks for a new task; many other apps do not, and then the activity joins the sender's task.",
  [SEND]: "Receives a share. A standard or singleTop activity usually opens in the sender's task.",
  [LAUNCHER]: 'Makes an icon. A tap sends NEW_TASK and RESET_TASK_IF_NEEDED, which bring an existing task forward.',
  [DEFAULT]: 'startActivity adds this category to every implicit intent, so a filter without it never matches one.',
  [BROWSABLE]: 'Lets a browser open the activity. A link carries this category.',
  [HOME]: 'Offers the activity as a Home screen.',
};

const PATH_NOTE = 'It counts only if the filter also has a scheme and a host.';
const PARTS: Partial<Record<string, string>> = {
  'intent-filter': 'An implicit intent must pass three tests: its action, all of its categories, and its data.',
  action: "The intent's action must be one of the filter's.",
  category: 'Every category of the intent must be in the filter. The filter may have more.',
  data: 'All `<data>` elements of a filter pool their parts: any scheme goes with any host and any path.',
  scheme: 'Matched exactly, with case. Without one, host, port and path are ignored.',
  host: 'Matched without case. A leading `*` matches any start. It counts only if the filter has a scheme.',
  port: 'It counts only beside a host in the same element.',
  path: `The whole path must be equal. ${PATH_NOTE}`,
  pathPrefix: `The path must start with this. ${PATH_NOTE}`,
  pathSuffix: `The path must end with this. ${PATH_NOTE}`,
  pathPattern: `\`.\` is any character and \`*\` repeats the one before. It never backtracks, so \`.*\` stops at the first match of what follows. ${PATH_NOTE}`,
  pathAdvancedPattern: `A small regular expression with sets and counts, which never backtracks. ${PATH_NOTE}`,
  mimeType: 'The intent must have a matching type. With no scheme beside it, `content:` and `file:` URIs match too.',
  autoVerify:
    "Android checks the host's assetlinks.json, and then opens its links without asking. The preview counts all links as approved.",
};

function whatReaches(activity: Activity, filter: IntentFilter): string {
  const name = code(simpleName(activity));
  if (filter.incomplete) return `Part of this filter of ${name} cannot be read.`;
  const examples = entriesOf(filter).map((entry) => {
    const { action = '', data, type } = contentOf(entry);
    return entry.kind === 'start'
      ? code([action, data, type].filter(Boolean).join(' '))
      : `the ${entry.kind} ${code(entry.subject)}`;
  });
  const hasIcon = filter.actions.includes(MAIN) && filter.categories.includes(LAUNCHER);
  const isMatchable = filter.categories.includes(DEFAULT);
  const ways = [...(hasIcon ? ['an icon'] : []), ...(isMatchable ? examples : [])];
  const lack = isMatchable || !examples.length ? '' : ' It lacks DEFAULT, so startActivity never matches it.';
  return (
    (ways.length
      ? `${name} is reached by ${listOf(ways, 'or', 3)}.`
      : `No link, share or icon reaches ${name} by this filter.`) + lack
  );
}

/** For `<intent-filter>` and what is in it. */
export function filterHover(
  project: Project,
  activity: Activity,
  element: XmlElement,
  attribute: XmlAttribute | undefined,
): Hover | undefined {
  const filterElement = element.name === 'intent-filter' ? element : element.parent;
  const index = project.declarations.get(activity)?.filters.findIndex((site) => site.element === filterElement);
  const filter = activity.filters[index ?? -1];
  const lookUp = (table: typeof PARTS, key: string | null | undefined): string | undefined =>
    key && Object.hasOwn(table, key) ? table[key] : undefined;
  const general = lookUp(PARTS, element.name);
  if (!filter || !general) return undefined;
  const specific = lookUp(NAMES, androidAttribute(element, 'name')?.value) ?? lookUp(PARTS, attribute?.local);
  const { start, end } = attribute ?? element.nameSpan;
  return { start, end, blocks: [`**In this app:** ${whatReaches(activity, filter)}`, specific, general] };
}
