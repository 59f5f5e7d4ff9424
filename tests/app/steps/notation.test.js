import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Notation, NotationFor } from '../../../web/app/steps/Notation.js';

function markup(name, text) {
  const instance = { jobs: [{ name, p: 1, d: 1 }] };
  const notation = createElement(Notation, { text });
  return renderToStaticMarkup(createElement(NotationFor, { instance }, notation));
}

test('a variable gets subscripts, and keeps its text', () => {
  const html = markup('a_b', 'x_1_17 counts a_b.');
  expect(html.match(/<sub>/g)).toHaveLength(1);
  expect(html.replace(/<.*?>/g, '')).toBe('x_1_17 counts a_b.');
});

test('a job that is named like a variable stays as typed', () => {
  expect(markup('Order_7', 'Order_7 is early.')).toBe('Order_7 is early.');
});
