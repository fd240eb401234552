import { aerofoil, nozzle } from './contours.ts';
import { box, channel, step } from './ducts.ts';
import { annulus, cylinder } from './rings.ts';
import type { Template } from './template.ts';

export type { Template };

export const TEMPLATES: readonly Template[] = [box, channel, step, annulus, nozzle, aerofoil, cylinder];
