/** Ways in which a real Excel might differ from what the add-in expects. None is on by default. */
export type Misbehaviour =
  /** Formulas entered now give #NAME?, and keep it until they are entered again. */
  | "functionsUnregistered"
  /** `application.calculate` is accepted and does nothing. */
  | "ignoresCalculate"
  /** Numeric arguments arrive one too large. */
  | "corruptsNumbers"
  /** A reference to a blank cell arrives as an argument left out. */
  | "blankAsOmitted"
  /** Custom functions inside a table give #CALC!. */
  | "failsInTables"
  /** A matrix result fills only its first cell. */
  | "noSpill"
  /** The `@` format doesn't keep text from being converted. */
  | "ignoresTextFormat"
  /** `workbook.functions.date` answers in the other date system. */
  | "misreportsDateSystem";
