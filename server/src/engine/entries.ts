import { BROWSABLE, DEFAULT, MAIN, SEND, VIEW } from '../manifest/app';
import type { IntentFilter } from '../manifest/intent-filter';
import { uniqueBy } from '../text/collections';
import type { Action, StartOptions } from './action';
import { matchesFilter } from './filters';
import type { IntentContent } from './intent';
import { exampleOf } from './patterns';

/** A step by which the world outside reaches a filter. */
export type Entry = Action & { kind: 'link' | 'share' | 'start'; options: StartOptions };

const EXAMPLE_TYPES: Partial<Record<string, string>> = {
  '*/*': 'text/plain',
  'text/*': 'text/plain',
  'image/*': 'image/png',
  'video/*': 'video/mp4',
  'audio/*': 'audio/mpeg',
};
const MOST_EXAMPLES = 3;

function exampleUris({ schemes, authorities, paths, schemeSpecificParts }: IntentFilter): string[] {
  const path = paths[0] ? exampleOf(paths[0]).replace(/^(?!\/|$)/, '/') : '';
  const hosts = authorities.map(({ host, port }) => {
    const name = host === '*' ? 'example.com' : host.replace('*', 'www');
    return `//${name}${port === null ? '' : `:${port}`}${path}`;
  });
  const endings = (hosts.length ? hosts : schemeSpecificParts.map(exampleOf)).slice(0, MOST_EXAMPLES);
  const shown = schemes.filter((scheme) => scheme !== 'http' || !schemes.includes('https')).slice(0, MOST_EXAMPLES);
  return shown.flatMap((scheme) => (endings.length ? endings : ['//open']).map((ending) => `${scheme}:${ending}`));
}

export function contentOf(entry: Entry): IntentContent {
  if (entry.kind === 'start') return entry.options;
  if (entry.kind === 'share') return { action: SEND, type: entry.subject, ...entry.options };
  const categories = [BROWSABLE, ...(entry.options.categories ?? [])];
  return { action: VIEW, data: entry.subject, ...entry.options, categories };
}

/** Whether it hands over something to open or to share, as opposed to asking for some other action. */
export function isViewOrSend(entry: Entry): boolean {
  const { action = '', data, type } = contentOf(entry);
  return (action === VIEW || action.startsWith(SEND)) && !!(data ?? type);
}

function candidates(filter: IntentFilter): Entry[] {
  const uris = exampleUris(filter);
  const types = filter.types.slice(0, MOST_EXAMPLES).map((type) => EXAMPLE_TYPES[type] ?? type);
  const [data] = uris;
  const [type] = types;
  return filter.actions.flatMap((action): Entry[] => {
    if (action === VIEW && filter.categories.includes(BROWSABLE) && data) {
      return uris.map((subject) => ({ kind: 'link', subject, options: type ? { type } : {} }));
    }
    if (action === SEND && type && !data) return types.map((subject) => ({ kind: 'share', subject, options: {} }));
    if (action === MAIN) return [];
    return (data ? uris : [undefined]).map((uri) => ({ kind: 'start', options: { action, data: uri, type } }));
  });
}

/** Ready-made links, shares and other implicit starts that a filter would match, if it has DEFAULT. */
export function entriesOf(filter: IntentFilter): Entry[] {
  if (filter.incomplete) return [];
  const withDefault = { ...filter, categories: [...filter.categories, DEFAULT] };
  const matching = candidates(filter).filter((entry) => matchesFilter(withDefault, contentOf(entry)));
  return uniqueBy(matching, (entry) => JSON.stringify(entry));
}
