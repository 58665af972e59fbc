/** The size of the game's screen, in pixels and in cells. It follows the terminal if the game has no fixed size. */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly rows: number;
}
