import { checkShape, parseJson } from '../files/json.ts';
import { ATLAS, type Atlas, type AtlasFrame, type Page, PHASER_ATLAS } from './atlas-schema.ts';

const FORMAT = 'a sheet from Aseprite or TexturePacker (JSON hash or array)';
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}[\]]/g;

/** The atlas in Aseprite's or TexturePacker's JSON. */
export function parseJsonAtlas(text: string): Atlas {
  // Parsed as it stands first, so that an error quotes the author's own text.
  const data = parseJson(text) as Record<string, unknown>;
  const isPhaser = data.frames === undefined && data.textures !== undefined;
  checkShape<unknown>(isPhaser ? PHASER_ATLAS : ATLAS, data, FORMAT);
  const ordered: unknown = JSON.parse(numberFrameKeys(text));
  if (isPhaser) {
    const { textures, animations } = checkShape(PHASER_ATLAS, ordered, FORMAT);
    return { pages: textures.map((page) => ({ ...page, frames: named(page.frames) })), animations };
  }
  const { frames, animations, meta } = checkShape(ATLAS, ordered, FORMAT);
  return {
    pages: [{ image: meta.image, size: meta.size, frames: named(frames) }],
    animations,
    tags: meta.frameTags,
    related: meta.related_multi_packs,
    fromAseprite: /aseprite|libresprite/i.test(meta.app),
  };
}

/** JavaScript puts keys such as "10" first and merges equal ones. As "2:10", each stays where the file has it. */
function numberFrameKeys(text: string): string {
  const parents: string[] = [];
  let key = '';
  let count = 0;
  return text.replace(TOKEN, (token, string?: string, colon?: string) => {
    if (string && !colon) return token;
    if (token === '{' || token === '[') parents.push(key);
    else if (!string) parents.pop();
    const isFrame = string && parents.at(-1) === '"frames"';
    key = string && !isFrame ? string : '';
    return isFrame ? `"${count++}:${token.slice(1)}` : token;
  });
}

function named(frames: AtlasFrame[] | Record<string, AtlasFrame>): Page['frames'] {
  return Object.entries(frames).map(([key, frame]) => ({
    ...frame,
    name: frame.filename ?? key.slice(key.indexOf(':') + 1),
  }));
}
