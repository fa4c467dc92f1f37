import { namesOf } from '../server/src/sdks/match';
import type { Credit, Framework, KnownStart, Purpose, Sdk } from '../server/src/sdks/sdk';
import { DEBUG_SCREENS, FRAMEWORKS, SDKS } from '../server/src/sdks/tables';
import { page, table } from './markdown';

const HEADINGS: Record<Purpose, string> = {
  login: 'Login',
  payment: 'Payment',
  advert: 'Adverts',
  push: 'Notifications',
  call: 'Calls',
  picker: 'Pickers and scanners',
  browser: 'In-app browsers',
};

const INTRO = `A payment sheet, a login redirect or an advert is an activity that a library merges in, and a fresh clone does not
hold its manifest. So Backstack ships a table of ${new Set(SDKS.map(({ name }) => name)).size} SDKs and plugins. It matches them by name against Gradle's
dependencies, \`package.json\`, \`pubspec.yaml\` and Cordova's plugins, and by class against the manifests in view.
A real manifest, installed or built, [wins over the table](projects.md#merging).`;

const LIMITS = `- A row describes the version that it credits, with default options. Where a major version is known to differ it has a
  row of its own; an unknown version gets the newest.
- A row holds the activities of the SDK's main flow, not all of them. A library's theme is given as the platform's with
  the same kind of window.
- A wrapper is listed because its build asks for the SDK. It is taken to start the SDK as a native app would.
- The rows were read by a model from public source. None was checked on a device.`;

const KEY = `In the tables, \`A → B\` means that A starts B as it opens, and "Tap" is a notification. \`@Launcher\` is the activity behind
the app's icon; \`@CustomTab\` and \`@Other\` are the [stand-ins](scenarios.md#names).`;

const NOTES = table(
  ['Note', 'Means'],
  [
    ['often unused', 'Many apps that depend on it never open its screens, so no warning rests on its starts'],
    [
      'starts unread',
      'The SDK is closed. Its activities come from a merged manifest, and its starts are taken as plain',
    ],
  ],
);

const ADDING = `1. Read the SDK's manifest, the code that starts each activity, and the code that takes its redirect.
2. Add the row to its file in \`server/src/sdks/rows\`, with the source and version. \`sdk.ts\` explains each field.
3. Run \`npm run generate\`. The tests in \`server/test/sdks\` merge every row into an app and run its starts on the simulator.`;

const code = (text: string): string => `\`${text}\``;
const short = (className: string): string => className.slice(className.lastIndexOf('.') + 1);
const credited = ({ source, version }: Credit): string => `${source} (${version})`;

/** The start, and those that follow from it unasked. */
function chain(sdk: Sdk, { target, flags = [], forResult }: KnownStart): string {
  const how = [...flags, ...(forResult ? ['for a result'] : [])].join(', ');
  const next = sdk.screens?.find(({ name }) => name === target)?.opens;
  return `${code(short(target))}${how && ` (${how})`}${next ? ` → ${chain(sdk, next)}` : ''}`;
}

function sdkRow(sdk: Sdk): string[] {
  const notes = [
    sdk.lastMajor && `up to ${sdk.lastMajor}.x`,
    sdk.oftenUnused && 'often unused',
    sdk.startsUnread && 'starts unread',
  ].filter(Boolean);
  const names = new Set(namesOf(sdk).map(({ name }) => code(name)));
  const ways = [
    ...sdk.entries.map((entry) => chain(sdk, entry)),
    ...(sdk.doors ?? []).map((door) => `Tap: ${chain(sdk, door)}`),
  ];
  const title = notes.length ? `${sdk.name} (${notes.join(', ')})` : sdk.name;
  return [title, [...names].join(', '), ways.join('; '), credited(sdk.credit)];
}

function frameworkRow(framework: Framework): string[] {
  const habits = [
    framework.readsNewIntent ? 'Hands on every intent' : 'Hands on only the intent that creates it',
    framework.checksHistory && 'drops one that Recents replays',
    framework.tidiesOwnTask && "moves itself out of another app's task",
    framework.requiresLaunchMode && `must be ${framework.requiresLaunchMode}`,
  ].filter(Boolean);
  const classes = framework.classes.map((name) => code(short(name)));
  return [framework.name, classes.join(', '), habits.join('; '), credited(framework.credit)];
}

export function librariesPage(): string {
  const sections = Object.entries(HEADINGS).flatMap(([purpose, heading]) => {
    const rows = SDKS.filter((sdk) => sdk.purpose === purpose).map(sdkRow);
    return [`### ${heading}`, table(['SDK', 'Matched by', 'Starts', 'Read from'], rows)];
  });
  return page(
    '# Libraries and frameworks',
    INTRO,
    '## Limits',
    LIMITS,
    '## SDKs',
    KEY,
    NOTES,
    ...sections,
    '## Frameworks',
    "An activity that is or extends one of these takes its intents as below. Expo's extends `ReactActivity`. What the app's\nDart, JavaScript or C# then does with them is not read.",
    table(['Framework', 'Classes', 'Intents', 'Read from'], FRAMEWORKS.map(frameworkRow)),
    `A library's own error and debug screens are known by how their names begin: ${DEBUG_SCREENS.map(code).join(', ')}.`,
    '## Adding a row',
    ADDING,
  );
}
