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

## Publish it

\`npx ttycade serve src/game.ts\` lets people play over SSH, and prints the command to join.

\`npm run page\` writes \`game.html\`: one file that plays in a browser, offline too. Send it to a friend, or:

- **itch.io:** Create a project of the kind HTML, upload \`game.html\`, and tick "This file will be played in the browser".
- **GitHub Pages:** Run \`npx ttycade export . --out index.html\`, then commit and push that file. In the repository's
  Settings, under Pages, choose to deploy from the root of your branch.

\`npm run build\` writes \`game.mjs\`: one file that plays in a terminal with \`node game.mjs\`. It is the package's command.

- **npm:** Check that the \`name\` in \`package.json\` is free, and run \`npm publish\`. Anyone can then play with
  \`npx ${name}\`. Players who have ttycade find it with \`ttycade search\`, and in the arcade under "More games". To try the
  package first, \`npm pack\` writes it as a file for \`npm install\`.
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
