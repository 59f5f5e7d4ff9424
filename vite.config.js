import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { licences } from './web/app/site/licences.js';
import { contentSecurityPolicy } from './web/app/site/policy.js';

const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

const { collect, page } = licences(fromRoot('.'));

const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,wasm,svg,woff2}'],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
    inlineWorkboxRuntime: true,
    // The first visit works offline at once. Later releases wait: see web/app/page/offline.ts.
    clientsClaim: true,
  },
});

// The SDK has one entry point. Without this, each part that imports it would load all of it.
const treeshake = { moduleSideEffects: (id) => !id.includes('/web/sdk/') };

export default defineConfig({
  root: fromRoot('web/app'),
  base: './',
  cacheDir: fromRoot('build/vite'),
  plugins: [react(), contentSecurityPolicy, collect(), page, offline],
  resolve: { alias: { 'tardy-lab': fromRoot('web/sdk/index.ts') } },
  worker: { format: 'es', plugins: () => [collect()], rolldownOptions: { treeshake } },
  build: {
    outDir: fromRoot('dist/site'),
    emptyOutDir: true,
    // The policy forbids data: addresses.
    assetsInlineLimit: 0,
    rolldownOptions: { treeshake },
  },
});
