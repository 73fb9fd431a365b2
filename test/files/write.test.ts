import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkWritable, writeWhole } from '../../src/files/write.js';

const folder = fs.mkdtempSync(join(tmpdir(), 'polyevac-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test('a write swaps in a whole new file, through a link, and leaves nothing else', async () => {
  const inner = fs.mkdtempSync(join(folder, 'write'));
  const [file, link, old] = ['file', 'link', 'old'].map((name) => join(inner, name));
  fs.writeFileSync(file, 'old');
  fs.symlinkSync(file, link);
  fs.linkSync(file, old);
  await writeWhole(link, new Uint8Array([110, 101, 119]));
  expect([file, old].map((path) => fs.readFileSync(path, 'utf8'))).toEqual(['new', 'old']);
  expect(fs.readdirSync(inner).sort()).toEqual(['file', 'link', 'old']);
});

test('a path that cannot be written is refused beforehand', async () => {
  const lost = join(folder, 'absent', 'file');
  expect(() => checkWritable('--out', lost)).toThrow(/^--out is .*there is no folder .*absent$/);
  expect(() => checkWritable('--out', folder)).toThrow('not a folder');
  await expect(writeWhole(lost, '')).rejects.toThrow(/cannot write .*file: no such file/);
});
