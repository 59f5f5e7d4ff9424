import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A tag, since static hosts set no headers. Hot reload needs inline scripts, so builds only. */
const contentSecurityPolicy = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`,
    ),
};

export default defineConfig({
  root: fromRoot('web/app'),
  base: './',
  cacheDir: fromRoot('build/vite'),
  plugins: [react(), contentSecurityPolicy],
  resolve: { alias: { 'tardy-lab': fromRoot('web/sdk/index.ts') } },
  worker: { format: 'es' },
  build: {
    outDir: fromRoot('dist/site'),
    emptyOutDir: true,
    // The policy forbids data: addresses.
    assetsInlineLimit: 0,
  },
});
