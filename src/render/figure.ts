import { InputError } from '../model/errors.js';
import type { Chart } from './chart/chart.js';
import { svgDocument, svgElements } from './drawing/picture-svg.js';
import { tikzCommands, tikzDocument, tikzStyles } from './drawing/picture-tikz.js';
import { pictureBounds, short } from './drawing/picture.js';
import { svgToPng } from './drawing/png.js';
import { layOutScene } from './drawing/scene-layout.js';
import type { Scene } from './drawing/scene.js';
import { FIGURE_FORMATS, PLOT_FORMATS, type PlotFormat } from './formats.js';

function requireFormat(format: string, allowed: readonly string[]): void {
  if (allowed.includes(format)) return;
  throw new InputError(
    `the figure's format is ${JSON.stringify(format)}; it must be one of ${allowed.join(', ')}`,
  );
}

export function sceneSvg(scene: Scene): string {
  const picture = layOutScene(scene);
  return svgDocument(scene.title, pictureBounds(picture), svgElements(picture));
}

export function sceneTikz(scene: Scene): string {
  const picture = layOutScene(scene);
  const unit = `${short(scene.radius)}pt`;
  const options = [`x=${unit}, y=${unit}`, ...tikzStyles(picture)];
  return tikzDocument(scene.title, 'tikz', options, tikzCommands(picture, scene.radius));
}

/** A drawing as SVG or TikZ text, or as the bytes of a PNG. It refuses CSV. */
export async function sceneFigure(scene: Scene, format: PlotFormat): Promise<string | Uint8Array> {
  requireFormat(format, FIGURE_FORMATS);
  if (format === 'tex') return sceneTikz(scene);
  return format === 'png' ? svgToPng(sceneSvg(scene)) : sceneSvg(scene);
}

/** A plot as SVG, pgfplots or CSV text, or as the bytes of a PNG. */
export async function chartFigure(chart: Chart, format: PlotFormat): Promise<string | Uint8Array> {
  requireFormat(format, PLOT_FORMATS);
  if (format === 'csv') return (await import('./chart/chart-csv.js')).chartCsv(chart);
  if (format === 'tex') return (await import('./chart/chart-pgfplots.js')).chartPgfplots(chart);
  const svg = (await import('./chart/chart-svg.js')).chartSvg(chart);
  return format === 'png' ? svgToPng(svg) : svg;
}
