/** Keys with a name. Any other key is called by its one lower-case character. */
export const KEY_NAMES: readonly string[] = [
  ...['up', 'down', 'left', 'right', 'enter', 'escape', 'space', 'tab', 'backspace'],
  ...['insert', 'delete', 'home', 'end', 'pageup', 'pagedown'],
  ...['shift', 'ctrl', 'alt', 'meta'],
  ...Array.from({ length: 24 }, (_, index) => `f${index + 1}`),
];
