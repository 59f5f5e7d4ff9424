import { create } from 'zustand';
import type { Tone } from '../ui/Notice.js';

export interface Message {
  tone: Tone;
  text: string;
  action?: { label: string; run(): void };
}

/** `input` is about the last file, link or edit, and goes once other work is opened. */
export type Topic = 'input' | 'output' | 'storage' | 'update';

/** One message a topic, so that they never pile up. */
export const useNotices = create<Partial<Record<Topic, Message>>>(() => ({}));

export function notify(topic: Topic, message: Message): void {
  useNotices.setState({ [topic]: message });
}

export function dismiss(topic: Topic): void {
  useNotices.setState({ [topic]: undefined });
}
