// Exact arithmetic on numbers as they are written.

/** `units` ÷ 10 to the power of `scale`. */
interface Decimal {
  units: bigint;
  scale: number;
}

export type Numeric = number | bigint | string;

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;
const LONGEST_NUMBER = 400;
/** A double tells apart any two decimals of this many digits. */
const SAFE_DIGITS = 15;
const SAFE_UNITS = 10 ** SAFE_DIGITS;
const MOST_QUICK_SCALE = 8;
/** A quotient is worked out to this many more places, and then rounded to a double. */
const QUOTIENT_PLACES = 40;

export const isNumberText = (text: string): boolean => text.length <= LONGEST_NUMBER && NUMBER.test(text);

function decimalOf(value: Numeric): Decimal {
  const [digits = "", exponent = "0"] = `${value}`.toLowerCase().split("e");
  const [whole = "", fraction = ""] = digits.split(".");
  return { units: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
}

const unitsAt = ({ units, scale }: Decimal, wanted: number): bigint => units * 10n ** BigInt(wanted - scale);

function plus(left: Decimal, right: Decimal): Decimal {
  const scale = Math.max(left.scale, right.scale);
  return { units: unitsAt(left, scale) + unitsAt(right, scale), scale };
}

/** Whether the nearest double stands for this number and for no other that could be written as briefly. */
const fitsDouble = (value: Numeric): boolean =>
  typeof value === "number" ||
  (typeof value === "string" && value.length <= SAFE_DIGITS && !value.includes("e") && !value.includes("E"));

/** For two numbers that have the same nearest double. */
export function compareClosely(left: Numeric, right: Numeric): number {
  if (left === right || (fitsDouble(left) && fitsDouble(right))) return 0;
  const { units, scale } = decimalOf(right);
  return Math.sign(Number(plus(decimalOf(left), { units: -units, scale }).units));
}

/** A double where one holds the value, and otherwise a bigint or the digits as text. */
function valueOf({ units, scale }: Decimal): Numeric {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  const point = digits.length - scale;
  const whole = (units < 0n ? "-" : "") + digits.slice(0, point);
  if (BigInt(digits.slice(point)) === 0n)
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : BigInt(whole);
  const text = `${whole}.${digits.slice(point)}`.replace(/0+$/, "");
  const double = Number(text);
  return Number.isFinite(double) && compareClosely(text, double) === 0 ? double : text;
}

/** Short numbers are added as whole units in a double, which is exact and quick. The others are added as bigints. */
export class Sum {
  count = 0;
  private quickUnits = 0;
  private quickScale = 0;
  private quickFactor = 1;
  private rest: Decimal = { units: 0n, scale: 0 };

  add(value: Numeric): void {
    this.count++;
    if (!fitsDouble(value) || !this.addQuickly(Number(value))) this.rest = plus(this.rest, decimalOf(value));
  }

  total(): Numeric {
    return valueOf(this.exact());
  }

  mean(): Numeric {
    const { units, scale } = this.exact();
    const count = BigInt(this.count);
    const exact = units % count === 0n ? valueOf({ units: units / count, scale }) : undefined;
    if (exact !== undefined && typeof exact !== "string") return exact;
    const quotient = (units * 10n ** BigInt(QUOTIENT_PLACES)) / count;
    const double = Number(`${quotient}e-${scale + QUOTIENT_PLACES}`);
    return Number.isFinite(double) ? double : valueOf({ units: units / count, scale });
  }

  private exact(): Decimal {
    return plus(this.rest, { units: BigInt(this.quickUnits), scale: this.quickScale });
  }

  private addQuickly(value: number): boolean {
    for (;;) {
      const units = Math.round(value * this.quickFactor);
      if (Math.abs(units) >= SAFE_UNITS) return false;
      if (units / this.quickFactor === value) {
        if (Math.abs((this.quickUnits += units)) >= SAFE_UNITS) this.carry();
        return true;
      }
      if (this.quickScale === MOST_QUICK_SCALE) return false;
      this.carry();
      this.quickFactor = 10 ** ++this.quickScale;
    }
  }

  private carry(): void {
    this.rest = this.exact();
    this.quickUnits = 0;
  }
}
