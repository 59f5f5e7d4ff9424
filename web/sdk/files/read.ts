/** The one reader behind the file picker, drag and drop, paste and the command line. */
import { TardyError } from '../model/error.js';
import type { FileInput, FilePreview, Question, ReadOptions, ReadResult } from './types.js';

/** Throws `invalid-input` where the file leaves a question open, and says how to answer it. */
export async function readInstance(input: FileInput, options?: ReadOptions): Promise<ReadResult> {
  const { instance, warnings, questions, error } = await previewFile(input, options);
  if (instance) return { instance, warnings };
  // An error that follows an open question may only come from the likeliest answer being wrong.
  const message = questions.length > 0 ? questions.map(withWayOut).join('\n') : error;
  throw new TardyError('invalid-input', message ?? 'The file holds no instance.');
}

/** How the file reads with these options. It throws only `too-large`, for a file past a limit. */
export async function previewFile(input: FileInput, options?: ReadOptions): Promise<FilePreview> {
  // The parsers are no part of the page's first load.
  const { interpret } = await import('./interpret.js');
  return interpret(input, options ?? {});
}

function withWayOut({ option, text, choices, value }: Question): string {
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (option === 'columns') {
    return (
      `${text} Name each column with ${flag}, for example ${flag} ${value}. ` +
      'The names are name, p, d, w, r and count, and _ skips a column.'
    );
  }
  if (choices.length === 0) return `${text} Give it with ${flag}, for example ${flag} ${value}.`;
  const answers = choices.slice(0, 12).map((choice) => `${choice.value} (${choice.label})`);
  return `${text} Choose with ${flag}: ${answers.join(' or ')}.`;
}
