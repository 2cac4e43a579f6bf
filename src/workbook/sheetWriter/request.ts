/** What goes to Excel in one round trip. */
export interface SheetRequest {
  readonly queue: (sheet: Excel.Worksheet) => void;
  /** Its share of the progress, counted in cells. */
  readonly work: number;
}
