/** A run as one HTML page that needs no other file and runs no script. */
import { describeCase } from '../../case/describe.ts';
import { figureRows, qualityRows } from '../../case/figure-rows.ts';
import { measureQuality } from '../../mesh/quality.ts';
import type { Results } from '../../project/node/results.ts';
import { describeOutcome } from '../../project/outcome.ts';
import { isSuccess, type History, type RunInfo } from '../../project/records.ts';
import type { CsvCell } from '../../support/csv.ts';
import { showCell, showNumber } from '../../support/format.ts';
import { Markup, markup } from '../../support/markup.ts';
import { chartSvg, type Chart } from '../chart.ts';
import type { GridStudy, Sweep } from '../records.ts';
import { convergenceRows, pointRows, studyCharts } from '../views.ts';
import type { Picture } from './pictures.ts';
import { REPORT_STYLE } from './style.ts';
import { boundaryRows, historyCharts, outputRows, rangeRows } from './tables.ts';

export interface ReportContent {
  readonly run: RunInfo;
  readonly results: Results;
  readonly history: History;
  readonly caseText: string;
  readonly pictures: readonly Picture[];
  /** Studies of this same case. */
  readonly grid?: GridStudy;
  readonly sweep?: Sweep;
}

const cellsOf = (row: readonly CsvCell[]): Markup[] => row.map((cell) => markup`<td>${showCell(cell)}</td>`);

/** Its first row is the header. */
const table = ([header, ...rows]: readonly CsvCell[][]): Markup =>
  markup`<table><thead><tr>${header.map((cell) => markup`<th>${showCell(cell)}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${cellsOf(row)}</tr>\n`)}</tbody></table>`;

/** Each row starts with its label. */
const facts = (rows: readonly CsvCell[][]): Markup =>
  markup`<table>${rows.map(([label, ...row]) => markup`<tr><th>${showCell(label)}</th>${cellsOf(row)}</tr>\n`)}</table>`;

const charts = (list: readonly Chart[]): Markup =>
  markup`<div class="figures">${list.map((chart) => markup`<figure>${chartSvg(chart)}</figure>`)}</div>`;

const warnings = (list: readonly string[] = []): Markup[] =>
  list.map((warning) => markup`<p class="warning">${warning}</p>`);

function outputsSection({ run, grid }: ReportContent): Markup | undefined {
  if (!run.summary || Object.keys(run.summary.outputs).length === 0) return undefined;
  const note = grid
    ? 'Error bars cover the mesh alone, from the grid study below.'
    : 'This case has no grid study, so the error due to the mesh is unknown. "allmach study grid" estimates it.';
  return markup`<h2>Outputs</h2>${table(outputRows(run.summary, grid))}<p class="quiet">In SI units. ${note}</p>`;
}

function studySections({ grid, sweep }: ReportContent): Markup {
  const method = markup`<p class="quiet">By the procedure of Celik et al. (2008), for the finest mesh.</p>`;
  return markup`${grid && markup`<h2>Grid convergence</h2>${table(pointRows(grid))}${table(convergenceRows(grid))}${method}${warnings(grid.warnings)}${charts(studyCharts(grid))}`}
${sweep && markup`<h2>Sweep</h2>${table(pointRows(sweep))}${charts(studyCharts(sweep))}`}`;
}

function balancesSection({ run: { summary }, results }: ReportContent): Markup {
  const imbalance = Object.entries(summary?.imbalance ?? {}).filter(
    ([name]) => name === 'mass' || results.problem.physics.energy,
  );
  const depth = results.mesh.dimension === 2 && !results.geometry.axisymmetric ? ', for 1 m of depth' : '';
  return markup`<h2>Boundaries and balances</h2>${table(boundaryRows(results))}<p class="quiet">Flows count out of the fluid${depth}.</p>
${facts(imbalance.map(([name, value]) => [`Relative imbalance of ${name}`, showNumber(value, 2)]))}`;
}

export function reportPage(content: ReportContent): string {
  const { run, results, history, caseText, pictures } = content;
  const { summary } = run;
  const { mesh, geometry, problem } = results;
  const title = run.title ?? 'Allmach report';
  const outcome = summary
    ? describeOutcome(summary)
    : `The run is ${run.status === 'running' ? 'still going on' : 'unfinished'}.`;
  const caution = isSuccess(run.status) ? '' : ' These are not converged results.';
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Markup(REPORT_STYLE)}</style></head><body>
<h1>${title}</h1>
<p class="quiet">Run ${run.id}, started ${run.started.slice(0, 16).replace('T', ' ')} UTC, with Allmach ${run.version}</p>
<p class="${caution ? 'bad' : 'good'}">${outcome}${caution}</p>${warnings(summary?.warnings)}
${outputsSection(content)}
<h2>Pictures</h2>${pictures.map(({ caption, image }) => markup`<figure>${image}<figcaption>${caption}</figcaption></figure>\n`)}
<h2>Set-up</h2>${facts([...figureRows(describeCase(results), problem).slice(0, -1), ...Object.entries(run.parameters).map(([name, value]) => [`Parameter ${name}`, value])])}
<h2>Mesh quality</h2>${facts(qualityRows(measureQuality(mesh, geometry), mesh.dimension))}
<h2>Range of the fluid used</h2>${table(rangeRows(results))}
<h2>Convergence</h2>${charts(historyCharts(history))}
${balancesSection(content)}
${studySections(content)}
<h2>The case as run</h2><pre>${caseText}</pre>
<h2>Provenance</h2>${facts([
    ['Allmach', run.version],
    ['Threads', summary?.threads],
    ...Object.entries(run.inputs).map(([name, hash]) => [`SHA-256 of ${name}`, hash]),
    ['SHA-256 of the fields', summary?.fieldHash],
  ])}
</body></html>
`.text;
}
