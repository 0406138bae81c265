import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import { ITEM, QUANTITY_WORDS, UNIT } from '../read/columns';
import { OF_MAKING, RULES_OUT, type Look, type Role } from './role';
import { QUANTITY } from './shared';

type Key = 'parent' | 'component' | 'per' | 'base' | 'unit' | 'scrap' | 'level';

const PARENT =
  /\b(parent|assembly|finished|fg|goods received|baugruppe|kopfmaterial|oberteil|erzeugnis|padre|compose|pai)\b/;
const COMPONENT =
  /\b(components?|child|ingredients?|raw materials?|goods issued|komponente|unterteil|zutat|rohstoff|componente|ingrediente|insumo|materia prima|hijo|composant|matiere|filho)\b/;
const PER_PARENT =
  /\b(per|pro|je|por|par)( (unit|parent|piece|case|batch|assembly|stuck|einheit|unidad|unite|unidade))?$/;

const placeOf = ({ headings }: Look<Key>, pattern: RegExp): number =>
  headings.texts.findIndex((text) => pattern.test(wordsOf(text)));

/** Whether some parent stands beside several components. */
function branches({ table, columns: { parent, component } }: Look<Key>): boolean {
  const count = (...indexes: number[]): number =>
    new Set(table.sample.map((cells) => indexes.map((index) => textOf(cells[index])).join('\n'))).size;
  return Boolean(parent && component && count(parent.index, component.index) > count(parent.index));
}

export const bom: Role<Key> = {
  name: 'bom',
  title: 'a bill of materials',
  about: 'What each item is made of.',
  hints:
    'bom, bill of material, bills of material, recipe, product structure, production structure, stückliste, rezeptur, lista de material, escandallo, receta, nomenclature, recette, estrutura, receita',
  columns: {
    parent: {
      ...ITEM,
      label: 'Parent',
      words:
        'parent item, parent part, parent product, parent sku, parent material, assembly, finished good, finished product, fg, baugruppe, kopfmaterial, erzeugnis, padre, composé, pai',
    },
    component: {
      label: 'Component',
      takesParts: true,
      words:
        'component item, component part, child, child item, child part, ingredient, raw material, komponente, zutat, rohstoff, componente, ingrediente, insumo, materia prima, composant, material id, material code, material no, material number, material, material description, material name, rm',
      lastWords: 'part, part id, part no, part number, item, item id, item code',
    },
    per: {
      ...QUANTITY,
      label: 'Quantity per',
      words: `qty per, qty per unit, quantity per unit, qty per parent, qty per assembly, qty per batch, qty per case, units per, usage, usage per unit, consumption, ratio, amount, einsatzmenge, consumo, ${QUANTITY_WORDS}`,
    },
    base: { label: 'Base quantity', isFigure: true, words: 'base qty, batch size, basismenge' },
    unit: UNIT,
    scrap: {
      label: 'Scrap',
      isFigure: true,
      words: 'scrap pct, scrap rate, scrap factor, waste, loss, ausschuss, merma',
    },
    level: { label: 'Level', words: 'bom level, lvl, stufe, nivel, niveau' },
  },
  needs: [],
  against: [...OF_MAKING, 'onHand', 'holdingCost'],
  hasOwnLayout: true,
  signs: [
    {
      weight: 10,
      why: 'has a parent and a component on each row',
      holds(look) {
        const [parent, component] = [placeOf(look, PARENT), placeOf(look, COMPONENT)];
        return parent >= 0 && component >= 0 && parent !== component;
      },
    },
    {
      weight: 10,
      why: 'says how much of each component an item takes',
      holds(look) {
        const { parent, component, per, level } = look.columns;
        if (!per || !(level ? (parent ?? component) : parent && component)) return false;
        const isDated = look.headings.all.some(({ key, history }) => key === 'date' || history);
        const hints = [
          PER_PARENT.test(wordsOf(per.heading)),
          Math.max(placeOf(look, PARENT), placeOf(look, COMPONENT)) >= 0,
          level ?? branches(look),
        ];
        return look.isNamed || (!isDated && hints.filter(Boolean).length > 1);
      },
    },
    {
      weight: 3,
      why: 'has a quantity of each component',
      holds: ({ isNamed, table, columns: { parent, component, per } }) =>
        isNamed && !table.isNamed('recipe, receta, recette, receita') && per && (component ?? parent),
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'has demand',
      holds: ({ headings }) => headings.all.some(({ key, unit }) => key === 'demandRate' && unit),
    },
  ],
  unchecked:
    'The schedule does not check that components are there, and makes none for the items that use them.',
};
