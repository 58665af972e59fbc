#!/usr/bin/env node
// Plays the built game: on the ttycade that is installed beside it, or else on the copy that the build made.
function hasTtycade() {
  try {
    return Boolean(import.meta.resolve('ttycade'));
  } catch {
    return false;
  }
}

await import(hasTtycade() ? './dist/main.js' : './standalone/main.js');
