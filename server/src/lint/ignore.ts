import type { Config } from '../project/config';
import { picomatch } from '../text/on-demand';
import { memoize } from '../text/collections';
import { relative } from '../text/paths';

/** `!(a|b)` is a glob of its own. */
const TAKES_BACK = /^!(?!\()/;

const patternsOf = memoize(({ ignore = [] }: Config) =>
  ignore.flatMap((pattern) => {
    const glob = pattern.replace(TAKES_BACK, '').replace(/^\.?\/|\/$/g, '');
    if (!glob) return [];
    const matches = picomatch()([glob, `${glob}/**`], { dot: true, nonegate: true });
    return [{ matches, ignores: !TAKES_BACK.test(pattern) }];
  }),
);

/** As in .gitignore, the last pattern that matches decides, and one that starts with `!` takes a path back. */
export function isIgnored(config: Config, file: string): boolean {
  if (!config.ignore?.length) return false;
  const path = relative(config.folder, file);
  return patternsOf(config).findLast(({ matches }) => matches(path))?.ignores ?? false;
}
