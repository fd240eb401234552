import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide';

export const TONES = {
  info: { icon: Info, colour: 'var(--accent)' },
  success: { icon: CircleCheck, colour: 'var(--success)' },
  warning: { icon: TriangleAlert, colour: 'var(--warning)' },
  error: { icon: CircleX, colour: 'var(--error)' },
};

export type Tone = keyof typeof TONES;
