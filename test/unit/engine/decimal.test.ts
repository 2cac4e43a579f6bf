import fc from "fast-check";
import { Decimal, toNumber } from "../../../src/engine/decimal";

test("a figure becomes the same number as its text does", () => {
  const text = fc
    .tuple(fc.bigInt({ min: -(10n ** 16n), max: 10n ** 16n }), fc.integer({ min: -18, max: 3 }))
    .map(([digits, power]) => `${digits}e${power}`);
  const short = fc.tuple(fc.integer(), fc.integer({ min: -8, max: 8 })).map(([digits, power]) => `${digits}e${power}`);
  fc.assert(
    fc.property(fc.oneof(text, short), (each) => Object.is(toNumber(new Decimal(each)), Number(each) + 0)),
    { seed: 4, numRuns: 3000 },
  );
});
