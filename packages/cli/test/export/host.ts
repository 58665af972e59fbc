/** A host that plays nothing: it hands the test what a page's host would get. */
export function start(games, decoders) {
  Object.assign(globalThis, { exported: { games, decoders } });
}
