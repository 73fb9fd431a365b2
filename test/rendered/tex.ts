import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect } from 'vitest';

const COMPLAINT =
  /^(Overfull|Missing character|LaTeX Warning: (Float too large|Label .* multiply)).*/gm;

/** Compiles a file, and returns what TeX complains of, its log, and the text of each page. */
export function typeset(path) {
  const [cwd, name] = [dirname(path), basename(path, '.tex')];
  const flags = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'];
  const { status, stdout } = spawnSync('pdflatex', [...flags, name], { cwd, encoding: 'utf8' });
  expect(status, stdout.slice(-1500)).toBe(0);
  const log = readFileSync(`${cwd}/${name}.log`, 'latin1');
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 };
  const text = execFileSync('pdftotext', ['-layout', `${name}.pdf`, '-'], options);
  return { complaints: log.match(COMPLAINT) ?? [], log, pages: text.split('\f').slice(0, -1) };
}

/** The text of each page of a file, all of which must fit. */
export function compile(path) {
  const { complaints, pages } = typeset(path);
  expect(complaints).toEqual([]);
  return pages;
}
