import { narration, outcome, pathsToExit, walked, type Exit, type Playback } from './playback.js';

// As in playback.ts, the source of these functions is what the page runs.

interface Player {
  readonly root: HTMLElement;
  readonly playback: Playback;
  readonly layer: Element;
  readonly choice: HTMLSelectElement;
  readonly button: HTMLButtonElement;
  readonly slider: HTMLInputElement;
  readonly status: HTMLOutputElement;
  /** The pending animation frame, or 0 while paused. */
  frame: number;
}

function chosenExit({ playback, choice }: Player): Exit {
  return playback.exits[choice.selectedIndex];
}

/** Draws the moment that the slider points to. The slider runs from 0 to 1000. */
function show(player: Player): void {
  const { playback, slider } = player;
  const { radius } = playback;
  const exit = chosenExit(player);
  const time = (slider.valueAsNumber / 1000) * outcome(playback, exit).end;
  const searched = playback.exits
    .filter((other) => other !== exit && other.time <= Math.min(time, exit.time))
    .map(
      ({ at }) =>
        `<circle class="searched" cx="${at[0] * radius}" cy="${-at[1] * radius}" r="2.4"/>`,
    );
  const trails: string[] = [];
  const tokens: string[] = [];
  pathsToExit(playback, exit).forEach((path, agent) => {
    const points = walked(path, time).map(([x, y]) => `${x * radius},${-y * radius}`);
    const [kind, name] = agent === 0 ? ['queen', 'Q'] : ['servant', agent];
    trails.push(`<polyline class="trail ${kind}" points="${points.join(' ')}"/>`);
    tokens.unshift(
      `<g class="agent ${kind}" transform="translate(${points.at(-1)})">` +
        `<circle r="5.5"/><text y="2.4">${name}</text></g>`,
    );
  });
  const ring =
    `<circle class="exit${time >= exit.time ? ' found' : ''}" ` +
    `cx="${exit.at[0] * radius}" cy="${-exit.at[1] * radius}" r="8"/>`;
  player.layer.innerHTML = [ring, ...trails, ...searched, ...tokens].join('');
  player.status.value = narration(playback, exit, time);
  slider.setAttribute('aria-valuetext', player.status.value);
  player.root.classList.add('active');
}

function pause(player: Player): void {
  cancelAnimationFrame(player.frame);
  player.frame = 0;
  player.button.textContent = 'Play';
}

/** Agents cover a radius in 1.5 seconds. */
function advance(player: Player, from: number, began: number): void {
  player.frame = requestAnimationFrame(() => {
    const { end } = outcome(player.playback, chosenExit(player));
    const seconds = (1.5 * end) / (player.playback.unit ?? 1);
    const position = end > 0 ? from + (performance.now() - began) / seconds : 1000;
    player.slider.valueAsNumber = Math.min(1000, position);
    show(player);
    if (position < 1000) advance(player, from, began);
    else pause(player);
  });
}

function play(player: Player): void {
  player.button.textContent = 'Pause';
  advance(player, player.slider.valueAsNumber % 1000, performance.now());
}

function rewind(player: Player): void {
  pause(player);
  player.slider.valueAsNumber = 0;
  show(player);
}

function pickExitAt(player: Player, svg: SVGSVGElement, click: MouseEvent): void {
  const { radius, exits } = player.playback;
  const inverse = svg.getScreenCTM()!.inverse();
  const { x, y } = new DOMPoint(click.clientX, click.clientY).matrixTransform(inverse);
  const distances = exits.map(({ at }) => Math.hypot(at[0] - x / radius, at[1] + y / radius));
  const least = Math.min(...distances);
  if (least > 0.25) return;
  player.choice.selectedIndex = distances.indexOf(least);
  rewind(player);
}

function attach(root: HTMLElement): void {
  const svg = root.querySelector('svg')!;
  const player: Player = {
    root,
    playback: JSON.parse(root.dataset.playback!),
    layer: svg.appendChild(document.createElementNS(svg.namespaceURI, 'g')),
    choice: root.querySelector('select')!,
    button: root.querySelector('button.play')!,
    slider: root.querySelector('input')!,
    status: root.querySelector('output')!,
    frame: 0,
  };
  svg.addEventListener('click', (click) => pickExitAt(player, svg, click));
  player.choice.addEventListener('change', () => rewind(player));
  player.button.addEventListener('click', () => (player.frame ? pause(player) : play(player)));
  player.slider.addEventListener('input', () => {
    pause(player);
    show(player);
  });
  root.querySelector('button.reset')!.addEventListener('click', () => {
    rewind(player);
    player.layer.innerHTML = player.status.value = '';
    root.classList.remove('active');
  });
}

export function playerScript(): string {
  const pure = [walked, pathsToExit, outcome, narration];
  const browser = [chosenExit, show, pause, advance, play, rewind, pickExitAt, attach];
  return [...pure, ...browser, "document.querySelectorAll('.player').forEach(attach);"].join('\n');
}
