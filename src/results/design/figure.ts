import { sceneFigure } from '../../render/figure.js';
import type { PlotFormat } from '../../render/formats.js';
import { designScene, type DrawnDesign } from './scene.js';

/** A design's trajectory as SVG or TikZ text, or as the bytes of a PNG. */
export async function designFigure(
  design: DrawnDesign,
  format: PlotFormat,
): Promise<string | Uint8Array> {
  return sceneFigure(designScene(design), format);
}
