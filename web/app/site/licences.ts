/** Writes licences.html from the packages that really end up in the site. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { POLICY_TAG } from './policy.js';

/** These come as generated code or in the service worker, so no bundle lists their files. */
const UNLISTED = [
  'vite',
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
];

const read = (folder: string, file: string): string => readFileSync(join(folder, file), 'utf8');

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function folded(summary: string, text: string): string {
  return `<details><summary>${escaped(summary)}</summary><pre>${escaped(text)}</pre></details>`;
}

function packageEntry(folder: string): string {
  const { name, version, license } = JSON.parse(read(folder, 'package.json')) as Record<
    string,
    string
  >;
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  const text = file
    ? read(folder, file)
    : `The package names the ${license} licence, and ships no copy of it.`;
  // Vite goes on to list its own build tools, none of which is in the site.
  const [own = ''] = text.split('# Licenses of bundled dependencies');
  return folded(`${name} ${version} (${license})`, own);
}

/** The GPL asks a host to say where the source of its copy is. */
function sourceLink(): string {
  const address = process.env.TARDY_SOURCE_URL;
  if (!address) return '';
  return `<p><a href="${escaped(new URL(address).href)}">The source of this site</a></p>`;
}

function licencesPage(project: string, folders: string[]): string {
  const entries = [...new Set(folders.map(packageEntry))].sort();
  return read(project, 'web/app/site/licences.html')
    .replace('<!-- policy -->', POLICY_TAG)
    .replace('<!-- source -->', sourceLink)
    .replace('<!-- gpl -->', () =>
      folded('GNU General Public License, version 3', read(project, 'LICENSE')),
    )
    .replace('<!-- packages -->', () => entries.join('\n'));
}

/** Workers are bundled apart, so `collect` goes into their plugins as well. */
export function licences(project: string): { collect(): Plugin; page: Plugin } {
  const folders = new Set(UNLISTED.map((name) => join(project, 'node_modules', name)));
  return {
    collect: () => ({
      name: 'collect-licences',
      renderChunk(_code, chunk) {
        for (const id of chunk.moduleIds) {
          const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replace('\0', ''))?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    page: {
      name: 'licences-page',
      generateBundle() {
        const source = licencesPage(project, [...folders]);
        this.emitFile({ type: 'asset', fileName: 'licences.html', source });
      },
    },
  };
}
