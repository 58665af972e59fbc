/**
 * Whether only key presses can come from this input. Before 22.17 and 24.2, Node reads a Windows console as key records:
 * it drops releases, the mouse and focus, and turns a kitty release into a second press.
 */
export function givesOnlyPresses(input: { readonly isTTY?: boolean }): boolean {
  if (process.platform !== 'win32' || !input.isTTY) return false;
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major === 22 ? minor < 17 : major === 24 ? minor < 2 : major < 24;
}
