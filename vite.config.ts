import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { kernelPluginForVite } from './scripts/overload-operators.ts';

/** Builds the window. */
export default defineConfig({
  root: fileURLToPath(new URL('src-renderer', import.meta.url)),
  base: './',
  logLevel: 'warn',
  plugins: [kernelPluginForVite(), svelte({ configFile: false })],
  worker: { format: 'es', plugins: () => [kernelPluginForVite()] },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2023',
    // The content security policy admits no font from a data address.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
    // vtk.js is one large chunk, loaded with the first view.
    chunkSizeWarningLimit: 2000,
  },
});
