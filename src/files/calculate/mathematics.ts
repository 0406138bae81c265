import { density, quantile, tail } from '../../model/normal';
import { arithmetic, constant, scalar, type SheetFunction } from './expression';
import {
  BAD_VALUE,
  DIVISION_BY_ZERO,
  isError,
  plainDecimal,
  representable,
  toBoolean,
  toFifteenDigits,
  toNumber,
} from './values';

export const MATHEMATICS: Record<string, SheetFunction> = {
  ABS: ofNumber(Math.abs),
  SQRT: ofNumber(Math.sqrt),
  LN: ofNumber(Math.log),
  EXP: ofNumber(Math.exp),
  LOG10: ofNumber(Math.log10),
  NORMSDIST: ofNumber((z) => tail(-z)),
  NORMSINV: ofNumber((share) => (share > 0 && share < 1 ? quantile(share) : NaN)),
  NORMDIST: {
    takes: [4, 4],
    compile: (_grid, input, mean, deviation, cumulative) =>
      scalar((row) => {
        if (mean.value(row) !== 0 || deviation.value(row) !== 1 || cumulative.value(row) !== false)
          throw new Error('NORMDIST is supported for the standard density only.');
        const z = toNumber(input.value(row));
        return isError(z) ? z : density(z);
      }),
  },
  INT: ofNumber(Math.floor),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  DATE: {
    takes: [3, 3],
    compile: (_grid, ...parts) =>
      scalar((row) => {
        const [year, month, day] = parts.map((part) => Number(part.value(row))) as [number, number, number];
        return representable((Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000);
      }),
  },
  WEEKDAY: {
    takes: [1, 2],
    compile: (_grid, date, kind = constant(1)) =>
      arithmetic(date, kind, (serial, code) => {
        if (![1, 2, 3].includes(code)) throw new Error('WEEKDAY is supported with 1, 2 and 3 only.');
        // Day 1 counts as a Sunday.
        return serial < 0 ? NaN : ((Math.floor(serial) + (code === 1 ? 6 : 5)) % 7) + (code === 3 ? 0 : 1);
      }),
  },
  MOD: {
    takes: [2, 2],
    compile: (_grid, left, right) =>
      arithmetic(left, right, (number, divisor) => {
        if (divisor === 0) return DIVISION_BY_ZERO;
        const remainder = number % divisor;
        return Math.sign(remainder) === -Math.sign(divisor) ? remainder + divisor : remainder;
      }),
  },
  FIXED: {
    takes: [1, 3],
    compile: (_grid, input, places = constant(2), withoutCommas = constant(false)) =>
      scalar((row) => {
        const number = toNumber(input.value(row));
        if (isError(number)) return number;
        const decimals = toNumber(places.value(row));
        if (isError(decimals)) return decimals;
        const plain = toBoolean(withoutCommas.value(row));
        if (isError(plain)) return plain;
        return decimals > 127 ? BAD_VALUE : fixed(number, Math.trunc(decimals), plain);
      }),
  },
};

function ofNumber(operation: (number: number) => number): SheetFunction {
  return {
    takes: [1, 1],
    compile: (_grid, input) =>
      scalar((row) => {
        const number = toNumber(input.value(row));
        return isError(number) ? number : representable(operation(number));
      }),
  };
}

function rounding(toWhole: (size: number) => number): SheetFunction {
  return {
    takes: [2, 2],
    compile: (_grid, input, places) =>
      arithmetic(input, places, (number, decimals) => round(number, Math.trunc(decimals), toWhole)),
  };
}

/** Rounds the decimal number that Excel shows, so 1.005 goes up although its binary value is lower. */
function round(number: number, decimals: number, toWhole: (size: number) => number): number {
  const scale = 10 ** Math.min(Math.abs(decimals), 308);
  const size = decimals < 0 ? Math.abs(number) / scale : Math.abs(number) * scale;
  if (size >= 1e15) return number;
  // Rounding to 15 digits is slow, and matters only beside a whole number or a half.
  const isClear = Math.abs(2 * size - Math.round(2 * size)) > 1e-13 * size;
  const whole = Math.sign(number) * toWhole(isClear ? size : toFifteenDigits(size));
  return decimals < 0 ? whole * scale : whole / scale;
}

function fixed(number: number, decimals: number, withoutCommas: boolean): string {
  const rounded = round(number, decimals, Math.round);
  const [whole = '', fraction = ''] = plainDecimal(rounded).split('.');
  const grouped = withoutCommas ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return (rounded < 0 ? '-' : '') + grouped + (decimals > 0 ? `.${fraction.padEnd(decimals, '0')}` : '');
}
