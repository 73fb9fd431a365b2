/** The em of Computer Modern in each size, in points: small type is wide for its size. */
const EM = { 9: 9.25, 8: 8.5, 7: 7.98 } as const;
const SCRIPT_SCALE = 0.87;
const BOLD_SCALE = 1.16;
/** Covers the error of the classes below. */
const SAFETY = 1.02;

export type TypeSize = keyof typeof EM;

/** About how wide, in points, LaTeX sets the markup of a cell. It errs on the wide side. */
export function latexWidth(markup: string, size: TypeSize): number {
  const ems = markup
    .split(/(?<!\\)\$/)
    .reduce((sum, part, i) => sum + (i % 2 > 0 ? mathEms(part) : textEms(part)), 0);
  return ems * EM[size] * SAFETY * (markup.includes('\\textbf') ? BOLD_SCALE : 1);
}

function textEms(markup: string): number {
  // Any other command is a symbol, which is no wider than an M.
  const text = markup
    .replace(/\\(textbf|ensuremath|mathrm|phantom|allowbreak )|[{}]/g, '')
    .replace(/\\[A-Za-z]+ ?/g, 'M');
  return [...text].reduce((sum, character) => sum + characterEms(character), 0);
}

function mathEms(markup: string): number {
  let ems = 0;
  const base = markup.replace(/[_^](\{[^}]*\}|.)/g, (script) => {
    ems += SCRIPT_SCALE * textEms(script.slice(1)) + 0.06;
    return '';
  });
  const count = (pattern: RegExp): number => base.match(pattern)?.length ?? 0;
  // A minus is longer than a hyphen, italics are wider, and TeX spaces commas and signs itself.
  const extra =
    0.45 * count(/-/g) + 0.06 * count(/[A-Za-z]/g) + 0.17 * count(/,/g) + 0.56 * count(/[=+<>]/g);
  return ems + textEms(base.replaceAll(' ', '')) + extra;
}

function characterEms(character: string): number {
  if (/[,.:;'il!]/.test(character)) return 0.28;
  if (/[ fjI-]/.test(character)) return 0.35;
  if (/[()rst]/.test(character)) return 0.4;
  if (/[\d/*acegoz]/.test(character)) return 0.5;
  if (/[mMW%]/.test(character)) return 0.92;
  return /[a-vxy]/.test(character) ? 0.56 : 0.78;
}
