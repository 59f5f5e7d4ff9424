import type { ColumnRole } from 'tardy-lab';
import { FIELD_LABELS } from '../ui/labels.js';

export const ROLE_LABELS: Record<ColumnRole, string> = { ...FIELD_LABELS, _: 'Skip' };
