import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A tag, since static hosts set no headers. */
export const POLICY_TAG = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;

/** For builds only: hot reload needs inline scripts. */
export const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) => html.replace('<title>', `${POLICY_TAG}\n    <title>`),
};
