import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../installation.ts';
import { packagesUpFrom, readManifest } from '../manifests.ts';

const IS_NOTICE = /^(licen[cs]e|copying|notice)\b/i;

/** A comment with the licences of ttycade and of each installed package that has one of these files. */
export function licencesOf(files: readonly string[]): string {
  const installed = files.filter((file) => file.split(sep).includes('node_modules'));
  // A package's inner folders may have a package.json too, with no name.
  const isNamed = (folder: string): boolean => 'name' in readManifest(folder);
  const folders = installed.flatMap((file) => packagesUpFrom(dirname(file)).find(isNamed) ?? []);
  const notices = new Set([fileURLToPath(ROOT), ...folders.sort()].map(noticeOf));
  const text = ['This file includes the following software.', ...notices].join('\n\n----\n\n');
  return `/*!\n${text.replaceAll('*/', '* /')}\n*/\n`;
}

function noticeOf(folder: string): string {
  const { name, version, license = 'no stated licence' } = readManifest(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && IS_NOTICE.test(entry.name))
    .map((entry) => unwrap(readFileSync(join(folder, entry.name), 'utf8')));
  return [`${name} ${version} (${typeof license === 'string' ? license : license.type})`, ...texts].join('\n\n');
}

/** The same words with a line for each paragraph, and no boxes or rules, which compresses better. */
function unwrap(text: string): string {
  const paragraphs = text.replace(/^\* | \*\r?$|^[*=-]{4,}/gm, '').split(/\n\s*\n/);
  return paragraphs
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n');
}
