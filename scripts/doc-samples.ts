export interface Sample {
  readonly file: string;
  readonly code: string;
}

/**
 * The TypeScript samples of a page, as files that can lie in one folder.
 * A sample that starts with a comment such as `// game.ts` has that name, so that the others can import it.
 * If a page gives several versions of a file, the last has the name.
 */
export function samplesOf(page: string): Sample[] {
  const codes = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
  const names = codes.map((code) => /^\/\/ ([\w/.-]+\.ts)\n/.exec(code)?.[1]);
  return codes.map((code, index) => {
    const name = names[index];
    return { file: name && names.lastIndexOf(name) === index ? name : `sample-${index + 1}.ts`, code };
  });
}
