/** The formats that a command prints a result in. */
export const OUTPUT_FORMATS = ['text', 'json', 'csv', 'markdown', 'latex', 'html'] as const;
/** Those of a drawing. Each is also its file's extension. */
export const FIGURE_FORMATS = ['svg', 'png', 'pdf', 'tex'] as const;
/** A plot also comes as its data. */
export const PLOT_FORMATS = [...FIGURE_FORMATS, 'csv'] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
export type PlotFormat = (typeof PLOT_FORMATS)[number];
