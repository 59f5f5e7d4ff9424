/** Drives the main view as a user would, by role and name. */
import { readFile } from 'node:fs/promises';
import { encodeLink } from 'tardy-lab';
import { expect } from 'vitest';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const answerOf = (page) => page.getByRole('region', { name: 'Answer' });
export const objectiveOn = (page) => expect.poll(() => page.getByTestId('objective').textContent());
export const alertOn = (page) => expect.poll(() => page.getByRole('alert').first().textContent());

export async function openInstance(site, instance, { algorithm, ...options } = {}) {
  return site.open(await encodeLink({ instance, algorithm }), options);
}

export function openFile(page, name, text) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
  return page.getByLabel('Open file').setInputFiles(file);
}

/** Pastes through the real clipboard, wherever the focus is. */
export async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

/** Fills in the generator's dialog. `settings` are by label. */
export async function generate(page, family, settings) {
  await button(page, 'New').click();
  await button(page, 'Random jobs…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Family').selectOption(family);
  for (const [label, value] of Object.entries(settings)) {
    await field(dialog, label).fill(String(value));
  }
  await button(dialog, 'Generate').click();
}

/** The bytes of the file that this button saves. */
export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await file.path());
}

export async function sharedLink(page) {
  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** Opens the page's share link in a fresh browser profile. */
export async function reopenShared(site, page) {
  return site.open(await sharedLink(page));
}
