/** Who has the process's terminal. While a game holds it, nothing else may read it. */
export const lease: {
  isHeld: boolean;
  /** Ends the wait of a `readKey` that is still open. */
  evict?: () => void;
} = { isHeld: false };
