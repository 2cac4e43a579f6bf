import fc from "fast-check";
import { Decimal } from "../../../src/engine/decimal";
import { round, ROUNDING_MODES, ROUNDING_STEPS } from "../../../src/engine/rounding";

const rounded = (value, step, mode) => round(new Decimal(value), { step, mode }).value.toString();

test.each([
  ["-0.902", "0.01", "floor", "-0.91"],
  ["-0.902", "0.01", "down", "-0.9"],
  ["-1310", "100", "down", "-1300"],
  ["91875", "10", "halfUp", "91880"],
  ["91874.999", "10", "halfUp", "91870"],
  ["-50", "100", "halfUp", "-100"],
  ["16.3601", "0.01", "up", "16.37"],
  ["16.36", "0.01", "up", "16.36"],
])("%s to %s, %s, is %s", (value, step, mode, expected) => {
  expect(rounded(value, step, mode)).toBe(expected);
});

test("every step and mode agrees with integer arithmetic, across signs and halves", () => {
  const millionths = fc.oneof(
    fc.bigInt(-(10n ** 12n), 10n ** 12n),
    fc.tuple(fc.bigInt(-999n, 999n), fc.bigInt(0n, 8n)).map(([count, power]) => count * 5n * 10n ** power),
  );
  const property = fc.property(
    millionths,
    fc.constantFrom(...ROUNDING_STEPS),
    fc.constantFrom(...ROUNDING_MODES),
    (value, step, mode) => {
      const unit = BigInt(Math.round(Number(step) * 1e6));
      const [sign, size] = value < 0n ? [-1n, -value] : [1n, value];
      const rest = size % unit;
      const awayFromZero = { down: false, up: rest > 0n, halfUp: rest * 2n >= unit, floor: sign < 0n && rest > 0n }[
        mode
      ];
      const expected = sign * (size - rest + (awayFromZero ? unit : 0n));
      expect(rounded(`${value}e-6`, step, mode)).toBe(new Decimal(`${expected}e-6`).toString());
    },
  );
  fc.assert(property, { seed: 20260601, numRuns: 3000 });
});
