import { simpleName, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { nodeMarker } from '../project/markers';
import type { Site } from '../project/parts';
import type { Project } from '../project/project';
import { listOf } from '../text/prose';
import { childrenNamed } from '../xml/tree';
import type { Price } from './candidate';
import type { Draft } from './draft';
import { iconFilters } from './icon-filters';
import { declares, sitesInOtherVariants } from './other-variants';

/** A source set that gives the screen an icon of its own, or removes what it has, is not cured with this one. */
function inOtherVariants(project: Project, screen: Activity): Price[] {
  const changesIcon = ({ element }: Site): boolean =>
    iconFilters(element).length > 0 ||
    [element, ...childrenNamed(element, 'intent-filter')].some((one) => nodeMarker(one) !== 'merge');
  const isIconAlias = ({ element }: Site): boolean => {
    const name = androidAttribute(element, 'targetActivity')?.value;
    return !!name && simpleName({ name }) === simpleName(screen) && iconFilters(element).length > 0;
  };
  const sites = sitesInOtherVariants(
    project,
    (site) => isIconAlias(site) || (declares(site, screen) && changesIcon(site)),
  );
  const names = [...new Set(sites.map(({ part }) => part.name))];
  return names.length ? [{ text: `the icon must be moved by hand in ${listOf(names)}` }] : [];
}

/** Publishing a shortcut for an activity that has no icon throws, and disabling that activity hides no icon. */
function inCode(draft: Draft, screen: Activity): Price[] {
  const calls = (draft.subject.navigation?.mentionsOf(screen.name) ?? []).flatMap(({ place }) => {
    const code = draft.code(place.file);
    if (!code || !/\bComponentName\s*$/.test(code.leadOf(code.openAt(place.start)))) return [];
    return ['setActivity', 'setComponentEnabledSetting'].filter((name) => code.masked.includes(`.${name}(`));
  });
  const names = listOf([...new Set(calls)]);
  return names ? [{ text: `the code that hands ${simpleName(screen)} to ${names} must then name the launcher` }] : [];
}

/** What still takes the screen for the icon's activity, once the declaration `holder` has given the icon up. */
export function pricesOfMovingIcon(draft: Draft, screen: Activity, holder: Site): Price[] {
  return [
    ...(holder.part.role === 'overlay' ? [] : inOtherVariants(draft.subject.project, screen)),
    ...(iconFilters(holder.element).length ? inCode(draft, screen) : []),
  ];
}
