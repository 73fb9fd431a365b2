import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { constants } from 'node:os';

const CALLS = ['open', 'write', 'fsync', 'fchmod', 'fchown', 'close', 'rename', 'mkdir', 'rmdir'];

/**
 * Makes call number `doomed` fail, of the calls that touch files in `folder`. All the others are
 * real, and each write is a short one. Returns the names of the calls so far, and a way to stop.
 */
export function failCall(folder, doomed) {
  const real = { ...fs };
  const descriptors = new Set();
  const calls = [];
  for (const name of CALLS) {
    fs[`${name}Sync`] = (subject, ...rest) => {
      const call = () => real[`${name}Sync`](subject, ...rest);
      const isReading = name === 'open' && rest[0] === 'r' && subject !== folder;
      const isOurs = descriptors.has(subject) || (`${subject}`.startsWith(folder) && !isReading);
      if (!isOurs) return call();
      if (name === 'close') descriptors.delete(subject);
      if (calls.push(name) === doomed) {
        if (name === 'close') call();
        const fault = { code: 'EIO', errno: -constants.errno.EIO, syscall: name };
        throw Object.assign(new Error('EIO'), fault);
      }
      if (name === 'write') rest[2] = Math.min(rest[2], Math.ceil(rest[0].length / 2));
      const result = call();
      if (name === 'open') descriptors.add(result);
      return result;
    };
  }
  syncBuiltinESMExports();
  return {
    calls,
    stop() {
      for (const name of CALLS) fs[`${name}Sync`] = real[`${name}Sync`];
      syncBuiltinESMExports();
    },
  };
}
