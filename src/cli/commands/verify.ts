import { defineCommand, EXIT } from '../command.js';
import { openOutput } from '../output.js';
import { outputFlags } from '../shared-flags.js';

export const command = defineCommand({
  name: 'verify',
  summary: 'Prove the bound in a saved file, without trusting floating point',
  details: 'A file whose claim is false is rejected, with exit status 1.',
  file: 'a design, a typed trajectory, a disk strategy or a lower-bound certificate',
  flags: outputFlags,
  examples: [
    ['verify design.json', 'Prove the upper bound that design --out design.json saved.'],
    ['verify proof.cert --digits 8', 'Prove the lower bound that sweep --certificate wrote.'],
  ],
  async run(flags, control, file) {
    const output = openOutput(flags);
    const { verify } = await import('../../results/verdict/compute.js');
    const verdict = await verify(file, control);
    await output.write(verdict);
    // With --out, nothing else would tell the user why the status is 1.
    if (!verdict.valid && flags.out !== undefined) throw new Error(`${file}: ${verdict.reason}`);
    return verdict.valid ? EXIT.done : EXIT.failed;
  },
});
