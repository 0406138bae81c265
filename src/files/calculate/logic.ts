import {
  areaOf,
  constant,
  isArea,
  MANY,
  reference,
  scalar,
  valuesIn,
  type Expression,
  type SheetFunction,
} from './expression';
import { BAD_VALUE, isError, NOT_AVAILABLE, toBoolean, toNumber, type Value } from './values';

export const LOGIC: Record<string, SheetFunction> = {
  IF: {
    takes: [2, 3],
    compile(_grid, condition, whenTrue, whenFalse = constant(false)) {
      const branch = (row: number): Expression => {
        const holds = toBoolean(condition.value(row));
        if (typeof holds !== 'boolean') return constant(holds);
        return holds ? whenTrue : whenFalse;
      };
      return {
        value: (row) => branch(row).value(row),
        operand: (row) => branch(row).operand(row),
        isCell: false,
      };
    },
  },
  IFERROR: {
    takes: [2, 2],
    compile: (_grid, attempt, fallback) =>
      scalar((row) => {
        const value = attempt.value(row);
        return isError(value) ? fallback.value(row) : value;
      }),
  },
  CHOOSE: {
    takes: [2, MANY],
    compile: (grid, position, ...choices) =>
      reference(grid, (row) => {
        const number = toNumber(position.value(row));
        if (isError(number)) return number;
        const choice = choices[Math.floor(number) - 1];
        return choice ? choice.operand(row) : BAD_VALUE;
      }),
  },
  AND: connective(false),
  OR: connective(true),
  NOT: ofValue((value) => {
    const holds = toBoolean(value);
    return isError(holds) ? holds : !holds;
  }),
  ISNUMBER: ofValue((value) => typeof value === 'number'),
  ISTEXT: ofValue((value) => typeof value === 'string'),
  ISBLANK: ofValue((value) => value === undefined),
  ISFORMULA: {
    takes: [1, 1],
    compile: (grid, input) =>
      scalar((row) => {
        const area = areaOf(input, row);
        return isArea(area) ? grid.isFormula(area.top, area.left) : area;
      }),
  },
  ISERROR: ofValue(isError),
  ISNA: ofValue((value) => isError(value) && value.error === NOT_AVAILABLE.error),
  N: ofValue((value) => (typeof value === 'string' ? 0 : toNumber(value))),
  NA: { takes: [0, 0], compile: () => constant(NOT_AVAILABLE) },
};

function ofValue(operation: (value: Value) => Value): SheetFunction {
  return { takes: [1, 1], compile: (_grid, input) => scalar((row) => operation(input.value(row))) };
}

/** One `decisive` argument settles the result, but the rest are still read: an error anywhere wins. */
function connective(decisive: boolean): SheetFunction {
  return {
    takes: [1, MANY],
    compile: (grid, ...inputs) =>
      scalar((row) => {
        let result: boolean | undefined;
        for (const input of inputs) {
          const operand = input.operand(row);
          if (typeof operand === 'boolean') {
            if (result !== decisive) result = operand;
            continue;
          }
          const values = isArea(operand)
            ? valuesIn(grid, operand).filter((value) => value !== undefined && typeof value !== 'string')
            : [operand];
          for (const value of values) {
            const holds = toBoolean(value);
            if (isError(holds)) return holds;
            if (result !== decisive) result = holds;
          }
        }
        return result ?? BAD_VALUE;
      }),
  };
}
