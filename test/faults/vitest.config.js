import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/faults/*.check.ts'], testTimeout: 600_000 },
});
