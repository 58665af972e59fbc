import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';
import { json, modeOf, readFiles } from './files.ts';
import { readManifest } from './origin.ts';

/** Fixed, so that the same ttycade always gives the same bytes. */
const MODIFIED = new Date('2000-01-01T00:00:00Z');

/** The built package in `root` as a tarball. It has no scripts, so no package manager tries to build it again. */
export async function packTtycade(root: string): Promise<Uint8Array> {
  const manifest = readManifest(root);
  const files = {
    'package.json': json({ ...manifest, scripts: undefined }),
    ...readFiles(root, [...manifest.files, ...Object.values(manifest.bin), 'README.md', 'LICENSE']),
  };
  const entries = Object.entries(files).map(([path, content]) => {
    const body = Buffer.from(content);
    return {
      header: { name: `package/${path}`, size: body.length, mode: modeOf(body) & 0o755, mtime: MODIFIED },
      body,
    };
  });
  return gzipSync(await packTar(entries));
}
