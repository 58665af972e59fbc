// The schema library is slow to import, so reach this file only through `import()`.
import { quote } from '@ttycade/core';
import { type GenericSchema, getDotPath, safeParse } from 'valibot';

/** Parses JSON. An error gives the line where it goes wrong, if the parser tells. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, problem = (error as Error).message, at] =
      /^(.*) (?:in|after) JSON at position (\d+)/s.exec((error as Error).message) ?? [];
    if (/end of JSON/.test(problem) || Number(at) >= text.trimEnd().length) {
      throw new Error('The JSON is cut short. Save or copy the file again.');
    }
    const where = at ? ` at line ${text.slice(0, Number(at)).split('\n').length}` : '';
    throw new Error(`The JSON is not valid${where}: ${quote(problem.replace(/\s+/g, ' '))}.`);
  }
}

/** Checks data against a schema. An error names the first field that does not fit `format`. */
export function checkShape<Shape>(schema: GenericSchema<unknown, Shape>, data: unknown, format: string): Shape {
  const result = safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = issue.path ? quote(getDotPath(issue)) : 'the file';
  const wanted = issue.expected ?? `of the kind "${issue.type}"`;
  const found = typeof issue.input === 'object' ? issue.received : quote(issue.input);
  const problem = issue.input === undefined ? 'is missing' : `should be ${wanted}, but is ${found}`;
  throw new Error(`This is not ${format}: ${field} ${problem}.`);
}
