import { InputError } from '../../model/errors.js';
import { generalParts } from '../../model/general-problem.js';
import { defineCommand, EXIT } from '../command.js';
import { generalFlags } from '../general-flags.js';
import { givenOrder } from '../given-order.js';
import { openOutput } from '../output.js';
import {
  orderFlags,
  outputFlags,
  plotFlag,
  problemFlags,
  solverFlags,
  weightsFlag,
  widthFlag,
} from '../shared-flags.js';
import { batchFlags, sizesFlag } from '../study-flags.js';

export const command = defineCommand({
  name: 'curve',
  summary: "Trace u and l for weighted search, across the Servant's weight w",
  details:
    'u comes from the best order at each weight, or from the one order that --config or --s and ' +
    '--rho give.',
  flags: {
    n: sizesFlag('11,12'),
    k: { ...problemFlags.k, help: 'the number of Servants, which must be 1' },
    w: { ...weightsFlag, help: `${weightsFlag.help} (default: 0:1:0.01)` },
    speeds: generalFlags.speeds,
    start: generalFlags.start,
    targets: generalFlags.targets,
    ...orderFlags,
    ...outputFlags,
    figure: plotFlag,
    width: widthFlag,
    ...solverFlags,
    ...batchFlags,
  },
  examples: [
    ['curve --n 11,12 --w 0:1:0.01 --figure curve.svg', 'the best order at each weight'],
    ['curve --s 1,0,1,0,1 --rho 1,2,5,3,4 --w 0:1:0.1', 'one order at every weight'],
  ],
  async run(values, control) {
    const output = openOutput(values);
    const { s, rho, config, speeds, start, targets } = values;
    const order = await givenOrder({ s, rho, config, speeds, start, targets, n: values.n?.[0] });
    if (order && order.s.some((finder) => finder > 1)) {
      const source = config === undefined ? '--s' : `the order in ${config}`;
      throw new InputError(`${source} has ${Math.max(...order.s)} Servants; weighted search has 1`);
    }
    const { curve } = await import('../../results/curve/compute.js');
    const given = order && { s: order.s, rho: order.rho, ...generalParts(order) };
    const result = await curve({ ...values, ...given, ...control });
    await output.write(result);
    return result.complete ? EXIT.done : EXIT.timeLimit;
  },
});
