/** What does this process's arithmetic, such as `Node 20.20.0 linux x64`. */
export function runtimeName(): string {
  const { bun, deno, node } = process.versions;
  const engine = bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`;
  return `${engine} ${process.platform} ${process.arch}`;
}
