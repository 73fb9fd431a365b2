import {
  circlePoint,
  costsAlong,
  moveEnd,
  positionAt,
  radians,
  searchedArcs,
  type ExitCost,
} from '../../model/disk-motion.js';
import type { DiskStrategy, Move } from '../../model/disk-strategy.js';
import { distance, type Point } from '../../model/polygon.js';
import { arcPoints, type Label, type Scene, type Stroke } from '../../render/drawing/scene.js';
import { GLYPHS, PENS, type Pen } from '../../render/drawing/style.js';

const RADIUS = 100;
/** Exits that cost within this of the most are drawn as worst cases. */
const WORST_CASE_TOLERANCE = 5e-6;
/** A range of worst exits is marked at its ends if it spans more degrees than this. */
const WIDE_RANGE = 4;

const WORST_PEN: Pen = { name: 'worst exits', colour: 'gold', width: 7 };
const WALK_PEN: Pen = { name: 'servant walk', colour: 'red', width: 0.5 };

export function strategyScene(strategy: DiskStrategy): Scene {
  const { k, w, paths } = strategy;
  const ranges = worstRanges(strategy);
  const marked = ranges.flatMap(([first, last]) =>
    Math.abs(last.degrees - first.degrees) > WIDE_RANGE ? [first, last] : [first],
  );
  const exitOf = ({ degrees }: ExitCost): Point => circlePoint(radians(degrees));
  const runs = (agent: number, pen: Pen): Stroke[] =>
    marked
      .map((worst) => ({ points: [positionAt(paths[agent], worst.time), exitOf(worst)], pen }))
      .filter(({ points: [from, to] }) => distance(from, to) > 0.01);

  const arcs = searchedArcs(strategy);
  const strokes: Stroke[] = [
    ...ranges.map(([first, last]) => ({
      points: arcPoints(radians(first.degrees), radians(last.degrees)),
      pen: WORST_PEN,
    })),
    { points: arcPoints(0, 2 * Math.PI), pen: PENS.outline },
    ...runs(0, PENS.queenRun),
    ...(w > 0 ? runs(1, PENS.servantRun) : []),
    ...pathParts(paths[0]).map(({ points }) => ({
      points,
      pen: PENS.queen,
      arrow: GLYPHS.queenArrow,
    })),
    // The thinner lines go on top, so that both show where a Servant walks with the Queen.
    ...paths
      .slice(1)
      .flatMap(pathParts)
      .map(({ points, searching }) =>
        searching
          ? { points, pen: PENS.servant, arrow: GLYPHS.servantArrow }
          : { points, pen: WALK_PEN },
      ),
  ];

  // The Queen's arcs come first, in turn.
  const labels = arcs.map(({ agent, from, to }, turn): Label => {
    const at = circlePoint(radians((from + to) / 2));
    if (agent === 0) return { at, towards: at, text: `$Q_{${turn}}$`, colour: 'blue' };
    return { at, towards: at, text: `$S_{${agent}}$`, colour: 'red' };
  });
  const starts = arcs
    .filter(({ agent }) => agent > 0)
    .map(({ from }) => circlePoint(radians(from)));
  return {
    title: `A strategy for the disk with k = ${k}${w > 0 ? `, w = ${w}` : ''}`,
    radius: RADIUS,
    backdrop: marked.map((worst) => ({ at: exitOf(worst), glyph: GLYPHS.worst })),
    strokes: strokes.filter(({ points }) => distance(points[0], points[1]) > 0),
    markers: [
      ...starts.map((at) => ({ at, glyph: GLYPHS.start })),
      { at: [0, 0], glyph: GLYPHS.vertex },
    ],
    labels,
    legend: [
      { text: 'Queen', pen: PENS.queen, glyph: GLYPHS.queenArrow },
      { text: 'Servant searching', pen: PENS.servant, glyph: GLYPHS.servantArrow },
      { text: 'Servant walking', pen: WALK_PEN },
      { text: "start of a Servant's arc", glyph: GLYPHS.start },
      { text: 'worst-case exits', glyph: GLYPHS.worst },
      { text: "Queen's run to one", pen: PENS.queenRun },
      ...(w > 0 ? [{ text: "Servant's run to one", pen: PENS.servantRun }] : []),
    ],
  };
}

/** The first and last exit of each range that costs the most. */
function worstRanges(strategy: DiskStrategy): [ExitCost, ExitCost][] {
  const curves = searchedArcs(strategy).map((arc) => costsAlong(strategy, arc, 0.002));
  const most = curves.flat().reduce((worst, { cost }) => Math.max(worst, cost), 0);
  return curves.flatMap((curve) => {
    const isWorst = (i: number): boolean => curve[i]?.cost > most - WORST_CASE_TOLERANCE;
    const firsts = curve.filter((_, i) => isWorst(i) && !isWorst(i - 1));
    const lasts = curve.filter((_, i) => isWorst(i) && !isWorst(i + 1));
    return firsts.map((first, r): [ExitCost, ExitCost] => [first, lasts[r]]);
  });
}

/** A path as its arcs and the walks between them. */
function pathParts(path: readonly Move[]): { points: Point[]; searching: boolean }[] {
  const parts = [{ points: [[0, 0]] as Point[], searching: false }];
  path.forEach((move, m) => {
    const before = path[m - 1];
    const { points } = parts[parts.length - 1];
    if (move.move === 'arc' && before && 'degrees' in before) {
      const arc = arcPoints(radians(before.degrees), radians(move.degrees));
      parts.push({ points: arc, searching: true }, { points: [moveEnd(move)], searching: false });
    } else if (distance(points[points.length - 1], moveEnd(move)) > 1e-6) {
      points.push(moveEnd(move));
    }
  });
  return parts.filter(({ points }) => points.length > 1);
}
