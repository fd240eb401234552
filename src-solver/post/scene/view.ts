/** What the user has chosen to see of a run. It is saved with the project as `view.json`. */
import * as z from 'zod';
import { AXES } from '../fields/catalogue.ts';
import { COLOUR_MAPS, type ColourMap } from './colour-scale.ts';

export const vector = z.tuple([z.number(), z.number(), z.number()]).readonly();
const line = z.tuple([vector, vector]);

/** A field's name, or a formula of fields. */
const field = z.string().max(4000);
const count = z.number().int().min(1).max(200);
const plane = z.object({ normal: vector, point: vector });

/** Iso-lines and vectors lie on the slices that are shown or, if there are none, on the surfaces. */
export const geometrySchema = z.discriminatedUnion('kind', [
  /** The whole of a 2-D mesh, or boundaries of a 3-D one: all of them unless they are named. */
  z.object({ kind: z.literal('surface'), boundaries: z.array(z.string()).optional() }),
  z.object({ kind: z.literal('outline') }),
  z.object({ kind: z.literal('slice'), plane }),
  z.object({ kind: z.literal('iso-surface'), field, level: z.number() }),
  /** Of the colouring field unless they have their own; at one `level`, or at `count` of them evenly spread. */
  z.object({ kind: z.literal('iso-lines'), field: field.optional(), level: z.number().optional(), count }),
  z.object({ kind: z.literal('vectors'), vector: z.string(), count, size: z.number().positive() }),
  /** Spread over the subject, or seeded along `line`. */
  z.object({ kind: z.literal('streamlines'), vector: z.string(), count, line: line.optional() }),
]);

const item = z.object({
  geometry: geometrySchema,
  visible: z.boolean().default(true),
  coloured: z.boolean().default(true),
  meshLines: z.boolean().default(false),
  opacity: z.number().min(0).max(1).default(1),
});

export const ABSCISSAE = ['distance', ...AXES] as const;

export const curveSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('line'), field, line }),
  z.object({ kind: z.literal('wall'), field, boundaries: z.array(z.string()), plane }),
  z.object({ kind: z.literal('history'), output: z.string() }),
  z.object({ kind: z.literal('spectrum'), output: z.string(), from: z.number().optional() }),
]);

/** The table is kept in the view, so that the project still shows it after being moved. */
const reference = z.object({
  name: z.string(),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.union([z.number(), z.string()]))),
  x: z.number().int(),
  y: z.number().int(),
  /** What the two columns are multiplied by, to bring them to SI units. */
  factors: z.tuple([z.number(), z.number()]).default([1, 1]),
  /** For each column, the value that a row must have in it, or null for any. */
  only: z.array(z.union([z.number(), z.string(), z.null()])).default([]),
});

const plot = z.object({
  curve: curveSchema,
  against: z.enum(ABSCISSAE).default('distance'),
  /** Puts the field along the horizontal axis, as for a velocity profile. */
  swapped: z.boolean().default(false),
  logX: z.boolean().default(false),
  logY: z.boolean().default(false),
  references: z.array(reference).default([]),
});

/** What every shape of a view depends on. */
export const settingSchema = z.object({
  field,
  /** For display; left out, SI. */
  unit: z.string().optional(),
  /** The boundaries to mirror across. */
  mirrors: z.array(z.string()).max(4).default([]),
  /** Degrees about the axis of an axisymmetric case. */
  revolve: z.number().min(0).max(360).default(0),
});

export const extractionSchema = settingSchema.extend({
  geometry: geometrySchema,
  /** The surfaces on which iso-lines and vectors lie. */
  carriers: z.array(geometrySchema).optional(),
  /** Where vectors and streamlines are spread; left out, over the subject. */
  window: z.object({ min: vector, max: vector }).optional(),
});

export const viewSchema = settingSchema.extend({
  format: z.literal(1),
  /** Of the mesh for which the items were chosen. */
  dimension: z.literal([2, 3]),
  colourMap: z.enum(Object.keys(COLOUR_MAPS) as ColourMap[]).default('viridis'),
  log: z.boolean().default(false),
  /** Left out, they follow what is shown. */
  min: z.number().optional(),
  max: z.number().optional(),
  items: z.array(item),
  plots: z.array(plot).default([]),
  camera: z.object({ centre: vector, right: vector, up: vector, height: z.number().positive() }).optional(),
  /** The run shown beside the selected one. */
  compare: z.string().optional(),
});

export type View = z.output<typeof viewSchema>;
export type Setting = z.output<typeof settingSchema>;
export type Extraction = z.output<typeof extractionSchema>;
export type Item = z.output<typeof item>;
export type ItemGeometry = Item['geometry'];
export type PlotView = z.output<typeof plot>;
export type CurveSpec = PlotView['curve'];
export type Reference = z.output<typeof reference>;
