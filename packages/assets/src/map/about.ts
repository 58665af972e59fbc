/** Does some work on a part of a map, and puts the part's name before the cause of any failure. */
export async function about<Result>(part: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${part}: ${(cause as Error).message}`, { cause });
  }
}
