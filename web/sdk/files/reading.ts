import { TardyError } from '../model/error.js';
import type { FilePreview, Question, ReadOptions } from './types.js';

export function refuse(message: string): never {
  throw new TardyError('invalid-input', message);
}

/** A user's text, short enough for a message and without control characters. */
export function quote(value: unknown): string {
  const text = String(value);
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The first few items, and how many more there are. */
export function listed(items: readonly string[], shown = 6): string {
  const more = items.length > shown ? ` and ${items.length - shown} more` : '';
  return items.slice(0, shown).join(', ') + more;
}

export function choicesOf(labels: Record<string, string>): Question['choices'] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** One attempt to read a file: the options it was given, and the preview that it fills in. */
export class Reading {
  readonly preview: FilePreview = {
    format: 'table',
    sheets: [],
    index: 1,
    columns: [],
    rows: [],
    rowCount: 0,
    questions: [],
    settings: [],
    instance: null,
    warnings: [],
    error: null,
  };

  constructor(readonly options: ReadOptions) {}

  warn(message: string): void {
    this.preview.warnings.push(message);
  }

  /** The option as text, unless it was left out or empty. */
  given(option: Question['option']): string | undefined {
    return String(this.options[option] ?? '').trim() || undefined;
  }

  /** Leaves the question open unless an option answers it. Reading goes on, to find the others. */
  ask(question: Question): string {
    if (this.given(question.option) !== undefined) return this.settle(question);
    this.preview.questions.push(question);
    return question.value;
  }

  /** Takes `question.value` unless an option says otherwise. */
  settle(question: Question): string {
    const value = this.given(question.option) ?? question.value;
    const allowed = question.choices.map((choice) => choice.value);
    if (allowed.length > 0 && !allowed.includes(value)) {
      this.preview.settings.push(question);
      refuse(`${question.label}: ${quote(value)} does not fit. Use ${listed(allowed.map(quote))}.`);
    }
    this.preview.settings.push({ ...question, value });
    return value;
  }

  /** Picks one of a file's sheets or instances, and returns its position from 0. */
  choosePart(names: string[], noun: string, likeliest = 0, doubt?: string): number {
    const given = this.given('index');
    let position = likeliest;
    if (given !== undefined) {
      const isPosition = /^\d+$/.test(given) && Number(given) <= names.length;
      position = isPosition ? Number(given) - 1 : names.indexOf(given);
    }
    if (names.length > 1) this.preview.sheets = names;
    if (position < 0) {
      const named = noun === 'sheet' ? ` (${listed(names.map(quote))})` : '';
      refuse(
        `There is no ${noun} ${quote(given)}. The index runs from 1 to ${names.length}${named}.`,
      );
    }
    this.preview.index = position + 1;
    if (names.length === 1) return position;

    const text = `The file has ${names.length} ${noun}s.`;
    const question: Question = {
      option: 'index',
      label: noun === 'sheet' ? 'Sheet' : 'Instance',
      text: doubt ?? text,
      choices: names.map((label, at) => ({ value: String(at + 1), label })),
      value: String(position + 1),
    };
    const isOpen = doubt !== undefined && given === undefined;
    this.preview[isOpen ? 'questions' : 'settings'].push(question);
    if (!isOpen && given === undefined) {
      this.warn(`${text} This is ${quote(names[position])}; the index picks another.`);
    }
    return position;
  }
}
