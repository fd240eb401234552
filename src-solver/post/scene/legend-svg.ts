import { COLOUR_MAPS, ticksOf, type ColourScale } from './colour-scale.ts';

/** The room that a legend takes at the right of a picture [pixels]. */
export const LEGEND_WIDTH = 124;

const STOPS = 16;

export const escapeXml = (text: string): string =>
  text.replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

/** Colours from the bottom of a scale to its top. */
export const legendStops = ({ map }: ColourScale): string[] =>
  Array.from({ length: STOPS + 1 }, (_, stop) => COLOUR_MAPS[map].at(stop / STOPS));

/** SVG elements for a legend at the right of a picture of this size. */
export function legendSvg(scale: ColourScale, width: number, height: number, ink: string): string {
  const length = Math.min(260, height - 84);
  const [left, top] = [width - LEGEND_WIDTH + 22, (height - length) / 2 + 16];
  // Pictures that share a page must not share an id unless they share the colours.
  const id = `colours-${scale.map}`;
  const stops = legendStops(scale).map((colour, stop) => `<stop offset="${stop / STOPS}" stop-color="${colour}"/>`);
  const ticks = ticksOf(scale).map(({ share, label }) => {
    const y = (top + (1 - share) * length).toFixed(1);
    return `<path d="M${left + 14} ${y}h4" stroke="${ink}"/><text x="${left + 22}" y="${y}" dy="4">${label}</text>`;
  });
  const isLong = scale.title.length > 15;
  const [x, anchor] = isLong ? [width - 8, 'end'] : [left, 'start'];
  return (
    `<linearGradient id="${id}" x1="0" y1="1" x2="0" y2="0">${stops.join('')}</linearGradient>` +
    `<g font-family="Inter, system-ui, sans-serif" font-size="12" fill="${ink}">` +
    `<text x="${x}" y="${top - (scale.unit ? 30 : 16)}" text-anchor="${anchor}" font-weight="600">${escapeXml(scale.title)}</text>` +
    `<text x="${left}" y="${top - 15}" opacity="0.75">${escapeXml(scale.unit ?? '')}</text>` +
    `<rect x="${left}" y="${top}" width="14" height="${length}" rx="2" fill="url(#${id})"/>${ticks.join('')}</g>`
  );
}
