import { PALETTE } from '../../render/drawing/style.js';

const { black, blue, red, gold, grey } = PALETTE;

export const PAGE_STYLE = `
body { margin: 0 auto; max-width: 70rem; padding: 1.5rem 1rem 4rem; color: #${black}; background: #fff;
  font: 16px/1.5 Charter, Cambria, 'DejaVu Serif', serif; }
h1 { margin-bottom: 0.3rem; }
h2 { margin-top: 3rem; border-bottom: 1px solid #ccc; }
p { max-width: 48rem; }
a { color: #${blue}; }
nav { display: flex; flex-wrap: wrap; gap: 0.2rem 1rem; }
.table { margin: 1.5rem 0; overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.88rem; font-variant-numeric: tabular-nums; }
caption, summary { padding-bottom: 0.4rem; text-align: left; font-weight: 600; }
summary { margin-top: 0.8rem; cursor: pointer; }
details caption { display: none; }
details .table { margin-top: 0; }
th, td { padding: 0.1rem 0.55rem; white-space: nowrap; }
th { border-block: 1px solid #${black}; }
tbody tr:nth-child(even) { background: #f4f4f4; }
tbody { border-bottom: 1px solid #${black}; }
sub { line-height: 0; }
.left { text-align: left; }
.right { text-align: right; }
.note, figcaption { margin: 0.3rem 0; color: #444; font-size: 0.85rem; }
figure { margin: 2rem 0; }
svg { max-width: 100%; height: auto; }
figure > svg { zoom: 1.3; }
.search { display: flex; flex-wrap: wrap; gap: 0 2rem; margin-top: 2rem; border-top: 1px solid #e4e4e4; }
.search > .table { flex: 1 1 26rem; }
.player { flex: 0 1 27rem; min-width: 0; margin-top: 1rem; }
.player svg { width: 100%; cursor: pointer; }
.player.active svg > :not(g, rect, text) { opacity: 0.3; }
.controls { display: flex; gap: 0.5rem; align-items: center; font-size: 0.88rem; white-space: nowrap; }
.controls input { flex: 1; width: 3rem; min-width: 0; }
.controls .play { width: 3.6rem; }
output { display: block; min-height: 3em; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
.trail { fill: none; stroke-linecap: round; }
.trail.queen { stroke: #${blue}; stroke-width: 2; }
.trail.servant { stroke: #${red}; stroke-width: 1.3; }
.agent circle { stroke: #fff; stroke-width: 0.7; }
.agent.queen circle { fill: #${blue}; }
.agent.servant circle { fill: #${red}; }
.agent text { fill: #fff; font: 700 7px sans-serif; text-anchor: middle; }
.searched { fill: #${grey}; }
.exit { fill: none; stroke: #${black}; stroke-dasharray: 2 1.5; }
.exit.found { fill: #${gold}; stroke-dasharray: none; }
@media print { .controls, output, nav { display: none; } .search, figure { break-inside: avoid; } }
`;
