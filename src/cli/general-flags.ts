import { parseEvacuate, parseSpeeds, parseStart } from '../input/general.js';
import { path, valued } from './flag.js';

/** The keys are those of TeamOptions. */
export const teamFlags = {
  evacuate: valued('Q', 'how many must exit, the Queen first, or all (default: 1)', parseEvacuate),
  speeds: {
    ...valued('LIST', "each agent's speed, the Queen's first; k follows", parseSpeeds),
    variadic: true,
  },
};

/** The keys are those of GeneralOptions. */
export const generalFlags = {
  ...teamFlags,
  start: valued('X,Y', 'where all agents begin, or centre (default: where they like)', parseStart),
  targets: path('points in place of --n: a JSON list of pairs, or two columns of CSV'),
};
