// Reads a certificate from standard input, and writes out the multipliers that refute its nodes, for
// the Coq checker (README.md gives the format). Nothing here is trusted, and nothing here judges.
import { once } from 'node:events';
import { Prover, type Moves } from '../src/prover/prover.js';
import { dutiesOf, type Duty } from '../src/verify/certificate-2/check.js';
import { Flaw, type Claim } from '../src/verify/certificate-2/claim.js';
import { Grid, type AgentMap } from '../src/verify/certificate-2/grid.js';
import { Refutation, type Chain } from '../src/verify/certificate-2/refutation.js';
import { breaksSymmetry, leftOut, type Node } from '../src/verify/certificate-2/tree.js';
import { UNIT } from '../src/verify/interval.js';

const PIECE = 2 ** 16;

const counted = (items: readonly (string | number)[]): string => [items.length, ...items].join(' ');

class HintWriter {
  private readonly grid: Grid;
  private readonly refutation: Refutation;
  private readonly prover: Prover;

  constructor(private readonly claim: Claim) {
    this.grid = new Grid(claim);
    this.refutation = new Refutation(this.grid);
    this.prover = new Prover(this.grid);
  }

  gridLine(): string {
    const { tick, cost, stretch, maps } = this.grid;
    const table = (entry: (v: number) => string | number): string =>
      counted(Array.from({ length: this.claim.n + 1 }, (_, v) => entry(v)));
    const charts = maps.map((map, agent) =>
      [
        stretch[agent] ?? UNIT,
        UNIT,
        table((v) => (v === 0 ? '0 0' : map.point(v).join(' '))),
        table((edges) => map.below(1, 1 + (edges % this.claim.n))),
        table((v) => (v === 0 ? 0 : map.below(0, v))),
      ].join(' '),
    );
    return `${BigInt(Math.ceil(1 / tick))} ${cost} ${stretch.length} ${counted(charts)}\n`;
  }

  stepLine({ node, step }: Duty): string {
    const places: string[] = [];
    const { maps, cost } = this.grid;
    const lengths = node.routes.map((route, agent) => lengthOf(route, maps[agent]));
    for (const other of leftOut(this.claim, node, step)) {
      let place = 0;
      if (step.length > 0) {
        const agent = other.routes.findIndex((route, i) => route !== node.routes[i]);
        const route = other.routes[agent];
        const at = route.indexOf(step[0]);
        // Most children are too long, which the checker sees for itself.
        if (lengths[agent] + detour(route, at, maps[agent]) > cost) continue;
        place = at === 0 ? -agent : route[at - 1];
      }
      this.refutation.begin(other);
      if (this.refutation.isRefuted || breaksSymmetry(this.claim, other)) continue;
      places.push(`${place} ${counted(this.movesAgainst(other))}`);
    }
    return `${counted(places)}\n`;
  }

  private movesAgainst(node: Node): string[] {
    const { refutation, grid } = this;
    const written: string[] = [];
    const moves: Moves = {
      get isRefuted() {
        return refutation.isRefuted;
      },
      earliest: (v) => refutation.earliest(v),
      latest: (v) => refutation.latest(v),
      windows: (stop) => refutation.windows(stop),
      avoid(visit, event) {
        refutation.avoid(visit, event);
        written.push(`0 ${finderOf(visit, node)} ${visit} ${event}`);
      },
      delay(agent, stop, from, to, chains) {
        if (!refutation.delay(agent, stop, from, to, chains)) return false;
        const links = chains.map((chain) => counted(linksOf(chain, grid.maps[agent])));
        written.push(`1 ${agent} ${stop} ${from} ${to} ${counted(links)}`);
        return true;
      },
    };
    this.prover.prove(moves, node);
    return written;
  }
}

function finderOf(witness: number, { routes }: Node): number {
  return routes.findIndex((route) => route.includes(witness));
}

function lengthOf(route: readonly number[], map: AgentMap): number {
  return route.reduce((sum, v, i) => sum + map.below(i === 0 ? 0 : route[i - 1], v), 0);
}

function detour(route: readonly number[], at: number, map: AgentMap): number {
  const [before, v, after] = [at === 0 ? 0 : route[at - 1], route[at], route.at(at + 1)];
  return map.below(before, v) + (after ? map.below(v, after) - map.below(before, after) : 0);
}

/** Each point after the vector that leads to it. Two bare points get the vector between them. */
function linksOf(chain: Chain, map: AgentMap): string[] {
  if (chain.length === 0 || !chain.every(Number.isSafeInteger)) return [];
  const links = [`0 0 ${chain[0]}`];
  if (chain.length === 2) {
    const [[x, y], [toX, toY]] = chain.map((v) => map.point(v));
    return [...links, `${toX - x} ${toY - y} ${chain[1]}`];
  }
  for (let i = 1; i < chain.length; i += 3) links.push(chain.slice(i, i + 3).join(' '));
  return links;
}

// The checker stops reading at the first step that it refuses.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

let writer: HintWriter | undefined;
let text = '';
try {
  for await (const item of dutiesOf(process.stdin)) {
    text += 'step' in item ? writer!.stepLine(item) : (writer = new HintWriter(item)).gridLine();
    if (text.length < PIECE) continue;
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    text = '';
  }
} catch (error) {
  if (!(error instanceof Flaw)) throw error;
  console.error(`the hints end early: ${error.message}`);
}
process.stdout.write(text);
