import { defineConfig } from 'vitest/config';
import { kernelPluginForVite } from './scripts/overload-operators.ts';

export default defineConfig({
  plugins: [kernelPluginForVite()],
  test: { include: ['test/unit/**/*.test.ts', 'test/examples/**/*.test.ts'], testTimeout: 120_000 },
});
