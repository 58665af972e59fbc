import type { Plugin } from 'esbuild';
import type { Contents } from './glue.ts';

/** The modules of the widgets that only a game makes, their classes, and the members of `ui` that make them. */
const WIDGETS = [
  { module: 'text-field', classes: ['TextField'], makers: ['textField'] },
  { module: 'speech', classes: ['Speech'], makers: ['speech'] },
  { module: 'log', classes: ['Log'], makers: ['log'] },
  { module: 'bars', classes: ['Slider', 'ProgressBar'], makers: ['slider', 'progress'] },
];

/** Empties the modules that these games will not call, where esbuild cannot tell. */
export function leaveOut({ games, formats }: Contents): Plugin {
  return {
    name: 'leave out',
    setup(build) {
      const replace = (module: string, contents: string): void =>
        build.onLoad({ filter: new RegExp(`(packages|modules).${module.replaceAll('/', '.')}\\.[jt]s$`) }, () => ({
          contents,
        }));
      for (const [format, library, reader] of [
        ['vorbis', /^stb-vorbis$/, 'readVorbisLayout'],
        ['mp3', /^minimp3-wasm\//, 'readMp3Layout, startsPackets'],
      ] as const) {
        if (formats.has(format)) continue;
        replace(`audio/src/compressed/${format}-layout`, `export let ${reader};`);
        // esbuild keeps whatever an `import()` names, even in code that it drops.
        build.onResolve({ filter: library }, () => ({ external: true }));
      }
      if (formats.size === 0) replace('audio/src/compressed/decoding', 'export let Decoding, readLayout;');
      if (games.length === 1) replace('arcade/src/arcade', 'export let arcade;');
      for (const { module, classes, makers } of WIDGETS) {
        if (games.some(({ widgets = makers }) => widgets.some((widget) => makers.includes(widget)))) continue;
        replace(`ui/src/widgets/${module}`, classes.map((name) => `export class ${name} {}`).join(''));
      }
    },
  };
}
