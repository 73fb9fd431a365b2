#!/usr/bin/env node
import { RESULTS } from '../results/registry.js';
import type { CommandSpec } from './command.js';
import { runProgram } from './program.js';
import { tuneEngineForShortSolves } from './tune-engine.js';

// The last two print no tables: a report is a folder of files, and a worker serves other commands.
const names = [...Object.keys(RESULTS), 'report', 'worker'];
const commands = await Promise.all(
  names.map(async (name): Promise<CommandSpec> => (await import(`./commands/${name}.js`)).command),
);

tuneEngineForShortSolves();
await runProgram(commands);
