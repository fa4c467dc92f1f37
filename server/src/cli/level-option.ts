import { ALL_LEVELS, NEWEST_API, OLDEST_API } from '../engine/versions';
import { quote } from '../text/prose';
import { misuse, type Call, type Option } from './command';

export function apiOption(byDefault: string): Record<string, Option> {
  return { '--api': { takes: 'N', help: `${OLDEST_API} to ${NEWEST_API}. Default: ${byDefault}` } };
}

export function levelIn({ options }: Call): number | undefined {
  const level = options.get('--api');
  const api = ALL_LEVELS.find((one) => String(one) === level);
  if (level && !api) throw misuse(`--api must be a level from ${OLDEST_API} to ${NEWEST_API}, not ${quote(level)}.`);
  return api;
}
