import { configSchema } from '../project/config';
import * as all from '../rules/all';
import type { Rule } from '../rules/rule';

export type RuleInfo = Pick<Rule, 'id' | 'summary' | 'severity'>;

export const RULES: readonly Rule[] = Object.values(all);

/** Found by the linter itself, once the rules have run. */
export const UNUSED_SUPPRESSION: RuleInfo = {
  id: 'unused-suppression',
  summary: 'A suppression matches no finding.',
  severity: 'info',
};

export const CATALOG: readonly RuleInfo[] = [...RULES, UNUSED_SUPPRESSION].sort((a, b) => (a.id < b.id ? -1 : 1));
export const RULE_IDS = CATALOG.map(({ id }) => id);
export const CONFIG_SCHEMA = configSchema(CATALOG);
