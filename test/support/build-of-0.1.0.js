// Compiles the game into `dist`, and puts it with a copy of ttycade into `standalone`, for players who have none.
// Both lie beside `src`, so `../assets` means the same in all three.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

for (const folder of ['dist', 'standalone']) rmSync(folder, { recursive: true, force: true });

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
if (spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status !== 0) process.exit(1);

const ttycade = import.meta.resolve('ttycade/package.json');
const isNeeded = (path) => !/(\.d\.ts|[\\/]templates)$/.test(path);
cpSync('dist', 'standalone', { recursive: true });
cpSync(new URL('dist', ttycade), 'standalone/ttycade/dist', { recursive: true, filter: isNeeded });
for (const file of ['package.json', 'LICENSE']) cpSync(new URL(file, ttycade), `standalone/ttycade/${file}`);

// A package can import itself by name, so under this manifest `import 'ttycade'` finds the copy.
const manifest = { name: 'ttycade', type: 'module', exports: './ttycade/dist/ttycade.js' };
writeFileSync('standalone/package.json', JSON.stringify(manifest));
