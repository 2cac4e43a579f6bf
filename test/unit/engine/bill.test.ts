import fc from "fast-check";
import { BUNDLED_SUPPLIERS } from "../../../src/tariffs/bundled";
import { gasbillWith, monthsFor, sampleSupplier } from "../../support/tariffs";

const bundled = gasbillWith([]);

describe("bills worked out apart from the engine", () => {
  const winter = gasbillWith([
    monthsFor("nichigas-koshigaya", { month: "2027-04", adjustment: "10", subsidy: "0" }),
    monthsFor("matsue-city", { month: "2027-02", average: "87150", subsidy: "18" }),
  ]);

  test.each([
    // 26,400 + 638 × 10 + 133.57 × 500
    [99_565, "echizen", "空調夏期契約1種", 500, "2026-06", 10],
    // 72,600 + 818.98 × 20 + 3.46 × 3,000 + 2.75 × 1,000 + 128.08 × 4,000 = 614,429.6
    [614_429, "matsumoto", "時間帯別B契約第2種", 4000, "2026-07", 20, null, null, 3000, 1000],
    // 670 + 251.69 × 30 = 8,220.7 → 8,220; tax 822
    [9042, "matsue-city", "一般", 30, "2026-06"],
    // 8,220 − 411 = 7,809; tax 780
    [8589, "matsue-city", "家庭用高効率給湯器契約", 30, "2026-06"],
    // 1,655.6 + 237.59 × 200 → 49,173; 5% is 2,459, capped at 2,000; tax 4,717
    [51_890, "matsue-city", "家庭用高効率給湯器契約", 200, "2026-06"],
    // No discount at 0 m³
    [660, "matsue-city", "家庭用高効率給湯器契約", 0, "2026-06"],
    // 930 + 426 × 8 = 4,338; tax 433. In doubles the usage is just over 8.
    [4771, "matsue-community", "宝谷住宅", 1024.4 - 1016.4, "2026-06"],
    // 1,441 + 170.90 × 30 = 6,568, less 197
    [6371, "nichigas-koshigaya", "高効率給湯・調理契約1種", 30, "2026-06"],
    // 794 less 23, at 0 m³ too
    [771, "nichigas-koshigaya", "高効率給湯・調理契約1種", 0, "2026-06"],
    // Out of season it is the general plan
    [6568, "nichigas-koshigaya", "ガス暖房契約", 30, "2026-06"],
    // April is still winter: 1,441 + 166.92 × 30 → 6,448, less 644
    [5804, "nichigas-koshigaya", "ガス暖房契約", 30, "2027-04"],
    // 18 ÷ 1.1 → 16.37; 670 + 235.32 × 30 → 7,729; tax 772
    [8501, "matsue-city", "一般", 30, "2027-02"],
  ])("%d yen: %s %s, %d m³ in %s", (total, ...args) => {
    expect(winter.GASBILL(...args)).toBe(total);
  });

  test("1136.52 + 131.04 × 462 is 61,677, which doubles miss", () => {
    const { GASBILL } = gasbillWith([sampleSupplier({ tiers: [{ basic: "1136.52", unit: "131.04" }] })]);
    expect(GASBILL("sample", "一般", 462, "2026-06")).toBe(61_677);
  });

  test("an adjustment printed net of the subsidy is not reduced twice", () => {
    const months = [{ month: "2026-02", adjustment: "-8", netOfSubsidy: true }];
    const { GASADJ, GASBILL } = gasbillWith([sampleSupplier({ tiers: [{ basic: "1000", unit: "100" }], months })]);
    expect([GASADJ("sample", "2026-02"), GASBILL("sample", "一般", 10, "2026-02")]).toEqual([10, 1920]);
  });
});

describe("proration", () => {
  const tiers = [
    { upTo: "20", basic: "759.00", unit: "145.31" },
    { basic: "1056.00", unit: "130.46" },
  ];
  const { GASBILL, GASITEM } = gasbillWith([sampleSupplier({ tiers })]);

  test("7 m³ in 10 days counts as 21 m³ and costs 1,265 yen", () => {
    expect(GASBILL("sample", "一般", 7, "2026-06", null, 10)).toBe(1265);
  });

  test("exactly 20 m³ a month stays in the first tier", () => {
    expect(GASITEM("unit", "sample", "一般", 6, "2026-06", null, 9)).toBe(145.31);
  });

  test.each([
    ["定例", 24, 607.2],
    ["定例", 25, 759],
    ["定例", 35, 759],
    ["regular", 36, 910.8],
    ["開栓", 29, 733.7],
    ["start", 30, 759],
    ["閉栓", 35, 759],
    ["end", 36, 910.8],
    ["当社都合", 24, 607.2],
    ["supplier", 40, 759],
  ])("a period of kind %s and %d days has a basic charge of %d", (event, days, basic) => {
    expect(GASITEM("basic", "sample", "一般", 1, "2026-06", null, days, event)).toBe(basic);
  });
});

describe("properties", () => {
  const plans = BUNDLED_SUPPLIERS.flatMap(({ id, versions: [version], months }) =>
    version.plans.map((plan) => ({
      supplier: id,
      plan: plan.id,
      month: months.at(-1).month,
      scale: 1 / version.resolution,
    })),
  );
  const anyBill = fc
    .tuple(fc.constantFrom(...plans), fc.nat(3000), fc.option(fc.integer({ min: 1, max: 60 })))
    .map(([{ supplier, plan, month, scale }, steps, days]) => [
      supplier,
      plan,
      steps / scale,
      month,
      12,
      days,
      null,
      300,
      100,
    ]);

  test("a bill is whole yen, is its net plus its tax, and ends its own explanation", () => {
    const property = fc.property(anyBill, (args) => {
      const total = bundled.GASBILL(...args);
      expect(Number.isInteger(total) && total > 0).toBe(true);
      expect(bundled.GASITEM("net", ...args) + bundled.GASITEM("tax", ...args)).toBe(total);
      expect(bundled.GASEXPLAIN(...args).at(-1)[4]).toBe(total);
    });
    fc.assert(property, { seed: 20260602, numRuns: 500 });
  });

  test("any two-tier tariff, whole or in blocks, with or without tax, agrees with integer arithmetic", () => {
    const cents = (min, max) => fc.bigInt(BigInt(min * 100), BigInt(max * 100));
    const yen = (value) => (Number(value) / 100).toFixed(2);
    const tariff = fc.record({
      basics: fc.tuple(cents(0, 3000), cents(0, 9000)),
      units: fc.tuple(cents(60, 900), cents(60, 900)),
      adjustment: cents(-50, 90),
      bound: fc.bigInt(1n, 300n),
      tenths: fc.bigInt(0n, 600n),
      percentOff: fc.bigInt(0n, 20n),
      blocks: fc.boolean(),
      included: fc.boolean(),
    });
    const property = fc.property(
      tariff,
      ({ basics, units, adjustment, bound, tenths, percentOff, blocks, included }) => {
        const [low, high] = units.map((unit) => unit + adjustment);
        const above = tenths > bound ? tenths - bound : 0n;
        const whole = above > 0n ? basics[1] * 10n + high * tenths : basics[0] * 10n + low * tenths;
        const charge = (blocks ? basics[0] * 10n + low * (tenths - above) + high * above : whole) / 1000n;
        const discounted = charge - (charge * percentOff) / 100n;

        const supplier = sampleSupplier({
          gas: "lpg",
          tax: included ? "included" : "excluded",
          plan: { pricing: blocks ? "blocks" : "tiers" },
          tiers: [
            { upTo: `${Number(bound) / 10}`, basic: yen(basics[0]), unit: yen(units[0]) },
            { basic: blocks ? undefined : yen(basics[1]), unit: yen(units[1]) },
          ],
          season: {
            discount: {
              rate: yen(percentOff),
              on: "rounded",
              rounding: { step: "1", mode: "down" },
              atZeroUsage: true,
            },
          },
          months: [{ month: "2026-06", adjustment: yen(adjustment) }],
        });
        const args = ["sample", "一般", Number(tenths) / 10, "2026-06"];
        const { GASBILL, GASITEM } = gasbillWith([supplier]);
        const tax = discounted / (included ? 11n : 10n);
        expect([GASBILL(...args), GASITEM("tax", ...args)]).toEqual([
          Number(included ? discounted : discounted + tax),
          Number(tax),
        ]);
      },
    );
    fc.assert(property, { seed: 20260603, numRuns: 500 });
  });
});
