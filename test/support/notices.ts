// Made-up notices in the layouts that suppliers use. Prices are worked out here in whole sen, apart from the engine.

const money = (sen: number) => (sen / 100).toLocaleString("en-US", { minimumFractionDigits: 2 });
const signed = (sen: number) => (sen < 0 ? `▲${money(-sen)}` : money(sen));
const whole = (yen: number) => `${yen < 0 ? "▲" : ""}${Math.abs(yen).toLocaleString("en-US")}`;
const lines = (...rows: (string | string[])[]) => rows.flat().join("\n").replaceAll("|", "\t");

function calendar(month: string) {
  const [year, number] = month.split("-").map(Number) as [number, number];
  const back = (count: number) => new Date(Date.UTC(year, number - 1 - count));
  const name = (count: number) => `${back(count).getUTCFullYear()}年${back(count).getUTCMonth() + 1}月`;
  const isWinter = (count: number) => [11, 0, 1, 2].includes(back(count).getUTCMonth());
  return { name, isWinter, number, lastNumber: back(1).getUTCMonth() + 1, window: `${name(5)}～${name(3)}` };
}

interface MonthsNotice {
  month?: string;
  lng?: number;
  lpg?: number;
  /** In sen, after any subsidy. */
  lastAdjustment?: number;
  /** In yen. `mention` prints it, and `deduct` takes it off the prices. */
  subsidy?: { yen: number; mention: boolean; deduct: boolean };
}

/** For nichigas-koshigaya: base, this month and last month side by side, dashes out of season, merged cells. */
export function noticeWithMonths({
  month = "2026-06",
  lng = 87000,
  lpg = 88730,
  lastAdjustment = 1316,
  subsidy,
}: MonthsNotice = {}) {
  const { name, isWinter, number, lastNumber, window } = calendar(month);
  const average = Math.round((lng * 9658 + lpg * 336) / 100_000) * 10;
  const change = Math.trunc((average - 71510) / 100) * 100;
  const adjustment = Math.floor((change * 902) / 10_000);
  const moved = adjustment - (subsidy?.deduct ? subsidy.yen * 100 : 0);
  const units = (base: number, winter?: boolean) =>
    [
      money(base),
      ...[moved, lastAdjustment].map((by, back) => (winter === !isWinter(back) ? "—" : money(base + by))),
    ].join("|");
  const headings = [
    "ご使用量|基本料金|単位料金 (円/m<sup>3</sup>)||",
    "||基準単位料金|調整単位料金|",
    `|||${number}月|${lastNumber}月`,
  ];
  return lines(
    `見本のお知らせ ${name(0)}検針分`,
    `1. 原料の値段（${window}）`,
    `LNG|${whole(lng)} 円/t`,
    `LPG|${whole(lpg)} 円/t`,
    `平均原料価格|${whole(average)} 円/t`,
    "基準平均原料価格：71,510 円/t",
    `原料価格変動額 = ${whole(average)} − 71,510 = ${whole(change)}`,
    `調整額 = 0.082 × ${whole(change)} ÷ 100 × 1.10 = ${signed(adjustment)}`,
    subsidy?.mention ? `国の支援で、1m3あたり${subsidy.yen}円（税込）安くなります。` : [],
    "一般料金契約",
    headings,
    `A 0m3から20m3まで|794.20|${units(18929)}`,
    `B 20m3を超え80m3まで|1,441.00|${units(15692)}`,
    `C 80m3を超え200m3まで|1,925.00|${units(15088)}`,
    "高効率給湯・調理契約",
    "1種|一般料金契約から3%割引",
    "2種|その他期|一般料金契約から3%割引",
    "|冬期|一般料金契約から10%割引",
    "小型空調契約",
    headings,
    `その他期|A 0m3から30m3まで|880.00|${units(12405, false)}`,
    `|B 30m3を超え80m3まで|1,210.00|${units(11306, false)}`,
    `冬期|A 0m3から30m3まで|880.00|${units(14500, true)}`,
    `|B 30m3を超え80m3まで|1,210.00|${units(13400, true)}`,
    "空調用A契約",
    `1種|その他期|44,000.00|1,320.00|${units(6853)}`,
    "|冬期|55,000.00|3,520.00",
    `2種|その他期|4,400.00|1,320.00|${units(8319)}`,
    "|冬期|5,500.00|3,520.00",
  );
}

/** For 松江's city gas and LPG in one text: prices with and without tax, and one tier over several lines. */
export function noticeWithSections({ month = "2026-06", city = 87150, lpg = 88310, subsidyWithoutTax = 0 } = {}) {
  const { name, window } = calendar(month);
  const both = (sen: number) => `${money(Math.floor((sen * 11) / 10))}円|${money(sen)}円`;
  const section = (gas: string, average: number, base: number, coefficient: number, less: number) => {
    const change = Math.trunc((average - base) / 100) * 100;
    const thousandths = (change / 100) * coefficient;
    const head = [
      `${name(0)}分 ${gas}料金の見本`,
      `基準平均原料価格|${whole(base)}円/t … ①`,
      `平均原料価格|${whole(average)}円/t … ②（${window}）`,
      `原料価格変動額|${whole(change)}円/t … ②-①`,
      `調整額(税別) = ${coefficient / 1000}円 × ${whole(change)} ÷ 100 = ${(thousandths / 1000).toFixed(3).replace("-", "▲")}円`,
      "契約種別|区分|基本料金||調整単位料金|",
      "||税込|税別|税込|税別",
    ];
    return { head, unit: (sen: number) => both(sen + Math.floor(thousandths / 10) - less) };
  };
  const [town, bottled] = [
    section("都市ガス", city, 66180, 84, subsidyWithoutTax),
    section("液化石油ガス", lpg, 89620, 204, 0),
  ];
  return lines(
    town.head,
    `一般契約|料金表A (0 ~ 10m3)|${both(60000)}|${town.unit(24114)}`,
    `|料金表B (11 ~ 40m3)|${both(67000)}|${town.unit(23414)}`,
    `小型空調契約 1種|冬期 (12~3月)|${both(120000)}|${town.unit(21019)}`,
    `|その他期 (4~11月)|||${town.unit(20041)}`,
    `時間帯別B契約|定額基本料金|${both(9200000)}|${town.unit(9706)}`,
    `|流量基本料金|${both(194822)}`,
    `|昼間基本料金|${both(1733)}`,
    `|夜間基本料金|${both(547)}`,
    bottled.head,
    `一般契約|料金表A (0.0 ~ 5.0m3)|${both(170000)}|${bottled.unit(54057)}`,
    `|料金表B (5.1 ~ 20.0m3)|${both(173000)}|${bottled.unit(53438)}`,
  );
}

/** For echizen: an adjustment and no formula, a quick table, and a standard household. In sen. */
export function noticeWithQuickTable({ month = "2026-06", adjustment = 2327, movedBy = NaN, remark = "" } = {}) {
  const moved = Number.isNaN(movedBy) ? adjustment : movedBy;
  const bill = (usage: number) =>
    Math.floor((usage <= 25 ? 143000 + (24642 + moved) * usage : 195119 + (22557 + moved) * usage) / 100);
  const cells = (usage: number) => `${usage}|${whole(bill(usage))}|${whole(Math.floor(bill(usage) / 11))}`;
  return lines(
    `${calendar(month).name(0)}分の見本です。原料費調整額は「${signed(adjustment)}円」です。`,
    remark,
    "◆一般契約料金（税込）",
    "種別|ご使用量|基本料金|従量料金単価",
    `A|0㎡~25㎡|1,430.00|${money(24642 + moved)}`,
    `B|26㎡~191㎡|1,951.19|${money(22557 + moved)}`,
    `C|192㎡~|6,177.20|${money(20345 + moved)}`,
    "◆24時間業務用契約料金",
    `1 種|56,100.00|${money(12349 + moved)}`,
    `2 種|27,500.00|${money(13669 + moved)}`,
    "一般契約の早見表",
    "使用量|ガス料金|内消費税|使用量|ガス料金|内消費税",
    [0, 25, 26].map((usage) => `${cells(usage)}|${cells(usage + 60)}`),
    `標準的な家庭（47m3）では ${whole(bill(47))} 円`,
  );
}

/** For hokuriku-ojiya, with its published figures: formulas in TeX, and last month beside this one. */
export const NOTICE_WITH_FORMULAS = lines(
  "2026年4月28日",
  "2026年6月検針分の見本です。5月と比べて1m3あたり+0.70円の調整です。",
  "|区分|基本料金|従量料金単価",
  "料金表A|0m3～23m3まで|629.20円|150.10円",
  "料金表B|23m3超～323m3まで|733.70円|145.56円",
  "料金表C|323m3超～|2,044.90円|141.50円",
  "標準家庭の例",
  "ご使用量|2026年6月料金|2026年5月料金|増減額|増減率",
  "33m3|5,537円|5,514円|+23円|+0.42%",
  "|2026年1月～2026年3月|2025年12月～2026年2月|基準",
  "平均原料価格|87,000円/t|86,240円/t|47,980円/t",
  String.raw`$$\begin{aligned}\text{調整額} &= 39,000\text{円} / 100 \times 0.079 \times 1.10 \\ &= 33.891 \\ &\quad \downarrow \\ &= 33.89\text{円/m}^3\end{aligned}$$`,
);
