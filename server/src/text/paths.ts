import { posix } from 'node:path';

// Inside the server every path is absolute and uses forward slashes, on Windows too: `c:/app`, `//host/share`.

const ROOT = /^(?:[a-zA-Z]:(?=\/|$)|\/\/[^/]+\/[^/]+)/;

function splitRoot(path: string): [root: string, rest: string] {
  const root = ROOT.exec(path)?.[0] ?? '';
  return [root.length === 2 ? root.toLowerCase() : root, path.slice(root.length) || '/'];
}

export function isAbsolute(path: string): boolean {
  return /^(?:[\\/]|[a-zA-Z]:[\\/])/.test(path);
}

export function normalize(path: string): string {
  const [root, rest] = splitRoot(path.replaceAll('\\', '/'));
  return root + posix.normalize(rest).replace(/(?<=.)\/$/, '');
}

export function resolve(folder: string, path: string): string {
  return normalize(isAbsolute(path) ? path : child(folder, path));
}

/** Joins names that are known to be plain, without the cost of `resolve`. */
export function child(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

export function dirname(path: string): string {
  const end = path.lastIndexOf('/');
  if (end > 2 && end < path.length - 1 && path[0] === '/' && path[1] !== '/') return path.slice(0, end);
  const [root, rest] = splitRoot(path);
  return root + posix.dirname(rest);
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** `path` as seen from `folder`; absolute where they are on different drives. */
export function relative(folder: string, path: string): string {
  if (path[folder.length] === '/' && path.startsWith(folder)) return path.slice(folder.length + 1);
  const [fromRoot, from] = splitRoot(folder);
  const [toRoot, to] = splitRoot(path);
  return fromRoot === toRoot ? posix.relative(from, to) || '.' : path;
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(child(folder, ''));
}

/** Whether `path` is one of some paths, or lies in one. */
export function isWithinAny(paths: ReadonlySet<string>, path: string): boolean {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (paths.has(path.slice(0, end))) return true;
  }
  return false;
}

/** `folder` and every folder above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}
