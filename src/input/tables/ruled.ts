// Tables whose headers have a rule of dashes beneath them: Markdown, and plain text in columns.
import { tableFrom, type HeaderTest, type TypedTable } from './typed-table.js';

const FACTS = /^\s*<!--\s*polyevac:(.*)-->/;

/** The paragraph above a table is its title. Its notes reach to the next title or heading. */
export function ruledTables(text: string, isHeader: HeaderTest): TypedTable[] {
  const lines = text.split('\n');
  const isBlank = (at: number): boolean => lines[at].trim() === '' || FACTS.test(lines[at]);
  const blocks: { title: number; start: number; end: number; grid: string[][] }[] = [];
  for (let rule = 1; rule < lines.length; rule++) {
    const split = splitterFor(lines[rule]);
    if (!split) continue;
    const isMarkdown = lines[rule].includes('|');
    let end = rule + 1;
    while (end < lines.length && (isMarkdown ? lines[end].includes('|') : !isBlank(end))) end++;
    const floor = blocks.at(-1)?.end ?? 0;
    const isStacked = !isMarkdown && rule - 2 >= floor && /^\s+\S/.test(lines[rule - 2]);
    const start = rule - (isStacked ? 2 : 1);
    let title = start;
    while (title > floor && isBlank(title - 1)) title--;
    while (title > floor && !isBlank(title - 1)) title--;
    const grid = [...lines.slice(start, rule), ...lines.slice(rule + 1, end)].map(split);
    blocks.push({ title, start, end, grid });
    rule = end;
  }
  return blocks.flatMap(({ title, start, end, grid }, b) => {
    const [above, below] = [lines.slice(title, start), lines.slice(end, blocks[b + 1]?.title)];
    const heading = below.findIndex((line) => /^#+ /.test(line));
    const context = [...above, ...below.slice(0, heading < 0 ? undefined : heading)];
    return tableFrom(grid, isHeader, {
      line: start + 1,
      context: context.filter((line) => !FACTS.test(line)).join('\n'),
      facts: above.map((line) => FACTS.exec(line)?.[1]).findLast(Boolean) ?? '',
    });
  });
}

/** How to cut a line into cells, if this is a table's rule. */
function splitterFor(rule: string): ((line: string) => string[]) | null {
  if (!/^[\s|:-]+$/.test(rule) || !rule.includes('-')) return null;
  if (rule.includes('|')) {
    return (line) =>
      line
        .trim()
        .replace(/^\||\|$/g, '')
        .split(/(?<!\\)\|/)
        .map((cell) => cell.replace(/`|\*\*(?=\S)|(?<=\S)\*\*/g, ''));
  }
  const starts = [...rule.matchAll(/-+/g)].map(({ index }, column) => (column > 0 ? index : 0));
  if (starts.length < 2) return null;
  return (line) => starts.map((start, column) => line.slice(start, starts[column + 1]));
}
