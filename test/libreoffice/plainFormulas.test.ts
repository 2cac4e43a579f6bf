import { testPlainFormulas } from "../support/plainFormulas/behaviours";
import { inLibreOffice } from "./support";

jest.setTimeout(600_000);

describe("the plain-formula workbook, recalculated by LibreOffice Calc", () => {
  testPlainFormulas(inLibreOffice, { bundledRows: 10_000, ownTariffs: 200, ownRows: 5000 });
});
