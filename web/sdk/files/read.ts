import { TardyError } from '../model/error.js';
import type { FileInput, FilePreview, ReadOptions, ReadResult } from './types.js';

export async function readInstance(input: FileInput, options?: ReadOptions): Promise<ReadResult> {
  throw new TardyError('internal', `No reader yet: ${typeof input}, ${options?.name}`);
}

export async function previewFile(input: FileInput, options?: ReadOptions): Promise<FilePreview> {
  throw new TardyError('internal', `No reader yet: ${typeof input}, ${options?.name}`);
}
