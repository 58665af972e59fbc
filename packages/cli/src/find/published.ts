import { quote, UsageError } from '@ttycade/core';
import { harmless } from '@ttycade/terminal';
import * as v from 'valibot';
import { KEYWORD } from '../installed-games.ts';

/** A version of a game's package. Each field is one line with no control codes. */
export interface Published {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  /** Empty if the registry does not say. */
  readonly publisher: string;
}

/** Nothing that npm or a shell could take for a flag, a path or a URL. */
const NAME = /^(?=.{1,214}$)(@[a-z\d][\w.-]*\/\w[\w.-]*|[a-z\d][\w.-]*)$/i;
const VERSION = /^\d+\.\d+\.\d+[\w.+-]{0,64}$/;
const LONGEST_TEXT = 200;

/** The marks that turn text around could make a name read as another. */
function oneLine(text: string): string {
  const letters = [
    ...harmless(text.replace(/\s+/g, ' '))
      .replace(/\p{Bidi_Control}/gu, '')
      .trim(),
  ];
  return letters.slice(0, LONGEST_TEXT).join('') + (letters.length > LONGEST_TEXT ? '…' : '');
}

export const Name = v.pipe(v.string(), v.regex(NAME));
export const Version = v.pipe(v.string(), v.regex(VERSION));
export const Line = v.fallback(v.pipe(v.string(), v.transform(oneLine)), '');

/** `npm search` gives a person as an object, and `npm view` as `name <address>`. */
const Person = v.pipe(
  v.union([
    v.pipe(
      v.string(),
      v.transform((text) => text.split(' <')[0]),
    ),
    v.pipe(
      v.object({ username: v.string() }),
      v.transform(({ username }) => username),
    ),
    v.pipe(
      v.object({ name: v.string() }),
      v.transform(({ name }) => name),
    ),
  ]),
  v.transform(oneLine),
);
const Words = v.pipe(
  v.string(),
  v.transform((text) => text.split(/[\s,]+/)),
);

/** Registries differ, and authors write what they like, so only the name has to be sound. */
const Package = v.object({
  name: Name,
  version: v.fallback(Version, ''),
  'dist-tags': v.fallback(v.object({ latest: Version }), { latest: '' }),
  description: Line,
  keywords: v.fallback(v.union([v.array(v.unknown()), Words]), []),
  publisher: v.fallback(Person, ''),
  _npmUser: v.fallback(Person, ''),
  maintainers: v.fallback(v.array(Person), []),
});

/** Reads a package as npm's `search` or `view` gives it. Undefined unless it has the keyword of a game. */
export function readGame(data: unknown): (Published & { readonly keywords: string }) | undefined {
  const { success, output } = v.safeParse(Package, data);
  if (!success || !output.keywords.includes(KEYWORD)) return undefined;
  const { name, version, description, publisher, _npmUser, maintainers, keywords } = output;
  return {
    name,
    version: version || output['dist-tags'].latest,
    description,
    publisher: _npmUser || publisher || oneLine(maintainers.join(', ')),
    keywords: keywords.filter((word) => typeof word === 'string' && word !== KEYWORD).join(' '),
  };
}

/** The package that a player means by `NAME` or `npm:NAME`. */
export function packageNamed(text: string): string {
  const name = text.replace(/^npm:/, '');
  if (NAME.test(name)) return name;
  throw new UsageError(`${quote(name)} is not a package's name. Give the name alone, as "ttycade search" lists it.`);
}

/** What a player is told before a game is installed. */
export function warningOf({ name, version, publisher }: Published): string {
  const by = publisher ? `is published by ${publisher}` : 'has a publisher that the registry does not name';
  return `${name} ${version} ${by}.\nThis runs their code, with access to all your files.`;
}
