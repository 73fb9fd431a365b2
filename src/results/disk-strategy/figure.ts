import { svgDocument } from '../../render/drawing/picture-svg.js';
import { tikzDocument } from '../../render/drawing/picture-tikz.js';
import { svgToPng } from '../../render/drawing/png.js';
import { chartFigure, sceneFigure } from '../../render/figure.js';
import type { PlotFormat } from '../../render/formats.js';
import { strategyChart, type BoundedStrategy } from './chart.js';
import { strategyScene } from './scene.js';

/** Between the drawing and the plot, in points. */
const GAP = 10;

/** The agents' paths on the disk, as SVG or TikZ text, or as the bytes of a PNG. */
export function strategyDrawing(
  strategy: BoundedStrategy,
  format: PlotFormat,
): Promise<string | Uint8Array> {
  return sceneFigure(strategyScene(strategy), format);
}

/** The cost against the exit's angle, as SVG, pgfplots or CSV text, or as the bytes of a PNG. */
export function strategyPlot(
  strategy: BoundedStrategy,
  format: PlotFormat,
): Promise<string | Uint8Array> {
  return chartFigure(strategyChart(strategy), format);
}

/** The drawing and the plot in one figure. */
export async function strategyFigure(
  strategy: BoundedStrategy,
  format: PlotFormat,
): Promise<string | Uint8Array> {
  const scene = strategyScene(strategy);
  const source = format === 'png' ? 'svg' : format;
  const parts = [await sceneFigure(scene, source), await strategyPlot(strategy, source)].map(
    String,
  );
  if (format === 'tex') return tikzStacked(scene.title, parts);
  const svg = svgSideBySide(scene.title, parts);
  return format === 'png' ? svgToPng(svg) : svg;
}

function svgSideBySide(title: string, documents: readonly string[]): string {
  const size = /width="([\d.]+)pt" height="([\d.]+)pt"/;
  const sizes = documents.map((svg) => size.exec(svg)!.slice(1).map(Number));
  const tallest = Math.max(...sizes.map(([, height]) => height));
  let x = 0;
  const elements = documents.map((svg, i) => {
    const [width, height] = sizes[i];
    const place = `x="${x}" y="${(tallest - height) / 2}" width="${width}" height="${height}"`;
    x += width + GAP;
    return svg.replace(size, place);
  });
  return svgDocument(title, { x0: 0, y0: -tallest, x1: x - GAP, y1: 0 }, elements);
}

/** One above the other, since together they are wider than a page of text. */
function tikzStacked(title: string, documents: readonly string[]): string {
  const picture = /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s;
  const rows = documents.map((tex) => picture.exec(tex)![0]).join('\\\\[2ex]\n');
  // A picture inside a node would inherit that node's options, so the node has none of note.
  const node = `\\node {\\begin{tabular}{@{}c@{}}\n${rows}\n\\end{tabular}};`;
  return tikzDocument(title, 'pgfplots', [], [node]);
}
