/** Whether a game has the process's terminal, so that nothing else may read it. */
export const lease = { isHeld: false };
