/** Runs validations at full size and rewrites docs/validation.md. Those not run keep their earlier results. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chartSvg } from '../../src-solver/study/chart.ts';
import { launch, remove, temporaryFolder } from './cli.ts';
import { reasonToSkip, validate, type Finding, type Validation } from './validation.ts';

interface Entry {
  example?: string;
  title: string;
  findings: Finding[];
  charts: { title: string; file: string }[];
  /** Where the times were measured, if there are any. */
  machine?: string;
}

const PAGE = 'docs/validation.md';
const RESULTS = 'docs/validation/results.json';

const INTRODUCTION = `# Validation

\`npm run validate\` runs the examples at full size through the command line and writes this page. Runs start from a
uniform state on default settings unless their row says otherwise. \`npm run validate -- NAME\` renews one section, and
\`--timed\` adds the seconds; \`--threads=N\` sets the threads. Plots show published data where \`../shared\` holds it.
The references and tolerances are in \`test/validation/\`; \`npm test\` runs coarse versions.
`;

function section({ example, title, findings, charts, machine }: Entry): string {
  const cell = (text: string) => text.replace(/[|*_<]/g, '\\$&');
  const rows = findings.map(
    ({ what, found, wanted, passed }) =>
      `| ${[what, found, wanted].map(cell).join(' | ')} | ${passed ? 'yes' : '**no**'} |`,
  );
  return [
    `## ${title}`,
    ...(example ? [`Example [\`${example}\`](../resources/examples/${example}/README.md).`] : []),
    ...(machine ? [`Timed on ${machine}.`] : []),
    ['| Run | Found | Must be | Met |', '|---|---|---|---|', ...rows].join('\n'),
    ...charts.map(({ title, file }) => `![${title}](validation/${file})`),
  ].join('\n\n');
}

function page(entries: Entry[]): string {
  const overview = entries.map(({ title, findings }) => {
    const anchor = title
      .toLowerCase()
      .replaceAll(' ', '-')
      .replace(/[^\w-]/g, '');
    return `| [${title}](#${anchor}) | ${findings.filter(({ passed }) => passed).length} of ${findings.length} |`;
  });
  return [
    INTRODUCTION,
    ['| Section | Checks met |', '|---|---|', ...overview].join('\n'),
    ...entries.map(section),
  ].join('\n\n');
}

async function entryOf(name: string, validation: Validation, isTimed: boolean, threads?: number): Promise<Entry> {
  const folder = temporaryFolder();
  const onFinding = ({ what, found, wanted, passed }: Finding) =>
    console.log(`  ${passed ? 'ok  ' : 'MISS'} ${what}: ${found}; must be ${wanted}`);
  const { findings, charts } = await validate(validation, 'full', folder, { isTimed, threads, onFinding }).finally(() =>
    remove(folder),
  );
  const files = charts.map((chart, index) => {
    writeFileSync(`docs/validation/${name}-${index + 1}.svg`, chartSvg(chart).text);
    return { title: chart.title ?? chart.y.label, file: `${name}-${index + 1}.svg` };
  });
  const machine = isTimed ? `${cpus()[0]?.model}, ${availableParallelism()} cores` : undefined;
  return { example: validation.example, title: validation.title ?? name, findings, charts: files, machine };
}

const args = process.argv.slice(2);
const threads = Number(/--threads=(\d+)/.exec(args.join(' '))?.[1]) || undefined;
const results: Record<string, Entry> = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {};
mkdirSync('docs/validation', { recursive: true });
for (const file of args.filter((argument) => !argument.startsWith('-'))) {
  const name = basename(file, '.validation.mjs');
  const validation: Validation = (await import(pathToFileURL(file).href)).default;
  const reason = reasonToSkip(validation);
  console.log(reason ? `${name}: skipped, as it ${reason}` : name);
  if (reason) continue;
  results[name] = await entryOf(name, validation, args.includes('--timed'), threads);
  if (results[name].findings.some(({ passed }) => !passed)) process.exitCode = 1;
  const names = Object.keys(results)
    .filter((known) => existsSync(`test/validation/${known}.validation.ts`))
    .sort();
  writeFileSync(
    RESULTS,
    JSON.stringify(Object.fromEntries(names.map((known) => [known, results[known]])), undefined, 2),
  );
  writeFileSync(PAGE, page(names.map((known) => results[known])));
}
await launch(process.execPath, ['node_modules/prettier/bin/prettier.cjs', '--write', PAGE, RESULTS]);
