import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ComputationError } from '../model/errors.js';

const MISSING =
  'if polyevac is bundled, leave it out of the bundle (for esbuild, --external:polyevac); ' +
  'otherwise reinstall it';

/** The path of a file or folder that comes with polyevac, given from the package's root. */
export function packagedPath(name: string): string {
  // Relative to this file, so that it holds in src/, in dist/, and wherever the package is
  // installed. A CommonJS bundle has no URL at all.
  const path = import.meta.url && fileURLToPath(new URL(`../../${name}`, import.meta.url));
  if (path && existsSync(path)) return path;
  throw new ComputationError(`cannot find ${path || name}; ${MISSING}`);
}

/** The error for a WebAssembly module that does not load or start, with the remedy. */
export function cannotLoad(what: string, cause: unknown): ComputationError {
  if (cause instanceof ComputationError) return cause;
  const message = cause instanceof Error ? cause.message : String(cause);
  // Emscripten wraps the error in advice for its own users.
  const said = message.replace(/^Aborted\((.*)\)\. Build with .*/s, '$1');
  return new ComputationError(`cannot load ${what}: ${explain(said)}`, { cause });
}

function explain(fault: string): string {
  if (!('WebAssembly' in globalThis))
    return 'this Node.js has no WebAssembly; run it without --jitless';
  if (!/out of memory|allocate.*memory/i.test(fault)) return `${fault}; ${MISSING}`;
  return (
    'there is no memory for WebAssembly, which reserves 10 GB of addresses; ' +
    'under ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler'
  );
}
