import { hasIcon } from '../../behaviour/cast';
import type { World } from '../../behaviour/changed';
import { asksForOwnTask } from '../../behaviour/meant';
import type { Door } from '../../behaviour/model';
import { allInstances, baseActivity, taskOf, type Device, type Instance, type Task } from '../../engine/device';
import { CUSTOM_TAB, isStandIn, OTHER } from '../../engine/stand-ins';
import { classOf, type Activity } from '../../manifest/app';
import { stepsOf, type Visit } from '../journey';

/** A step as the judges see it: the phone before and after, in the app's own terms. */
export class Scene {
  readonly before: Device;
  readonly after: Device;

  constructor(
    readonly world: World,
    readonly visit: Visit,
  ) {
    this.before = (visit.parent ?? visit).device;
    this.after = visit.device;
  }

  screenIn({ activity }: Instance): Activity {
    return this.world.originalOf(activity);
  }

  baseOf(task: Task): Activity {
    return this.world.originalOf(baseActivity(task));
  }

  /** Whether the user may have something there to lose. */
  stays({ activity }: Instance): boolean {
    return isStandIn(activity) ? activity === CUSTOM_TAB : this.world.screenOf(activity).lingers;
  }

  lasts({ activity }: Instance): boolean {
    return isStandIn(activity) || this.world.screenOf(activity).isLasting;
  }

  isMain(activity: Activity): boolean {
    const { behaviour } = this.world;
    return activity === behaviour.main || (hasIcon(behaviour, activity) && behaviour.screenOf(activity).lingers);
  }

  isForeign(task: Task): boolean {
    return baseActivity(task) === OTHER;
  }

  /** Whether the intent that began it asked for one more task. */
  isWindow({ base: { flags } }: Task): boolean {
    return flags.has('MULTIPLE_TASK') || flags.has('NEW_DOCUMENT');
  }

  /** Whether the app asked for this to be a task beside its main one. */
  isSideTask(task: Task): boolean {
    if (this.isWindow(task)) return true;
    const base = this.baseOf(task);
    return base !== this.ownIcon() && asksForOwnTask(this.world.behaviour, base);
  }

  /** The activity behind the icon that the journey began with, or else behind the app's first. */
  ownIcon(): Activity | undefined {
    const door = this.doors().find(({ kind }) => kind === 'icon');
    const icon = (door === this.visit.step ? undefined : door) ?? this.world.behaviour.icons[0];
    return icon && classOf(icon.hop.target);
  }

  doors(): Door[] {
    return stepsOf(this.visit).filter((step) => step.type === 'door');
  }

  /** The instance as it is after the step, if it is still there. */
  now({ id }: Instance): Instance | undefined {
    return allInstances(this.after).find((one) => one.id === id);
  }

  taskNow(instance: Instance): Task | undefined {
    const found = this.now(instance);
    return found && taskOf(this.after, found);
  }

  isNew({ id }: Instance): boolean {
    return id > this.before.lastInstanceId;
  }

  /** The screen that the step has opened, with an older copy of it. */
  doubled(): { fresh: Instance; older: Instance; isAdjacent: boolean; isSameTask: boolean } | undefined {
    const all = allInstances(this.after);
    const fresh = all.find((one) => this.isNew(one) && !isStandIn(one.activity) && this.stays(one));
    const older = fresh && all.find((one) => one.activity === fresh.activity && !this.isNew(one));
    if (!fresh || !older) return undefined;
    const { instances = [] } = taskOf(this.after, fresh) ?? {};
    const isAdjacent = instances[instances.indexOf(fresh) - 1] === older;
    return { fresh, older, isAdjacent, isSameTask: instances.includes(older) };
  }
}
