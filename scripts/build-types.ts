import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const ROOT = 'src-solver';

/** Writes to dist/types the declarations that the library's entry refers to. */
export function buildTypes(): void {
  const config = ts.parseJsonConfigFileContent(ts.readConfigFile('tsconfig.json', ts.sys.readFile).config, ts.sys, '.');
  const options = { ...config.options, noEmit: false, declaration: true, emitDeclarationOnly: true };
  const files = new Set([resolve(ROOT, 'index.ts')]);
  const program = ts.createProgram([...files], options);
  for (const file of files) {
    program.emit(program.getSourceFile(file), (_name, text) => {
      const target = join('dist/types', relative(ROOT, file)).replace(/\.ts$/, '.d.ts');
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) files.add(resolve(dirname(file), fileName));
      }
    });
  }
}
