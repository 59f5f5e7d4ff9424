import fc from 'fast-check';
import { decodeLink, encodeLink, generateInstance, isLink, linkWarning } from 'tardy-lab';
import { expect, it } from 'vitest';
import { anyInstance, expectFailure, linkWithPayload, sample, SEED } from '../files/support.js';

const SAMPLES = JSON.parse(sample('links-v1.json'));
const [{ link: LINK, state: STATE }] = SAMPLES;

it.each(SAMPLES)('opens the version 1 sample %#', async ({ link, state }) => {
  expect(await decodeLink(link)).toEqual(state);
});

it('gives back any state', () => {
  const anyState = fc.record(
    {
      instance: anyInstance,
      algorithm: fc.string(),
      step: fc.maxSafeNat(),
      view: fc.string(),
      state: fc.record({ a: fc.array(fc.nat()), b: fc.string({ unit: 'binary' }) }),
      selfTest: fc.boolean(),
      embed: fc.boolean(),
    },
    { requiredKeys: ['instance'] },
  );
  return fc.assert(
    fc.asyncProperty(anyState, async (state) => {
      const link = await encodeLink(state);
      expect(link).toMatch(/^#v1\.[\w-]+$/);
      expect(await decodeLink(link)).toEqual(state);
    }),
    { seed: SEED, numRuns: 200 },
  );
});

it.each([
  `https://example.org/course/?week=2${LINK}`,
  LINK.slice(1),
  `<https://example.org/${LINK}>.`,
  `https://example.org/%23${LINK.slice(1)}`,
  ` ${LINK.slice(0, 30)}\r\n${LINK.slice(30)}\n`,
])('opens a link as mail delivers it %#', async (text) =>
  expect(await decodeLink(text)).toEqual(STATE),
);

it('says that a link is cut, wherever it is cut', async () => {
  for (let length = 3; length < LINK.length; length++) {
    await expectFailure(decodeLink(LINK.slice(0, length)), /cut short/);
  }
});

it('never opens a changed link as another state', () =>
  fc.assert(
    fc.asyncProperty(
      fc.nat(LINK.length - 1),
      fc.nat(2),
      fc.stringMatching(/^[\w%.-]{0,2}$/),
      async (at, removed, added) => {
        const outcome = await decodeLink(
          LINK.slice(0, at) + added + LINK.slice(at + removed),
        ).catch((error) => error);
        if (outcome instanceof Error)
          expect(outcome).toMatchObject({ name: 'TardyError', code: 'invalid-input' });
        else expect(outcome).toEqual(STATE);
      },
    ),
    { seed: SEED, numRuns: 1500 },
  ));

it.each([
  [LINK.replace('v1', 'v2'), /version 2.*newer/],
  ['https://example.org/#about', /not a Tardy Lab link/],
  [`${LINK}AAAA`, /damaged/],
  [linkWithPayload('null'), /damaged/],
  [linkWithPayload('{"p":[1,2],"d":[3]}'), /damaged/],
  [linkWithPayload('{"p":[-1],"d":[3]}'), /Job 1.*negative/],
  [linkWithPayload('{"s":1.5}'), /step/],
])('refuses a link that is not sound %#', (link, message) =>
  expectFailure(decodeLink(link), message),
);

it('makes no link that would not open', async () => {
  await expectFailure(encodeLink({ instance: { jobs: [{ p: 1 }] } }), /due date/);
  await expectFailure(encodeLink({ ...STATE, step: -1 }), /step/);
});

it('holds 200 jobs without a warning, and warns from 2,000 characters', async () => {
  expect(
    linkWarning(await encodeLink({ instance: generateInstance({ family: 'uniform', jobs: 200 }) })),
  ).toBeNull();
  expect(linkWarning('x'.repeat(2000))).toMatch(/2,000/);
});

it('tells links from files and tables', () => {
  expect([LINK, `http://localhost/${LINK}`, '#v9.x'].map(isLink)).toEqual([true, true, true]);
  expect(['jobs.csv', 'plan#v1.csv', '# p,d', 'v1.csv'].some(isLink)).toBe(false);
});
