import { escapeHtml } from '../../render/escape.js';
import { figureSvg } from '../../render/figure.js';
import { cellHtml, renderTable, type Table } from '../../render/table.js';
import { INTRODUCTION, TITLE } from './contents.js';
import type { Block, Section } from './outline.js';
import { PAGE_STYLE } from './page-style.js';
import { playerScript } from './player-script.js';
import { playerHtml } from './player.js';

const HOW_TO_PLAY =
  'Pick the exit from the list or click on it. Then press Play, or drag the slider.';

function tableHtml(table: Table): string {
  return `<div class="table">\n${renderTable(table, 'html')}</div>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return `<p>${cellHtml(block.text)}</p>`;
    case 'table': {
      if (!block.folded) return tableHtml(block.table);
      const summary = `<summary>${cellHtml(block.table.title ?? block.name)}</summary>`;
      return `<details>${summary}${tableHtml(block.table)}</details>`;
    }
    case 'plot':
      return `<figure>${figureSvg({ chart: block.chart })}<figcaption>${cellHtml(block.caption)}</figcaption></figure>`;
    case 'search': {
      const player = playerHtml(figureSvg({ scene: block.scene }), block.playback);
      return `<div class="search" id="${block.name}">\n${player}\n${tableHtml(block.table)}</div>`;
    }
  }
}

function links(targets: readonly (readonly [id: string, text: string])[]): string {
  const anchors = targets.map(([id, text]) => `<a href="#${id}">${escapeHtml(text)}</a>`);
  return `<nav>${anchors.join('')}</nav>`;
}

function sectionHtml({ id, title, blocks }: Section): string {
  const searches = blocks.filter((block) => block.kind === 'search');
  const index = links(searches.map(({ name, shortTitle }) => [name, shortTitle]));
  return [
    `<section id="${id}">`,
    `<h2>${escapeHtml(title)}</h2>`,
    ...(searches.length > 0 ? [`<p>${HOW_TO_PLAY}</p>`, index] : []),
    ...blocks.map(blockHtml),
    '</section>',
  ].join('\n');
}

/** One file that needs no other, and no network. */
export function reportPage(sections: readonly Section[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${TITLE}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<h1>${TITLE}</h1>
<p>${escapeHtml(INTRODUCTION)}</p>
${links(sections.map(({ id, title }) => [id, title]))}
${sections.map(sectionHtml).join('\n')}
<script>
${playerScript()}
</script>
</body>
</html>
`;
}
