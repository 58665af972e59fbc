export { allOrReport, awaitDeclared, declareAssets } from './declared.ts';
export { type EncodedAsset, encodeAsset, joinAssets } from './encode.ts';
export { type Decoders, fromBase64, openPack, type Pack } from './open-pack.ts';
export { type OpenedGame, PackedGame } from './packed-game.ts';
export { keyOf, type LoadRequest, placesOf } from './request.ts';
