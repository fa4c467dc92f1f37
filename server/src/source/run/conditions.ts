import type { Code, Comparison } from '../code';
import { simpleName } from '../facts';
import { kindOf } from './contexts';
import type { Run } from './run';
import { NEGLIGIBLE, type State } from './state';
import { ANY, NO_SAVED_STATE, TASK_ROOT, answer, both, isUnusual, whichever, type Terms } from './terms';
import { NONE, optionsOf, spelling, unknown, type Given, type Value } from './values';

/** What is learnt if a test holds, and if it fails. Null for an outcome that cannot happen. */
type Verdict = readonly [yes: Terms | null, no: Terms | null];
export type Fork = readonly [yes: State, no: State];

const MAIN = 'android.intent.action.MAIN';
/** Calls on a text or a URI that hold only if there is one, and those that hold if there is none. */
const PRESENT = /^(?:equals(?:IgnoreCase)?|contains\w*|startsWith|endsWith|matches|isNot(?:Empty|Blank))$/;
const ABSENT = /^is(?:NullOr)?(?:Empty|Blank)$/;

const decided = (holds: boolean): Verdict => (holds ? [ANY, null] : [null, ANY]);
const asked = (question: string): Verdict => [answer(question, true), answer(question, false)];
const reversed = ([yes, no]: Verdict): Verdict => [no, yes];
const open = (run: Run): Verdict => asked(run.identify(unknown()));

/** Divides the current paths between the outcomes of a test, by default one that nothing is known of. */
export function split(run: Run, verdict: Verdict = open(run)): Fork {
  const { state } = run;
  const yes = verdict[0] && both(state.terms, verdict[0]);
  const no = verdict[1] && both(state.terms, verdict[1]);
  if (!yes || !no) return [state.fork(yes ? 1 : 0, yes ?? ANY), state.fork(no ? 1 : 0, no ?? ANY)];
  const part = isUnusual(yes) === isUnusual(no) ? 1 / 2 : isUnusual(yes) ? NEGLIGIBLE : 1 - NEGLIGIBLE;
  return [state.fork(part, yes), state.fork(1 - part, no)];
}

/** Runs a condition, and gives the states in which it holds and fails. */
export function test(run: Run, code: Code): Fork {
  if (!run.state.isLive) return [run.state, run.state];
  switch (code.kind) {
    case 'not': {
      const [yes, no] = test(run, code.value);
      return [no, yes];
    }
    case 'logic': {
      const [yes, no] = test(run, code.left);
      run.state = code.operator === '&&' ? yes : no;
      const [thenYes, thenNo] = test(run, code.right);
      return code.operator === '&&' ? [thenYes, no.join(thenNo)] : [yes.join(thenYes), thenNo];
    }
    case 'compare':
      return split(run, compare(run, code.operator, run.evaluate(code.left), run.evaluate(code.right)));
    case 'is':
      return split(
        run,
        overOptions(run.evaluate(code.value), (value) => isOfType(run, value, code.type)),
      );
    case 'call': {
      // Each way out of a helper is tested by itself, so that what it did stays tied to what it returned.
      const forks = run.call(code).map(({ state, value }) => {
        run.state = state;
        return split(run, truthOf(run, value));
      });
      return forks.reduce(([yes, no], [moreYes, moreNo]) => [yes.join(moreYes), no.join(moreNo)]);
    }
    default:
      return split(run, truthOf(run, run.evaluate(code)));
  }
}

/** The states in which a value is not null, and is. */
export function testPresence(run: Run, value: Value): Fork {
  return split(run, reversed(compare(run, '==', value, NONE)));
}

/** The value of a comparison that is made by a call, such as `equals`. Undefined for any other call. */
export function predicate(run: Run, name: string, [subject, other]: readonly Value[]): Value | undefined {
  if (!subject) return undefined;
  if (!other && name === 'not') return valueOf(reversed(truthOf(run, subject)));
  if (other && /^equals(?:IgnoreCase)?$/.test(name)) return valueOf(compare(run, '==', subject, other));
  if (subject.kind !== 'given' || (subject.what !== 'payload' && subject.what !== 'action')) return undefined;
  if (ABSENT.test(name)) return valueOf(compare(run, '==', subject, NONE));
  return PRESENT.test(name) ? valueOf(withPayload(open(run), subject)) : undefined;
}

function valueOf(verdict: Verdict): Value {
  const options = verdict.flatMap((terms, index) =>
    terms ? [{ value: { kind: 'boolean', value: index === 0 } as const, terms }] : [],
  );
  return options.length > 1 ? { kind: 'either', options } : (options[0]?.value ?? unknown());
}

function overOptions(value: Value, judge: (each: Value) => Verdict): Verdict {
  if (value.kind !== 'either') return judge(value);
  const verdicts = optionsOf(value).map((option) =>
    judge(option.value).map((terms) => terms && both(terms, option.terms)),
  );
  const side = (index: number): Terms | null => {
    const possible = verdicts.flatMap((verdict) => verdict[index] ?? []);
    return possible.length ? possible.reduce(whichever) : null;
  };
  return [side(0), side(1)];
}

function truthOf(run: Run, whole: Value): Verdict {
  return overOptions(whole, (value) => {
    if (value.kind === 'boolean') return decided(value.value);
    if (value.kind === 'given' && value.what === 'task-root') return asked(TASK_ROOT);
    const verdict = asked(run.identify(value));
    if (value.kind !== 'given' || value.what !== 'payload') return verdict;
    const holdsWithout = value.absent?.kind === 'boolean' && value.absent.value;
    return holdsWithout ? reversed(withPayload(reversed(verdict), value)) : withPayload(verdict, value);
  });
}

function withPayload([yes, no]: Verdict, { key }: Given): Verdict {
  return [yes && { ...yes, needsPayload: true, extras: key === undefined ? [] : [key] }, no];
}

function isOfType(run: Run, value: Value, type: string | null): Verdict {
  if (value.kind === 'none') return decided(false);
  const { classes } = run.program;
  const wanted = run.typeNamed(type) ?? '';
  if (value.kind === 'thing' && value.type !== null && !value.isDoubtful) {
    const kind = kindOf(run, value);
    if (simpleName(wanted) === 'Activity' && kind !== 'other') return decided(kind === 'activity');
    if (classes.lineage(value.type).includes(wanted)) return decided(true);
    if (value.isExact && classes.get(wanted)?.superclass) return decided(false);
  }
  return asked(`${run.identify(value)} is ${wanted}`);
}

function compare(run: Run, operator: Comparison, first: Value, second: Value): Verdict {
  return overOptions(first, (left) =>
    overOptions(second, (right) => {
      if (left.kind === 'given') return compareGiven(run, operator, left, right);
      if (right.kind === 'given')
        return compareGiven(run, ({ '==': '==', '<': '>', '>': '<' } as const)[operator], right, left);
      if (left.kind === 'number' && right.kind === 'number') {
        return decided(
          operator === '=='
            ? left.value === right.value
            : Math.sign(left.value - right.value) === (operator === '<' ? -1 : 1),
        );
      }
      return operator === '==' ? equality(run, left, right) : open(run);
    }),
  );
}

function equality(run: Run, left: Value, right: Value): Verdict {
  if (left.kind === 'none' && right.kind !== 'none') return equality(run, right, left);
  if (right.kind === 'none') {
    if (left.kind === 'none') return decided(true);
    const isThere =
      left.kind === 'thing'
        ? left.isSelf || left.incoming || run.state.holds(left) || kindOf(run, left) === 'activity'
        : left.kind !== 'name' && (left.kind !== 'text' || left.text !== null);
    return isThere ? decided(false) : asked(`${run.identify(left)} is null`);
  }
  if (right.kind === 'boolean') return right.value ? truthOf(run, left) : reversed(truthOf(run, left));
  const [first, second] = [left, right].map(constantOf);
  if (first !== undefined && second !== undefined && left.kind === right.kind) {
    // Two constants of one class are taken to differ, as an enum's do.
    const isComparable = left.kind !== 'name' || first.replace(/\w+$/, '') === second.replace(/\w+$/, '');
    if (isComparable && (left.kind !== 'name' || first.includes('.'))) return decided(first === second);
  }
  return asked(`${first ?? run.identify(left)} = ${second ?? run.identify(right)}`);
}

function constantOf(value: Value): string | undefined {
  if (value.kind === 'number' || value.kind === 'boolean') return String(value.value);
  if (value.kind === 'name')
    return /(?<!^BuildConfig|^Build)\.[A-Z][A-Z\d_]+$/.test(value.name) ? value.name : undefined;
  return value.kind === 'text' ? (value.text ?? undefined) : undefined;
}

function compareGiven(run: Run, operator: Comparison, given: Given, other: Value): Verdict {
  const isZero = other.kind === 'number' && other.value === 0;
  switch (given.what) {
    case 'api':
      return other.kind === 'number' ? compareApi(run, operator, other.value) : open(run);
    case 'saved-state':
      return other.kind === 'none' ? asked(NO_SAVED_STATE) : open(run);
    case 'task-root':
      return other.kind === 'boolean' ? equality(run, given, other) : open(run);
    case 'brought-to-front':
      return isZero && operator === '==' ? asked(TASK_ROOT) : reversed(asked(TASK_ROOT));
    case 'action':
      return compareAction(run, other);
    case 'payload':
      return comparePayload(run, operator, given, other);
    case 'up':
      return [answer('up', true), ANY];
    default:
      return open(run);
  }
}

function compareApi(run: Run, operator: Comparison, level: number): Verdict {
  const range = (minApi: number, maxApi: number): Terms => ({ ...ANY, minApi, maxApi });
  if (operator === '<') return [range(0, level - 1), range(level, Infinity)];
  return operator === '>' ? [range(level + 1, Infinity), range(0, level)] : [range(level, level), open(run)[1]];
}

function compareAction(run: Run, other: Value): Verdict {
  // The icon's intent has an action too, so it says little that there is one.
  if (other.kind === 'none') return asked('no action');
  const action = spelling(other);
  if (action === '?') return open(run);
  run.events.actions.push(action);
  const yes = { ...answer(`action ${action}`, true), actions: [action], needsPayload: action !== MAIN };
  return [yes, answer(`action ${action}`, false)];
}

function comparePayload(run: Run, operator: Comparison, given: Given, other: Value): Verdict {
  const absent = given.absent ?? NONE;
  if (other.kind === 'boolean') return equality(run, given, other);
  const verdict = asked(`${run.identify(given)} ${operator} ${constantOf(other) ?? run.identify(other)}`);
  const [holds, fails] =
    absent.kind === 'none'
      ? decided(other.kind === 'none')
      : other.kind === 'none'
        ? decided(false)
        : compare(run, operator, absent, other);
  const isSame = operator === '==' && absent.kind === 'name' && other.kind === 'name' && absent.name === other.name;
  // The outcome that an intent without it cannot have is the one that needs it.
  if (!fails || isSame) return reversed(withPayload(reversed(verdict), given));
  return holds ? verdict : withPayload(verdict, given);
}
