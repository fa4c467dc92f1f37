import { DEFAULT } from '../manifest/app';
import type { IntentFilter } from '../manifest/intent-filter';
import type { IntentContent } from './intent';
import { matchesPattern } from './patterns';

interface Uri {
  scheme: string;
  schemeSpecificPart: string;
  host: string | undefined;
  port: string | undefined;
  path: string;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function parseUri(data: string): Uri {
  const [, scheme = '', rest = ''] = /^(?:([^:/?#]+):)?([^#]*)/.exec(data) ?? [];
  const [, host, port, path = ''] = /^(?:\/\/(?:[^/?]*@)?([^/?]*?)(?::(\d+))?(?=[/?]|$))?([^?]*)/.exec(rest) ?? [];
  return { scheme, schemeSpecificPart: unescaped(rest), host, port, path: unescaped(path) };
}

function matchesAuthority(filter: IntentFilter, uri: Uri): boolean {
  const actual = uri.host?.toLowerCase();
  return filter.authorities.some(({ host, port }) => {
    const wanted = host.toLowerCase();
    const matchesHost = wanted.startsWith('*') ? actual?.endsWith(wanted.slice(1)) : actual === wanted;
    return matchesHost && (port === null || Number(port) === Number(uri.port));
  });
}

function matchesUri(filter: IntentFilter, uri: Uri): boolean {
  const { schemes, schemeSpecificParts, authorities, paths } = filter;
  if (!schemes.length) return ['', 'content', 'file'].includes(uri.scheme);
  if (!schemes.includes(uri.scheme)) return false;
  if (schemeSpecificParts.some((part) => matchesPattern(part, uri.schemeSpecificPart))) return true;
  // Without a host, a filter's paths are never looked at.
  if (!authorities.length) return !schemeSpecificParts.length;
  return matchesAuthority(filter, uri) && (!paths.length || paths.some((path) => matchesPattern(path, uri.path)));
}

function matchesType(accepted: string, type: string): boolean {
  const [group, subtype] = type.split('/');
  const [acceptedGroup, acceptedSubtype] = accepted.split('/');
  if (type === '*/*' || accepted === '*/*') return true;
  return group === acceptedGroup && (subtype === acceptedSubtype || subtype === '*' || acceptedSubtype === '*');
}

function matchesData(filter: IntentFilter, { data, type }: IntentContent): boolean {
  if (!filter.types.length && !filter.schemes.length) return data === undefined && type === undefined;
  if (!matchesUri(filter, parseUri(data ?? ''))) return false;
  return type === undefined ? !filter.types.length : filter.types.some((accepted) => matchesType(accepted, type));
}

/** Without an action, filters are looked up by scheme or by a specific type alone (IntentResolver.queryIntent). */
function isLookedUp(filter: IntentFilter, { action, data, type }: IntentContent): boolean {
  if (action !== undefined) return true;
  const hasSpecificType = type !== undefined && !type.startsWith('*');
  return hasSpecificType || filter.schemes.includes(parseUri(data ?? '').scheme);
}

/** IntentFilter.match, as `startActivity` asks it: the filter must also have DEFAULT. */
export function matchesFilter(filter: IntentFilter, intent: IntentContent): boolean {
  const { action, categories = [] } = intent;
  return (
    (action === undefined ? filter.actions.length > 0 : filter.actions.includes(action)) &&
    filter.categories.includes(DEFAULT) &&
    categories.every((category) => filter.categories.includes(category)) &&
    isLookedUp(filter, intent) &&
    matchesData(filter, intent)
  );
}
