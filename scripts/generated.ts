// The files that follow from the tables in the source. `npm run generate` writes them; a test fails if they are stale.
import { MODELLED_FLAGS } from '../server/src/engine/flags';
import { BEHAVIOURS, releaseOf } from '../server/src/engine/versions';
import { explain } from '../server/src/features/markdown';
import { CATALOG, CONFIG_SCHEMA } from '../server/src/lint/catalog';
import { ATTRIBUTES, TASK_ATTRIBUTES } from '../server/src/manifest/attributes';
import { STEP_KINDS } from '../server/src/scenario/parse';
import { EXPECTATION_KINDS } from '../server/src/scenario/parse-expectation';
import { librariesPage } from './libraries-page';
import { NOTE, page, table } from './markdown';

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const anyOf = (words: readonly string[]): string => words.toSorted((a, b) => b.length - a.length).join('|');
const scopes = (...names: string[]): object => Object.fromEntries(names.map((name, index) => [index + 1, { name }]));

function manifestGrammar(): object {
  const names = TASK_ATTRIBUTES.filter((name) => name !== 'exported');
  const name = 'keyword.control.task-attribute.backstack';
  const string = 'string.quoted.xml';
  const valued = names.flatMap((attribute) => {
    const { type, values = ['true', 'false'] } = ATTRIBUTES[attribute];
    if (type !== 'enum' && type !== 'boolean') return [];
    const match = `(?:^|\\s+)(android:${attribute})\\s*=\\s*(["'])(${anyOf(values)})(\\2)`;
    return [
      { match, captures: scopes(name, string, 'support.constant.task-value.backstack entity.name.type', string) },
    ];
  });
  return {
    $comment: NOTE,
    scopeName: 'backstack.manifest.injection',
    injectionSelector: 'L:text.xml meta.tag -string -comment',
    patterns: [...valued, { match: `(?:^|\\s+)(android:(?:${anyOf(names)}))(?=\\s*=)`, captures: scopes(name) }],
  };
}

function scenarioGrammar(): object {
  const keyword = 'keyword.control.backstack';
  const rest = '(.*?)(?=\\s#|$)';
  return {
    $comment: NOTE,
    scopeName: 'source.backstack',
    patterns: [
      { match: '(?:^|(?<=\\s))#.*', name: 'comment.line.number-sign.backstack' },
      {
        match: `^\\s*(scenario)\\b${rest}`,
        captures: scopes('storage.type.backstack', 'entity.name.section.backstack markup.bold'),
      },
      {
        match: `^\\s*(manifest|variant)\\b${rest}`,
        captures: scopes('storage.type.backstack', 'string.unquoted.backstack'),
      },
      { match: `^\\s*(api)\\b${rest}`, captures: scopes('storage.type.backstack', 'constant.numeric.backstack') },
      { match: `^\\s*(expect)\\b(\\s+(?:${anyOf(EXPECTATION_KINDS)})\\b)?`, captures: scopes(keyword, keyword) },
      { match: `^\\s*(${anyOf(STEP_KINDS)})(?=\\s|$)`, captures: scopes('entity.name.function.backstack') },
      { match: '"(?:\\\\.|[^"\\\\])*"', name: 'string.quoted.double.backstack' },
      { match: '\\b([a-z]+=)(\\S*)', captures: scopes('variable.parameter.backstack', 'string.unquoted.backstack') },
      { match: '(?<=\\s)[\\w+.-]+[:/]\\S+', name: 'string.unquoted.backstack' },
      { match: '\\b(?:[A-Z]+(?:_[A-Z]+)+|for-result|home|none)\\b', name: 'constant.language.backstack' },
      { match: '@?\\b[A-Z]\\w*', name: 'entity.name.type.backstack' },
    ],
  };
}

function attributesPage(): string {
  const sections = TASK_ATTRIBUTES.flatMap((name) => {
    const spec = ATTRIBUTES[name];
    const values = Object.entries(spec.valueDocs ?? {}).flatMap(([value, docs]) => [`### ${value}`, ...explain(docs)]);
    const where = spec.on.map((element) => `\`<${element}>\``).join(' and ');
    return [`## ${name}`, `Read on ${where}. Default: ${spec.default}.`, ...explain(spec), ...values];
  });
  const flags = table(['Flag', 'Effect'], Object.entries(MODELLED_FLAGS));
  const others = 'Any other real flag is accepted, with a note that it is not modelled.';
  return page(
    '# Task attributes and flags',
    'In the diagrams, a task reads from root to top, and the front task comes first.',
    ...sections,
    '## Intent flags',
    flags,
    others,
  );
}

function versionsPage(): string {
  const rows = Object.values(BEHAVIOURS)
    .toSorted((a, b) => a.from - b.from)
    .map(({ from, until, text }) => [until ? `${from} to ${until}` : `from ${from}`, releaseOf(from), text]);
  const intro =
    'Every difference that the simulator makes between API levels. [The simulator](simulator.md) says how certain each is.';
  return page('# Differences by version', intro, table(['API', 'Android', 'Behaviour'], rows));
}

function rulesPage(): string {
  const rows = CATALOG.map(({ id, severity, summary }) => [`[${id}](${id}.md)`, severity, summary]);
  const intro =
    'A finding drops to info where it depends on something that is not in view. [Findings](../findings.md) has the policy.';
  return page('# Rules', intro, table(['Rule', 'Default', 'Finds'], rows));
}

export const GENERATED: Record<string, string> = {
  'syntaxes/manifest.tmLanguage.json': json(manifestGrammar()),
  'syntaxes/scenario.tmLanguage.json': json(scenarioGrammar()),
  'docs/backstack.schema.json': json({
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTE,
    allowComments: true,
    ...CONFIG_SCHEMA,
  }),
  'docs/attributes.md': attributesPage(),
  'docs/libraries.md': librariesPage(),
  'docs/versions.md': versionsPage(),
  'docs/rules/README.md': rulesPage(),
};
