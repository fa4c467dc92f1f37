import type { Action } from '../engine/action';
import { CUSTOM_TAB, isStandIn, OTHER } from '../engine/stand-ins';
import { simpleName, type Activity } from '../manifest/app';
import { listOf } from '../text/prose';

const OTHER_APP = 'the other app';

function nameOf(activity: Activity): string {
  if (activity === CUSTOM_TAB) return 'a Custom Tab';
  if (activity === OTHER) return 'another app';
  return isStandIn(activity) ? 'an app that claims the affinity of this one' : simpleName(activity);
}

function startInstruction({ target, options }: Action & { kind: 'start' }, top: string): string {
  const opened = target ? nameOf(target) : (options.data ?? options.type ?? options.action ?? 'the next screen');
  if (options.from === 'context') return `Make a service or receiver of the app open ${opened}.`;
  if (top === OTHER_APP && options.data) return `In ${top}, open a link like ${options.data} with ${opened}.`;
  const caller = options.from === 'pinned' ? 'the small window' : top;
  return `In ${caller}, open ${opened}, unless the app has done so by itself.`;
}

/** What a person must do to take a step. `inFront` names the resumed activity. */
export function instructionFor(action: Action, inFront = 'the app'): string {
  const top = inFront.startsWith('@') ? OTHER_APP : inFront;
  const nth = 'nth' in action && action.nth ? `, number ${action.nth} from the front` : '';
  switch (action.kind) {
    case 'icon':
      return `Go Home, and tap the icon of ${action.target ? nameOf(action.target) : 'the app'}.`;
    case 'start':
      return startInstruction(action, top);
    case 'notification':
      return `Tap a real notification, widget or shortcut that opens ${nameOf(action.target)}.`;
    case 'link':
      return `Open this link from an app that adds ${listOf(action.options.flags ?? []) || 'no flags'}: ${action.subject} .`;
    case 'share':
      return `Share something of the type ${action.subject} from another app.`;
    case 'recents':
      return `In Recents, open the card that ${nameOf(action.target)} began${nth}.`;
    case 'swipe':
      return `In Recents, swipe away the card that ${nameOf(action.target)} began${nth}.`;
    case 'finish':
    case 'finish-affinity':
    case 'finish-task':
      return `Make ${action.target ? nameOf(action.target) : top}${nth} finish, unless it has by itself.`;
    case 'up':
      return `Tap the Up arrow of ${top}.`;
    case 'rotate':
      return 'Turn the phone.';
    case 'config':
      return `Change this setting of the phone, without leaving the app: ${listOf(action.keys)}.`;
    case 'pip':
      return `Put ${top} into picture-in-picture.`;
    case 'pip-expand':
      return 'Expand the small window.';
    case 'pip-close':
      return 'Close the small window.';
    case 'back':
      return 'Press Back.';
    case 'home':
      return 'Go Home.';
    case 'kill':
      return 'End the process of the app.';
  }
}
