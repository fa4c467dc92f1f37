import type { Component, SeenIntent } from './intent-text';

export interface DumpedActivity {
  /** An alias goes by its own name. */
  component: Component;
  /** In lower case. */
  state: string | null;
  launchMode: string | null;
  intent: SeenIntent | null;
  /** The applicationId of the caller. */
  startedBy: string | null;
}

export interface DumpedTask {
  id: number;
  /** Without the uid that Android puts before it. */
  affinity: string | null;
  base: SeenIntent | null;
  isHome: boolean;
  isPinned: boolean;
  /** From root to top, without those that are finishing. */
  activities: DumpedActivity[];
}

/** What `dumpsys activity activities` and `dumpsys activity recents` said. A task is one object in all three lists. */
export interface Dump {
  /** The tasks that hold an activity, front first. Null without the first command's output. */
  tasks: DumpedTask[] | null;
  /** Android's whole list, newest first. Null without the second command's output. */
  recents: DumpedTask[] | null;
  /** Those that the user sees, where the dump says. */
  cards: DumpedTask[] | null;
}

export function allTasks({ tasks, recents }: Dump): DumpedTask[] {
  return [...new Set([...(tasks ?? []), ...(recents ?? [])])];
}

export function componentsOf({ base, activities }: DumpedTask): Component[] {
  return [...activities.map(({ component }) => component), ...(base?.component ? [base.component] : [])];
}

export function isTaskOf(applicationId: string, task: DumpedTask): boolean {
  const components = componentsOf(task);
  if (!components.length) return task.affinity === applicationId;
  return components.some((component) => component.applicationId === applicationId);
}
