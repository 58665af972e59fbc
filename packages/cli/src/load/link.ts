import type { SourceMap } from 'node:module';
import { Failure } from './failure.ts';
import type { Host } from './host.ts';
import { HOST } from './packages.ts';
import { placeIn } from './stack-traces.ts';

/** esbuild starts a line with each import of a package. */
const STATEMENT = /^import (?:[^;"]|"[^"\n]*")*?"[^"\n]+"(?: with \{[^}]*\})?;$/gm;
/** Not a method that is named `import`. */
const DYNAMIC_IMPORT = /(?<![.#\w$])import\((?![^()\n]*\) \{$)/gm;
/** As long as the word that it replaces, so that the source map still holds. */
const IMPORT = '$mport';

/**
 * Has Node import a bundle's packages, and gives the rest of it as a function. Node keeps every module for good;
 * what a function makes, assets included, is freed once nothing uses it.
 */
export async function link(code: string, sourceMap: SourceMap, name: string): Promise<(host: Host) => Promise<void>> {
  const positionOf = (offset: number): [number, number] => {
    const lines = code.slice(0, offset).split('\n');
    return [lines.length - 1, lines[lines.length - 1].length];
  };
  // Text inside a string has no entry of its own in the map.
  const isCode = (offset: number): boolean => {
    const [line, column] = positionOf(offset);
    const entry = sourceMap.findEntry(line, column);
    return 'generatedLine' in entry && entry.generatedLine === line && entry.generatedColumn === column;
  };
  const imports = new Map<number, string>();
  const body = code
    .replace(DYNAMIC_IMPORT, (text, offset: number) => (isCode(offset) ? `${IMPORT}(` : text))
    .replace(STATEMENT, (text, offset: number) => {
      // A file's first statement may have no entry at its start, but the package's name has one.
      if (!isCode(offset) && !isCode(offset + text.indexOf('"'))) return text;
      imports.set(offset, text);
      return text.replace(/[^\n]/g, '');
    });
  const source = [
    `export default async (${HOST}) => { const { require, import: ${IMPORT} } = ${HOST}; ${body}};`,
    ...imports.values(),
    `//# sourceURL=${name}`,
  ].join('\n');
  try {
    return (await import(`data:text/javascript;base64,${Buffer.from(source).toString('base64')}`)).default;
  } catch (error) {
    const message = error instanceof SyntaxError ? error.message : '';
    const missing = message.match(/export (?:named )?'(.+?)'/)?.[1];
    const culprit = [...imports].find(([, text]) => missing && text.split(/[\s,]/).includes(missing));
    const place = culprit && placeIn(sourceMap, ...positionOf(culprit[0]));
    throw place ? new Failure(message, [place]) : error;
  }
}
