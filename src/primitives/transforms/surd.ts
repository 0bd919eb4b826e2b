import Fraction from "fraction.js";

/** What stands under the root sign of each part. Bit 0 of a part's index is √2, and bit 1 is √3. */
export const RADICANDS = [1, 2, 3, 6];

/**
 * A number a + b√2 + c√3 + d√6, with fractions for a to d. The sine and cosine of every multiple
 * of 15° has this form, and so does any sum or product of such numbers.
 */
export class Surd {
  private constructor(
    readonly parts: readonly Fraction[],
    /** False once the sine or cosine of any other angle has gone into it. */
    readonly isExact: boolean,
  ) {}

  static of(...parts: readonly (Fraction | number)[]): Surd {
    return new Surd(
      RADICANDS.map((_, i) => new Fraction(parts[i] ?? 0)),
      true,
    );
  }

  static cos(degrees: Fraction): Surd {
    const angle = degrees.abs().mod(360);
    if (angle.gt(180)) return Surd.cos(angle.sub(360));
    if (angle.gt(90)) return Surd.cos(angle.sub(180)).neg();
    if (angle.divisible(15)) return Surd.of(...COSINES[angle.div(15).valueOf()]);
    const cosine = Math.cos((angle.valueOf() * Math.PI) / 180);
    const nearest = new Fraction(BigInt(Math.round(cosine * 2 ** 60)), 2n ** 60n);
    return new Surd(Surd.of(nearest).parts, false);
  }

  static sin(degrees: Fraction): Surd {
    return Surd.cos(degrees.sub(90));
  }

  get isZero(): boolean {
    return this.isExact && this.parts.every(({ n }) => n === 0n);
  }

  neg(): Surd {
    return this.mul(Surd.of(-1));
  }

  add(other: Surd): Surd {
    const parts = this.parts.map((part, i) => part.add(other.parts[i]));
    return new Surd(parts, this.isExact && other.isExact);
  }

  mul(other: Surd): Surd {
    if (this.isZero || other.isZero) return Surd.of(0);
    const parts = [...Surd.of(0).parts];
    for (const [i, a] of this.parts.entries()) {
      for (const [j, b] of other.parts.entries()) {
        // A root that both have comes out whole: √2·√6 = 2√3.
        parts[i ^ j] = parts[i ^ j].add(a.mul(b).mul(RADICANDS[i & j]));
      }
    }
    return new Surd(parts, this.isExact && other.isExact);
  }

  valueOf(): number {
    return this.parts.reduce((sum, part, i) => sum + toNumber(part) * Math.sqrt(RADICANDS[i]), 0);
  }
}

/** The parts of cos 0°, cos 15° and so on to cos 90°. */
const COSINES = [
  [1],
  [0, 1 / 4, 0, 1 / 4],
  [0, 0, 1 / 2],
  [0, 1 / 2],
  [1 / 2],
  [0, -1 / 4, 0, 1 / 4],
  [0],
];

/** Fraction's own valueOf fails once the top or the bottom alone is too large for a number. */
function toNumber({ s, n, d }: Fraction): number {
  const excess = BigInt(Math.max(0, 4 * (n > d ? n : d).toString(16).length - 1000));
  return Number(s * (n >> excess)) / Number(d >> excess);
}
