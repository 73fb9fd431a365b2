import type { GeneralOptions } from '../model/general-problem.js';

/** The options, with any file of targets replaced by its points. Only then do the readers load. */
export async function withTargetsRead<Options extends GeneralOptions>(
  options: Options,
): Promise<Options> {
  const path = options?.targets;
  if (typeof path !== 'string') return options;
  return { ...options, targets: (await import('./points.js')).readPoints(path) };
}
