import { closest } from 'fastest-levenshtein';
import { InputError } from '../model/errors.js';

/**
 * The fields of a JSON object under their proper names, whatever their case. An unknown key is an
 * error that suggests the nearest of `keys`; those in `ignored` are allowed and left out.
 */
export function knownFields<Key extends string>(
  value: unknown,
  source: string,
  keys: readonly Key[],
  ignored: readonly string[] = [],
): Partial<Record<Key, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(`${source} must hold a JSON object with the keys ${keys.join(', ')}`);
  }
  const fields: Partial<Record<Key, unknown>> = {};
  for (const [typed, content] of Object.entries(value)) {
    const folded = typed.trim().toLowerCase();
    const matches = (name: string): boolean => name.toLowerCase() === folded;
    const key = keys.find(matches);
    if (key === undefined && ignored.some(matches)) continue;
    const shown = JSON.stringify(typed.slice(0, 40));
    if (key === undefined) {
      throw new InputError(
        `${source}: the key ${shown} is unknown; did you mean ` +
          `"${closest(folded.slice(0, 40), keys)}"? The keys are ${keys.join(', ')}`,
      );
    }
    if (key in fields) throw new InputError(`${source}: the key ${shown} repeats "${key}"`);
    fields[key] = content;
  }
  return fields;
}
