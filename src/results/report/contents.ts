import type { Chart } from '../../render/chart/chart.js';
import { formula, phrase } from '../../render/symbols.js';
import type { Cell, Table } from '../../render/table.js';
import { curveChart } from '../curve/chart.js';
import { bestOrdersTable, curveTable } from '../curve/table.js';
import type { DesignDocument } from '../design/document.js';
import { designScene } from '../design/scene.js';
import { designTable } from '../design/table.js';
import { diskChart } from '../disk-bound/chart.js';
import type { DiskDocument } from '../disk-bound/document.js';
import { diskGridTable, diskSummaryTable } from '../disk-bound/table.js';
import { strategyChart } from '../disk-strategy/chart.js';
import type { DiskRecord } from '../disk-strategy/records.js';
import { strategyScene } from '../disk-strategy/scene.js';
import { strategyTable } from '../disk-strategy/table.js';
import { publishedDiskUpper } from '../shared/published.js';
import { tableChart } from '../table/chart.js';
import { boundsTable, orderTables } from '../table/table.js';
import type { ReportDocument } from './document.js';
import type { Block, Section } from './outline.js';
import { designPlayback, strategyPlayback } from './player.js';

export const TITLE = 'Search on polygons and the disk';

export const INTRODUCTION =
  'A Queen and her Servants search the vertices of a regular polygon, or the rim of a disk, for ' +
  'an exit. Here polyevac recomputes the tables and figures of Georgiou, Jones and Lucier, ' +
  'Multi-Agent Search-Type Problems on Polygons (arXiv 2406.19495), and adds exact optima. ' +
  'Numbers are floating-point unless they are called proved, and were computed for this report ' +
  'unless they are called stored or published.';

const [n, w, u, l] = ['n', 'w', 'u', 'l'].map((symbol) => formula(symbol));

/** Tables across w show these weights. The CSV of each plot has them all. */
function isTenth({ w }: { w: number }): boolean {
  return Math.round(w * 10) / 10 === w;
}

function paragraph(...parts: Cell[]): Block {
  return { kind: 'paragraph', text: phrase(...parts) };
}

function tabled(name: string, table: Table, folded = false): Block {
  return { kind: 'table', name, table, folded };
}

function plotted(name: string, chart: Chart, ...caption: Cell[]): Block {
  return { kind: 'plot', name, chart, caption: phrase(...caption) };
}

function polygonBlocks({ table }: ReportDocument, digits: number): Block[] {
  const [lpOrders, optimalOrders] = orderTables(table, digits);
  return [
    tabled('bounds', boundsTable(table, digits)),
    plotted('bounds', tableChart(table), 'The optimum and the LP bound as ', n, ' grows.'),
    tabled('lp-orders', lpOrders, true),
    tabled('optimal-orders', optimalOrders, true),
  ];
}

function weightedBlocks({ curve, paperCurves }: ReportDocument, digits: number): Block[] {
  const fixed = { ...paperCurves[0], rows: paperCurves.flatMap(({ rows }) => rows) };
  return [
    paragraph(
      'With one Servant of weight ',
      w,
      ', the cost is the weighted mean of both arrival times.',
    ),
    plotted('curve', curveChart(curve), u, ' from the best order at each weight, against ', l, '.'),
    tabled('best-orders', bestOrdersTable(curve)),
    plotted('paper-curve', curveChart(fixed), u, " from the paper's one order for each polygon."),
    tabled('curve', curveTable({ ...curve, rows: curve.rows.filter(isTenth) }, digits), true),
  ];
}

function diskBlocks(report: ReportDocument, digits: number): Block[] {
  const { disk, weightedDisk, paperDisk, paperWeightedDisk } = report;
  const grid = (name: string, document: DiskDocument, folded = false): Block =>
    tabled(name, diskGridTable(document, digits), folded);
  const across = phrase('Weighted search of the disk across ', w, ', from ');
  const summary = weightedDisk.summary.filter(
    (one) => isTenth(one) || one.stored.provedUpper !== null,
  );
  const weightedSummary = diskSummaryTable({ ...weightedDisk, summary }, digits);
  return [
    tabled('disk-summary', diskSummaryTable(disk, digits)),
    plotted(
      'disk',
      diskChart(disk),
      "The lower bound that each polygon's optimum gives for the disk.",
    ),
    grid('disk', disk),
    grid('paper-disk', paperDisk),
    plotted('weighted-disk', diskChart(weightedDisk), across, 'exact optima.'),
    plotted(
      'paper-weighted-disk',
      diskChart(paperWeightedDisk),
      across,
      'LP bounds, as in the paper.',
    ),
    tabled('weighted-disk', { ...weightedSummary, title: phrase(across, 'exact optima') }, true),
  ];
}

function designBlock(design: DesignDocument, digits: number): Block {
  const { n, k, w } = design;
  return {
    kind: 'search',
    name: `n${n}-k${k}${w > 0 ? '-weighted' : ''}`,
    shortTitle: `(${n}, ${k})${w > 0 ? `, w = ${w}` : ''}`,
    table: designTable(design, digits),
    scene: designScene(design),
    playback: designPlayback(design),
    document: design,
  };
}

function strategyBlocks(strategy: DiskRecord, digits: number): Block[] {
  const { k } = strategy;
  const name = `disk-k${k}`;
  const scene = strategyScene(strategy);
  const table = strategyTable(strategy, publishedDiskUpper(strategy), digits);
  const servants = formula(`k = ${k}`);
  return [
    {
      kind: 'search',
      name,
      shortTitle: `k = ${k}`,
      table: { ...table, title: phrase('A stored strategy for the disk, ', servants) },
      scene,
      playback: strategyPlayback(strategy, scene.radius),
      document: strategy,
    },
    plotted(`${name}-cost`, strategyChart(strategy), 'The cost of each exit for ', servants, '.'),
  ];
}

export function reportSections(report: ReportDocument, digits: number): Section[] {
  const trajectories = report.designs.map((design) => designBlock(design, digits));
  const strategies = report.storedStrategies.flatMap((one) => strategyBlocks(one, digits));
  return [
    { id: 'polygons', title: 'Polygons', blocks: polygonBlocks(report, digits) },
    { id: 'weighted', title: 'Weighted search', blocks: weightedBlocks(report, digits) },
    { id: 'the-disk', title: 'The disk', blocks: diskBlocks(report, digits) },
    { id: 'trajectories', title: 'Optimal trajectories', blocks: trajectories },
    { id: 'strategies', title: 'Stored strategies for the disk', blocks: strategies },
  ];
}
