import { describeField } from '../../post/fields/catalogue.ts';
import { Flow } from '../../post/fields/flow.ts';
import { pictureSvg } from '../../post/picture/picture.ts';
import { overviewOf } from '../../post/scene/overview.ts';
import type { View } from '../../post/scene/view.ts';
import type { Results } from '../../project/node/results.ts';
import { InputError } from '../../support/errors.ts';
import { markup, type Markup } from '../../support/markup.ts';

export interface Picture {
  readonly caption: string;
  readonly image: Markup;
}

/** The view saved in the workbench, if there is one, and the fields that say most about the flow. */
export function picturesOf(results: Results, saved?: View): Picture[] {
  const draw = (caption: string, options: { field?: string; view?: View }): Picture[] => {
    try {
      const svg = pictureSvg(results, { ...options, ink: '#39424e' });
      return [{ caption, image: markup`<img alt="${caption}" src="data:image/svg+xml,${encodeURIComponent(svg)}">` }];
    } catch (error) {
      // A saved view may name a field that this run lacks.
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const { mainField } = overviewOf(new Flow(results, results.solution));
  const fields = [mainField, ['velocity', 'mach'].includes(mainField) ? 'pressure' : 'velocity'];
  return [
    ...(saved ? draw('The view saved with the project', { view: saved }) : []),
    ...fields.flatMap((field) => draw(describeField(field).label, { field })),
  ];
}
