/** A place on the screen, counted from the top left. */
export interface Place {
  readonly x: number;
  readonly row: number;
}
