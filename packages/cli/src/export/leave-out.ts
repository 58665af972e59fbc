import { readFileSync } from 'node:fs';
import type { Plugin, PluginBuild } from 'esbuild';
import type { Contents } from './glue.ts';
import type { Target } from './target.ts';

/** The modules of the widgets that only a game makes, their classes, and the members of `ui` that make them. */
const WIDGETS = [
  { module: 'text-field', classes: ['TextField'], makers: ['textField'] },
  { module: 'speech', classes: ['Speech'], makers: ['speech'] },
  { module: 'log', classes: ['Log'], makers: ['log'] },
  { module: 'bars', classes: ['Slider', 'ProgressBar'], makers: ['slider', 'progress'] },
];

/** Empties the modules that these games will not call, where esbuild cannot tell. */
export function leaveOut({ games, formats }: Contents, { options }: Target): Plugin {
  return {
    name: 'leave out',
    setup(build) {
      for (const [format, library, reader] of [
        ['vorbis', /^stb-vorbis$/, 'readVorbisLayout'],
        ['mp3', /^minimp3-wasm\//, 'readMp3Layout, startsPackets'],
      ] as const) {
        if (formats.has(format)) continue;
        replace(build, `audio/src/compressed/${format}-layout`, `export let ${reader};`);
        // esbuild keeps whatever an `import()` names, even in code that it drops.
        build.onResolve({ filter: library }, () => ({ external: true }));
      }
      if (formats.size === 0) replace(build, 'audio/src/compressed/decoding', 'export let Decoding, readLayout;');
      if (games.length === 1) replace(build, 'arcade/src/arcade', 'export let arcade;');
      for (const { module, classes, makers } of WIDGETS) {
        if (games.some(({ widgets = makers }) => widgets.some((widget) => makers.includes(widget)))) continue;
        replace(build, `ui/src/widgets/${module}`, classes.map((name) => `export class ${name} {}`).join(''));
      }
      if (options.platform === 'browser') leaveOutForPage(build, games);
    },
  };
}

/** In a page, no letter is of ambiguous width, and a game is enlarged by its cells. */
function leaveOutForPage(build: PluginBuild, games: Contents['games']): void {
  build.onLoad({ filter: /get-east-asian-width.lookup-data\.js$/ }, ({ path }) => ({
    contents: readFileSync(path, 'utf8').replace(/(?<=ambiguousRanges = \[)[^\]]*/, ''),
  }));
  // The arcade magnifies its previews.
  if (games.length > 1) return;
  replace(build, 'render/src/surface/magnify-text', 'export let magnifyText;');
  replace(build, 'render/src/surface/stretch-cells', 'export let Stretcher;');
}

function replace(build: PluginBuild, module: string, contents: string): void {
  const filter = new RegExp(`(packages|modules).${module.replaceAll('/', '.')}\\.[jt]s$`);
  build.onLoad({ filter }, () => ({ contents }));
}
