import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  COUNTEREXAMPLES,
  FORBIDDEN_EXAMPLE,
} from '../../../web/app/views/gallery/counterexamples.js';

test('the gallery holds every instance of corrections.jsonl', () => {
  const text = readFileSync(new URL('../../cases/corrections.jsonl', import.meta.url), 'utf8');
  const listed = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).instance);
  const shown = [...COUNTEREXAMPLES.map(({ instance }) => instance), FORBIDDEN_EXAMPLE];
  expect(shown.map((instance) => ({ version: 1, ...instance }))).toEqual(listed);
});
