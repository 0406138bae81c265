/** Conditional formats and validation rules. Sharing changes none, and lists those that a reader would lose. */
import { resolveSpills } from '../formulas/references';
import { rewriteFormula } from '../formulas/rewrite/rewrite';
import type { Area } from '../sheets/address';
import { labelOf, type Listed, type Sheet } from './changes';

const KINDS = {
  format: { noun: 'conditional format', menu: 'Home > Conditional Formatting > Manage Rules' },
  validation: { noun: 'validation rule', menu: 'Data > Data Validation' },
};

/** A sheet's rules of one kind. */
export interface SheetRules {
  sheet: Sheet;
  kind: keyof typeof KINDS;
  formulas: RuleFormula[];
  /** False where Excel did not give them all. */
  isComplete: boolean;
}

export interface RuleFormula {
  areas: Area[];
  formula: string;
}

/** `spills` are those that will be frozen, as `resolveSpills` takes them. */
export function rulesToMend(rules: SheetRules[], spills: ReadonlyMap<string, string>): Listed[] {
  return rules.flatMap(({ sheet, kind, formulas }) => {
    const { noun, menu } = KINDS[kind];
    const reasonFor = (formula: string): string | undefined => {
      if (rewriteFormula(formula).kind !== 'untouched')
        return `A ${noun} calls the add-in. Move the call to a cell, refer to that cell under ${menu}, and prepare again.`;
      const resolved = resolveSpills(formula, sheet.name, spills);
      return resolved === formula
        ? undefined
        : `A ${noun} refers to a spill, which freezing ends. Under ${menu}, change it to ${resolved}`;
    };
    return [...areasByFormula(formulas)].flatMap(([original, areas]) => {
      const reason = reasonFor(original);
      if (!reason) return [];
      const labels = joined(areas).map((area) => labelOf({ sheet, area }));
      return { where: `${sheet.name}!${labels.join(', ')}`, original, reason };
    });
  });
}

export function rulesNotSearched(rules: SheetRules[]): Listed[] {
  return rules
    .filter(({ isComplete }) => !isComplete)
    .map(({ sheet, kind }) => ({
      where: sheet.name,
      original: '',
      reason: `Not all of its ${KINDS[kind].noun}s could be read. Look for EPQ in them under ${KINDS[kind].menu}.`,
    }));
}

function areasByFormula(formulas: RuleFormula[]): Map<string, Area[]> {
  const byFormula = new Map<string, Area[]>();
  for (const { formula, areas } of formulas) {
    const all = byFormula.get(formula) ?? [];
    all.push(...areas);
    byFormula.set(formula, all);
  }
  return byFormula;
}

/** Puts together the parts in which a rule was read: first down the columns, then across. */
function joined(areas: Area[]): Area[] {
  const down = joinedAlong(areas, ['top', 'bottom'], ['left', 'right']);
  return joinedAlong(down, ['left', 'right'], ['top', 'bottom']);
}

type Edges = [keyof Area, keyof Area];

function joinedAlong(areas: Area[], [start, end]: Edges, [near, far]: Edges): Area[] {
  const runs: Area[] = [];
  for (const area of [...areas].sort((a, b) => a[near] - b[near] || a[far] - b[far] || a[start] - b[start])) {
    const last = runs.at(-1);
    if (last && last[near] === area[near] && last[far] === area[far] && area[start] <= last[end] + 1)
      last[end] = Math.max(last[end], area[end]);
    else runs.push({ ...area });
  }
  return runs;
}
