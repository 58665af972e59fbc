import type { About } from './help.ts';

interface Command extends About {
  /** `run` gives the exit status. */
  load(): Promise<{ run(args: readonly string[], about: About): Promise<number> }>;
}

/** Each is loaded only when it is run, so that none slows the start of another. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  play: {
    usage: 'play [NAME] [flags]',
    summary: 'Play a game by name or path, or choose one in the arcade',
    load: () => import('./commands/play.ts'),
  },
  search: {
    usage: 'search [WORDS]',
    summary: 'List the games that people have published on npm',
    load: () => import('./commands/search.ts'),
  },
  cache: {
    usage: 'cache [update|remove]',
    summary: 'List, update or remove the games that you got from npm',
    load: () => import('./commands/cache.ts'),
  },
  create: {
    usage: 'create DIR [flags]',
    summary: 'Start a game of your own, from a template',
    load: () => import('./commands/create.ts'),
  },
  dev: {
    usage: 'dev FILE [flags]',
    summary: 'Play a game from its source, with live reload and an inspector',
    load: () => import('./commands/dev.ts'),
  },
  export: {
    usage: 'export [NAME...] --out FILE',
    summary: 'Make one file that anyone can play',
    load: () => import('./commands/export.ts'),
  },
  serve: {
    usage: 'serve [NAME] [flags]',
    summary: 'Let people play a game, or the arcade, with ssh',
    load: () => import('./commands/serve.ts'),
  },
  view: {
    usage: 'view FILE [flags]',
    summary: 'Show an image, an animation, a sheet or a Tiled or LDtk map',
    load: () => import('./commands/view.ts'),
  },
  keys: {
    usage: 'keys [--log FILE]',
    summary: 'Show keys, mouse, pastes and focus as a game gets them',
    load: () => import('./commands/keys.ts'),
  },
  doctor: {
    usage: 'doctor',
    summary: 'Show what this terminal can do, with a test card and advice',
    load: () => import('./commands/doctor.ts'),
  },
};
