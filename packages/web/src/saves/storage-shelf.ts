import { parseSave, type SaveShelf } from '@ttycade/engine';

const REASONS: Readonly<Record<string, string>> = {
  QuotaExceededError: "(the browser's storage for this site is full). Free some of it.",
  SecurityError: '(the browser denies this page its storage). Allow cookies and site data to keep your progress.',
};

/** One game's part of `localStorage`, which throws at the mere mention where it is denied. */
export function storageShelf(game: string, warn: (message: string) => void): SaveShelf {
  const root = `ttycade/${escapeName(game)}`;
  const pathOf: SaveShelf['pathOf'] = ({ name, slot }) =>
    `${root}/${escapeName(name)}${slot === '' ? '' : `/${escapeName(slot)}`}`;
  return {
    root,
    list: () =>
      Object.keys(localStorage)
        .sort()
        .flatMap((key) => {
          const [name, slot = ''] = key.split('/').slice(2).map(unescapeName);
          return name && pathOf({ name, slot }) === key ? { name, slot } : [];
        }),
    pathOf,
    read(key) {
      const text = localStorage.getItem(key);
      return text === null ? 'missing' : parseSave(text);
    },
    write: (key, text) => localStorage.setItem(key, text),
    remove: (key) => localStorage.removeItem(key),
    setAside,
    explain: (error) => REASONS[(error as Error).name] ?? `(${(error as Error).message}).`,
    warn,
  };
}

/** With no room for the copy, this throws and the save stays where it is. */
function setAside(key: string): string {
  let number = 1;
  while (localStorage.getItem(`${key}#damaged-${number}`) !== null) number++;
  const kept = `${key}#damaged-${number}`;
  localStorage.setItem(kept, localStorage.getItem(key) ?? '');
  localStorage.removeItem(key);
  return kept;
}

function escapeName(name: string): string {
  return name.replace(/[%/#]/g, encodeURIComponent);
}

function unescapeName(text: string): string {
  return text.replace(/%(25|2F|23)/g, decodeURIComponent);
}
