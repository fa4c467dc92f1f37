import { HOME, iconCategory, MAIN, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { originOf, sitesOf } from '../project/origins';
import { isInPackage, type Site } from '../project/parts';
import type { Project } from '../project/project';
import type { Span } from '../text/span';
import { childrenNamed, type XmlElement } from '../xml/tree';
import type { Draft } from './draft';
import { iconCategories, iconFilters, named } from './icon-filters';
import { newLauncherClass } from './launcher-class';
import { pricesOfMovingIcon } from './launcher-prices';
import { androidName, setOn } from './manifest-edits';
import { elementLike, insertAfter, removeChildren, withComments } from './xml-layout';

/** What the icon, the splash screen and the task take from the activity that begins it. */
// prettier-ignore
const COPIED = [
  'label', 'icon', 'roundIcon', 'banner', 'logo', 'theme', 'screenOrientation', 'directBootAware', 'process',
  'taskAffinity', 'alwaysRetainTaskState', 'autoRemoveFromRecents', 'excludeFromRecents', 'lockTaskMode',
  'resizeableActivity', 'permission',
];
const SHORTCUTS = 'android.app.shortcuts';

/** The one declaration that the launcher can stand beside. A home screen must stay what Android starts. */
function holderOf(project: Project, screen: Activity): Site | undefined {
  const sites = sitesOf(project, screen);
  const holders = sites.filter(({ element }) => iconFilters(element).length);
  const [holder = sites.find(({ part }) => part.role === 'main')] = holders;
  const isHome = screen.filters.some(({ categories }) => categories.includes(HOME));
  const isEditable = holder && !holder.part.external && !holder.part.manifest.isGenerated;
  return isEditable && holders.length < 2 && !isHome ? holder : undefined;
}

/** What leaves the screen's declaration, and the markup that the launcher's gets for it. */
function moved({ part: { manifest }, element }: Site): { taken: Span[]; children: string[] } {
  const { text } = manifest.document;
  const markup = ({ start, end }: Span): string => text.slice(start, end);
  const whole = (child: XmlElement): Span => withComments(manifest, child);
  const filters = iconFilters(element).map((filter) => {
    if (childrenNamed(filter, 'action').length === 1) return { taken: [whole(filter)], markup: markup(whole(filter)) };
    // Its other actions go on reaching the screen.
    const taken = [...named(filter, 'action', MAIN), ...iconCategories(filter)];
    const attributes = filter.attributes.filter(({ local }) => ['label', 'icon'].includes(local));
    const copies = attributes.map(({ start, end }) => text.slice(start, end));
    return { taken, markup: elementLike(text, filter, copies, taken.map(markup)) };
  });
  const shortcuts = filters.length ? named(element, 'meta-data', SHORTCUTS).map(whole) : [];
  return {
    taken: [...filters.flatMap(({ taken }) => taken), ...shortcuts],
    children: [...filters.map((one) => one.markup), ...[...shortcuts, ...childrenNamed(element, 'layout')].map(markup)],
  };
}

/** A class as this manifest would name it. */
function spell({ part: { namespace }, element }: Site, name: string): string {
  const isRelative = androidAttribute(element, 'name')?.value?.startsWith('.');
  return isRelative && namespace && isInPackage(name, namespace) ? name.slice(namespace.length) : name;
}

/**
 * With no affinity, the launcher and the screen would never share a task, and the launcher could not tell that the app
 * is open. Gives the affinity that the launcher must state, if any.
 */
function shareAffinity(draft: Draft, screen: Activity): string | undefined {
  const { application } = draft.subject.project;
  const isInherited = application?.attributes.get('taskAffinity')?.value === '';
  const affinity = isInherited ? '${applicationId}' : undefined;
  if (originOf(draft.subject.project, screen, 'taskAffinity')) draft.set(screen, 'taskAffinity', affinity ?? null);
  return affinity;
}

function attributesOf(draft: Draft, screen: Activity, holder: Site, name: string): string[] {
  const { part, element } = holder;
  const quote = part.manifest.document.text[(androidAttribute(element, 'name')?.end ?? 0) - 1] === "'" ? "'" : '"';
  const written = (local: string, value: string, mark = quote): string =>
    `${androidName(element, local)}=${mark}${value}${mark}`;
  const sites = [holder, ...sitesOf(draft.subject.project, screen).filter((site) => site.part.role !== 'overlay')];
  const copies = COPIED.flatMap((local) => {
    if (local === 'taskAffinity' && screen.taskAffinity === null) {
      const affinity = shareAffinity(draft, screen);
      return affinity === undefined ? [] : written(local, affinity);
    }
    const site = sites.find((one) => androidAttribute(one.element, local));
    const span = androidAttribute(site?.element, local)?.valueSpan;
    if (!site || !span) return [];
    const { text } = site.part.manifest.document;
    return written(local, text.slice(span.start, span.end), text[span.end]);
  });
  return [written('name', name), written('exported', 'true'), ...copies];
}

/**
 * Gives the icon to a new activity, which opens the screen as singleTask. The screen keeps its name and stays exported,
 * so that pinned icons and shortcuts still resolve. Aliases keep their names, and lead to the launcher.
 */
export function addLauncher(draft: Draft, screen: Activity): boolean {
  const { project } = draft.subject;
  const holder = holderOf(project, screen);
  const created = holder && newLauncherClass(draft, screen, holder.part);
  const aliases = project.app.activities.filter((one) => one.aliasOf === screen && iconCategory(one));
  const aliasSites = aliases
    .flatMap((alias) => sitesOf(project, alias))
    .filter(({ element }) => androidAttribute(element, 'targetActivity'));
  const seesLauncher = ({ part }: Site): boolean => part === holder?.part || part.role === 'overlay';
  if (!holder || !created || !aliasSites.every(seesLauncher)) return false;

  const { part, element } = holder;
  const { taken, children } = moved(holder);
  const attributes = attributesOf(draft, screen, holder, spell(holder, created.name));
  if (screen.launchMode !== 'singleTask') draft.set(screen, 'launchMode', 'singleTask');
  if (taken.length && !originOf(project, screen, 'exported')) draft.set(screen, 'exported', 'true');
  draft.prices.push(...pricesOfMovingIcon(draft, screen, holder));
  draft.edits.push(
    ...removeChildren(part.manifest, element, taken),
    insertAfter(part.manifest, element, elementLike(part.manifest.document.text, element, attributes, children)),
    ...aliasSites.flatMap((site) => setOn(site, 'targetActivity', spell(site, created.name))),
    created.edit,
  );
  return true;
}
