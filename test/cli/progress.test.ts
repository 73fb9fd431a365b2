import { Writable } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { ProgressDisplay } from '../../src/cli/progress.js';

afterEach(() => vi.unstubAllEnvs());

function displayOn(isTTY) {
  const screen = { text: '', now: 0 };
  const write = (chunk, _, done) => {
    screen.text += chunk;
    done();
  };
  const stream = Object.assign(new Writable({ write }), { isTTY, columns: 80 });
  const display = new ProgressDisplay(stream, () => screen.now);
  const show = (now, fraction, notice) => {
    screen.now = now;
    display.show({ task: 'Searching', fraction, notice });
  };
  return { screen, display, show };
}

test('a log gets a few plain lines from an hour of reports', () => {
  const { screen, show } = displayOn(false);
  for (let second = 0; second < 3600; second++) show(second, second / 3600);
  const lines = screen.text.trimEnd().split('\n');
  expect(lines.length).toBeGreaterThan(10);
  expect(lines.length).toBeLessThan(25);
  expect(lines[0]).toBe('[2 s] Searching: 0%');
  expect(lines[8]).toMatch(/Searching: \d+%, about \d+ min left/);
});

test('the time left of a resumed search comes from its pace since then', () => {
  const { screen, show } = displayOn(false);
  show(0, 0.5);
  show(10, 0.6);
  expect(screen.text).toBe('[10 s] Searching: 60%, about 40 s left\n');
});

test('next to no progress gives no forecast', () => {
  const { screen, show } = displayOn(false);
  show(0, 0);
  show(100, 1e-9);
  expect(screen.text).toBe('[2 min] Searching: 0%\n');
});

test('a search that has stalled gives no forecast', () => {
  const { screen, show } = displayOn(false);
  show(0, 0);
  show(1, 0.72);
  show(60, 0.725);
  expect(screen.text).toBe('[60 s] Searching: 72%\n');
});

test('a notice is shown at once, and once', () => {
  const { screen, show } = displayOn(false);
  show(0, 0, 'No worker yet.');
  show(0.1, 0, 'No worker yet.');
  expect(screen.text).toBe('No worker yet.\n');
});

test('a terminal gets a bar, but not from a short run', () => {
  vi.stubEnv('TERM', 'xterm');
  const { screen, display, show } = displayOn(true);
  show(0, 0);
  expect(screen.text).toBe('');
  show(5, 0.5);
  display.clear();
  expect(screen.text).toMatch(/█{12}░{12} Searching: 50%, about 5 s left/);
  expect(screen.text).not.toContain('\n');
});
