import type { Template } from './templates.ts';

// A list, since a table would have to be padded to pass the checkout's formatter.
const LAYOUT = `- \`src/game.ts\` is the game: its name, size and scenes. Start reading here.
- \`src/main.ts\` is the program that runs it. \`npx tsx src/main.ts --help\` lists its flags.
- \`test\` plays the game with no terminal.
- \`assets\` is for images, maps and sounds. From \`src\`, it is \`new URL('../assets', import.meta.url)\`.`;

const SCRIPTS = `npm start        # play
npm run dev      # play, and reload on every save
npm test`;

export function standaloneReadme(name: string, template: Template): string {
  return `# ${name}

A terminal game, made with ttycade from its \`${template.name}\` template. Enter starts and Ctrl+C quits.

\`\`\`sh
npm install      # or pnpm install, or yarn
${SCRIPTS}
npm run check    # check the types of src and test
npm run build
\`\`\`

${LAYOUT}
- \`vendor\` holds ttycade itself. Commit it, so that a clone can install.

## Share it

\`\`\`sh
# Here: build and pack.
npm pack

# In any folder, on any machine:
npm install path/to/${name}-0.1.0.tgz
npx ${name}
\`\`\`

A player needs only that file and Node: the build includes a copy of ttycade, and \`dependencies\` lists the libraries
that the copy needs. Where ttycade is installed too, the game uses that one and appears in its arcade.
`;
}

export function memberReadme(name: string, template: Template): string {
  return `# ${name}

A terminal game in ttycade's workspace, made from the \`${template.name}\` template. Enter starts and Ctrl+C quits.

\`\`\`sh
${SCRIPTS}
npm run build
\`\`\`

${LAYOUT}

The checkout treats it as a demo: its \`npm start\`, \`npm test\`, \`npm run check\` and \`npm run build\` include it.
`;
}
