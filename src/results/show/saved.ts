// The shape that a saved result must have before its numbers go into tables and markup.
import { z } from 'zod';
import { InputError } from '../../model/errors.js';
import { FAMILIES } from '../records/document.js';
import type { ResultDocument } from '../registry.js';

const number = z.number();
const maybe = number.nullable();
const numbers = z.array(number);
const words = z.array(z.string());
const complete = z.boolean();
const point = z.tuple([number, number]);
const general = {
  ...{ evacuate: z.int().optional(), speeds: numbers.optional() },
  ...{ start: point.optional(), targets: z.array(point).min(1).optional() },
};
const problem = { n: z.int().min(1), k: z.int().min(1), w: number, ...general };
const order = { s: z.array(z.int()), rho: z.array(z.int()) };
const bounds = { upper: number, lower: maybe, gap: maybe };
const row = z.object({
  ...{ ...problem, ...order, ...bounds, lp: maybe, optimum: maybe },
  lpOrder: z.object(order).nullable(),
  paper: z.object({ upper: number, lp: number, findings: words }).nullish(),
});
const verdict = z.object({
  ...{ kind: z.string(), valid: z.boolean(), n: maybe, k: maybe, w: maybe, ...general },
  ...{ upper: maybe, lower: maybe, reason: z.string().nullable(), notes: words },
  events: z.array(z.object({ agent: z.int(), vertex: z.int(), cost: number })).optional(),
  arcs: z.array(z.object({ agent: z.int(), cost: number })).optional(),
});

/** By the NAME in polyevac-NAME/VERSION. `verify` reads the movements of those that have any. */
const SHAPES: Readonly<Record<string, z.ZodType>> = {
  design: z.object({
    ...{ ...problem, ...order, ...bounds, orderLp: number, complete, times: numbers },
    positions: z.array(z.array(point)),
    lowerKind: z.enum(['optimum', 'lp', 'none']),
    solver: z.object({ name: z.string(), starts: z.array(z.object({ status: z.string() })) }),
  }),
  sweep: z.object({ ...problem, ...order, value: number, lower: maybe, nodes: number, complete }),
  table: z.object({ complete, rows: z.array(row).min(1) }),
  curve: z.object({
    ...{ complete, rows: z.array(row).min(1), note: z.string().nullable() },
    changes: z.array(z.object({ n: z.int(), from: number, to: number, w: number })),
  }),
  disk: z.object({
    complete,
    rows: z.array(z.object({ ...problem, lower: maybe })),
    summary: z.array(z.object({ k: z.int(), w: number, lower: maybe, upper: maybe })).min(1),
  }),
  'disk-design': z.object({
    ...{ k: z.int(), w: number, upper: number, layout: z.string(), complete },
    ...general,
    paths: z.array(z.array(z.object({ move: z.string(), time: number }))),
  }),
  records: z.object({
    checked: z.boolean(),
    rows: z.array(
      z.object({
        ...{ name: z.string(), family: z.enum(FAMILIES), k: z.int(), w: number },
        ...{ lower: number, upper: number, n: z.int(), nodes: number, coq: z.boolean() },
        commands: z.object({ lower: z.string(), upper: z.string() }),
        published: z.object({ lower: maybe, upper: maybe }),
      }),
    ),
  }),
  embed: z.object({
    ...{ ...problem, ...order, orderLp: number, orderOptimum: number, eigenvalues: numbers },
    labels: z.array(words),
    distortion: z.object({ lower: number, upper: number }),
  }),
  verify: verdict,
  'verify-list': z.object({
    results: z.array(z.object({ source: z.string(), verdict: verdict.nullable() })),
  }),
};

/** The NAME of a saved result's format; null for any other JSON, which is then for `verify`. */
export function savedKind(json: unknown): string | null {
  const format = z.object({ format: z.string() }).safeParse(json).data?.format;
  const name = /^polyevac-(.*)\/\d+$/.exec(format ?? '')?.[1];
  return name !== undefined && Object.hasOwn(SHAPES, name) ? name : null;
}

/** The first field that is missing or of the wrong type, in one line; null if there is none. */
export function shapeFault(json: unknown, kind: string): string | null {
  const issue = SHAPES[kind].safeParse(json).error?.issues[0];
  if (!issue) return null;
  const found = issue.path.reduce((value, key) => Object(value)[key], json);
  const shown = found === undefined ? 'missing' : JSON.stringify(found).slice(0, 40);
  return `${z.core.toDotPath(issue.path)} is ${shown} (${issue.message.replace(/^Invalid input: /, '')})`;
}

export function savedResult(path: string, json: unknown, kind: string): ResultDocument {
  const fault = shapeFault(json, kind);
  if (fault !== null) throw new InputError(`${path}: ${fault}`);
  return json as ResultDocument;
}
