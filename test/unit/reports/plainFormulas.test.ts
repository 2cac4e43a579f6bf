import { testPlainFormulas } from "../../support/plainFormulas/behaviours";
import { inStrictDoubles } from "../../support/plainFormulas/strictDoubles";

describe("the plain-formula workbook, worked out in unforgiving doubles", () => {
  testPlainFormulas(inStrictDoubles, { bundledRows: 1000, ownTariffs: 60, ownRows: 1000 });
});
