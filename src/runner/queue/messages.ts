import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagedPath } from '../../files/packaged.js';
import type { Outcome, Pass, Unit } from '../../search/pass.js';
import type { Job, JobResult } from '../job.js';
import {
  checkLeaf,
  countSchema,
  leafSchema,
  passSchema,
  pathSchema,
  unitSchema,
} from '../schemas.js';
import { TREE_VERSION } from '../tree-version.js';

const manifest = readFileSync(packagedPath('package.json'), 'utf8');

/** A sweep and its workers must agree on this. It also names their queue, so others get no job. */
export const VERSION = `${JSON.parse(manifest).version}+tree.${TREE_VERSION}`;

export const LONGEST_JOB_SECONDS = 60;

const jobSchema = z.object({
  version: z.literal(VERSION),
  pass: passSchema,
  units: z.array(unitSchema).min(1),
  seconds: z.number().min(0).max(LONGEST_JOB_SECONDS),
});

const outcomeSchema = z.object({
  nodes: countSchema,
  steps: z.string().regex(/^[-+\d.e,[\]]*$/),
  stop: pathSchema.nullable(),
  leaf: leafSchema.nullable(),
  threshold: z.number(),
});

const resultSchema = z.object({
  version: z.literal(VERSION),
  outcomes: z.array(outcomeSchema).min(1),
  nodes: countSchema,
});

export function encodeJob(job: Job): object {
  return { version: VERSION, ...job };
}

/** Checks the job's shape. That its units lie in the tree is checked as they are followed. */
export function decodeJob(message: unknown): Job {
  return parse('job', jobSchema, message);
}

export function encodeResult(result: JobResult): object {
  return { version: VERSION, ...result };
}

/** Throws unless the message could be the result of this very job. */
export function decodeResult({ pass, units }: Job, message: unknown): JobResult {
  const { outcomes, nodes } = parse('result', resultSchema, message);
  try {
    if (outcomes.length > units.length) throw new Error('it has more outcomes than its job units');
    outcomes.forEach((outcome, i) => checkOutcome(pass, units[i], outcome));
  } catch (error) {
    throw new Error(`the result is invalid: ${(error as Error).message}`, { cause: error });
  }
  return { outcomes, nodes };
}

function checkOutcome(
  { problem, space }: Pass,
  unit: Unit,
  { stop, leaf, threshold }: Outcome,
): void {
  if (stop && JSON.stringify(stop.slice(0, unit.path.length)) !== JSON.stringify(unit.path)) {
    throw new Error('it lies outside its job');
  }
  if (leaf) checkLeaf(problem, space, leaf);
  if (leaf ? threshold > unit.threshold : threshold !== unit.threshold) {
    throw new Error('its threshold does not follow from its job');
  }
}

function parse<Data>(what: string, schema: z.ZodType<Data>, message: unknown): Data {
  const { data, error } = schema.safeParse(message);
  if (!error) return data;
  const [issue] = error.issues;
  throw new Error(`the ${what} is invalid: ${issue.path.join('.') || 'it'}: ${issue.message}`);
}
