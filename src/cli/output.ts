import { extname } from 'node:path';
import { checkWritable, writeWhole } from '../files/write.js';
import { quoted } from '../input/numbers.js';
import { InputError } from '../model/errors.js';
import { PLOT_FORMATS, type OutputFormat, type PlotFormat } from '../render/formats.js';
import type { ResultDocument } from '../results/registry.js';
import type { FigureOptions } from '../results/view.js';

const FORMAT_OF_EXTENSION: Readonly<Record<string, OutputFormat>> = {
  '': 'text',
  '.txt': 'text',
  '.json': 'json',
  '.csv': 'csv',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.tex': 'latex',
};

interface OutputFlagValues {
  readonly out?: string;
  readonly format?: OutputFormat;
  readonly digits?: number;
  readonly orders?: boolean;
  readonly figure?: string;
}

/** A flag that asks for a figure. With no path, it was not given. */
interface FigureFile extends FigureOptions {
  readonly flag: string;
  readonly path: string | undefined;
}

export interface Output {
  readonly format: OutputFormat;
  /** Prints or saves the result, and then draws its figures. */
  write(document: ResultDocument): Promise<void>;
}

/** Call this before the computation, so that a bad --out costs nothing. */
export function openOutput(
  flags: OutputFlagValues,
  figures: readonly FigureFile[] = [{ flag: '--figure', path: flags.figure }],
): Output {
  const { out, format = formatOfPath(out), digits, orders } = flags;
  return {
    format,
    async write(document) {
      const { figure, render } = await import('../results/present.js');
      await writeText(out, await render(document, { format, digits, orders }));
      for (const { flag, path, ...options } of figures) {
        if (path === undefined) continue;
        await writeWhole(path, await figure(document, checkFigurePath(flag, path), options));
      }
    },
  };
}

/** The format that a figure's path asks for. It must be among `formats`, and the path writable. */
export function checkFigurePath(
  name: string,
  path: string,
  formats: readonly PlotFormat[] = PLOT_FORMATS,
): PlotFormat {
  const format = formats.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (!format) {
    const endings = `.${formats.slice(0, -1).join(', .')} or .${formats.at(-1)}`;
    throw new InputError(`${name} is ${quoted(path)}; it must end in ${endings}`);
  }
  checkWritable(name, path);
  return format;
}

async function writeText(out: string | undefined, text: string): Promise<void> {
  if (out === undefined) return void process.stdout.write(text);
  try {
    await writeWhole(out, text);
  } catch (error) {
    // The result may have taken hours: it must not be lost with the file.
    process.stdout.write(text);
    throw error;
  }
}

function formatOfPath(path: string = ''): OutputFormat {
  const format = FORMAT_OF_EXTENSION[extname(path).toLowerCase()];
  if (format) return format;
  throw new InputError(
    `--out is ${quoted(path)}; it must end in .txt, .json, .csv, .md or .tex, or come with --format`,
  );
}
