import { classOf, type Activity } from '../manifest/app';
import { memoize } from '../text/collections';
import type { Behaviour } from './behaviour';
import { castOf } from './cast';
import { landingOf } from './forwards';
import { declaredHop, moveBy } from './hops';
import type { Door, Move } from './model';

/** A way from Home to a screen. */
export type Route = readonly [Door, ...Move[]];

function isSure({ hop }: Move): boolean {
  return hop.evidence.kind !== 'assumed' && !hop.isUnread;
}

/** The shortest way to each screen by the app's own doors and moves: from the icon if there is one, and sure if one is. */
export const routesOf = memoize((behaviour: Behaviour): ReadonlyMap<Activity, Route> => {
  const routes = new Map<Activity, Route>();
  const spread = (doors: readonly Door[], allows: (move: Move) => boolean): void => {
    for (const door of doors) if (!routes.has(landingOf(door))) routes.set(landingOf(door), [door]);
    for (const [screen, route] of routes) {
      for (const move of behaviour.movesOf(screen)) {
        if (!routes.has(landingOf(move)) && allows(move)) routes.set(landingOf(move), [...route, move]);
      }
    }
  };
  const { opening, icons, doors } = behaviour;
  spread(opening ? [opening] : [], (move) => isSure(move) && move.when !== 'back');
  spread(icons, isSure);
  spread([], () => true);
  spread(
    doors.filter(({ hop }) => hop.options.from !== 'context' || hop.options.flags?.includes('NEW_TASK')),
    () => true,
  );
  return routes;
});

/** A way to `activity` from inside the app, whose last step is assumed if none is in view. */
export function routeWithin(behaviour: Behaviour, activity: Activity): Route | undefined {
  const own = classOf(activity);
  const { opening, main } = behaviour;
  const route = routesOf(behaviour).get(own);
  if (route && (route[0].kind === 'icon' || route[0] === opening)) return route;
  const icon = behaviour.icons.find(({ hop }) => classOf(hop.target) === own);
  if (icon) return [icon];
  if (!opening || !main || !castOf(behaviour).namesOf(own).length) return route;
  return [opening, moveBy(main, declaredHop(behaviour, own, 'assumed'))];
}
