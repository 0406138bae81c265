import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import { hasKey, type Headings, type Table } from '../read/table';
import { OF_MAKING, type Role } from './role';

const PARENT =
  /\b(parent|assembly|finished|fg|goods received|baugruppe|kopfmaterial|oberteil|erzeugnis|padre|compose|pai)\b/;
const COMPONENT =
  /\b(components?|child|ingredients?|raw materials?|goods issued|komponente|unterteil|zutat|rohstoff|componente|ingrediente|insumo|materia prima|hijo|composant|matiere|filho)\b/;
const MATERIAL = /^(material|part|rm)\b/;
const AMOUNT =
  /\b(qty|quantity|usage|amount|ratio|consumption|\w*menge|cantidad|consumo|quantite|qte|quantidade|qtd)\b/;
const PER_PARENT =
  /\b(per|pro|je|por|par)( (unit|parent|piece|case|batch|assembly|stuck|einheit|unidad|unite|unidade))?$/;
const ROWS_TRIED = 200;

/** Whether some name in one column stands beside several in the other. */
function branches({ grid }: Table, { at }: Headings, parent: number, child: number): boolean {
  const rows = grid.rows.slice(at + 1, at + ROWS_TRIED).filter((cells) => textOf(cells[parent]));
  const count = (...indexes: number[]): number =>
    new Set(rows.map((cells) => indexes.map((index) => textOf(cells[index])).join('\n'))).size;
  return count(parent, child) > count(parent);
}

/** Parent, Component, Quantity per. It is known only so that it is never taken for demand or stock. */
export const bom: Role<never> = {
  name: 'bom',
  title: 'a bill of materials',
  hints:
    'bom, bill of material, bills of material, recipe, product structure, production structure, stückliste, rezeptur, lista de material, escandallo, receta, nomenclature, recette, estrutura, receita',
  columns: {},
  needs: [],
  hasOwnLayout: true,
  score(headings, table) {
    const isOfItems = headings.all.some(({ key, unit }) => key === 'demandRate' && unit);
    if (isOfItems || hasKey(headings, [...OF_MAKING, 'onHand', 'holdingCost'])) return 0;
    const words = headings.texts.map(wordsOf);
    const [named, component] = [PARENT, COMPONENT].map((pattern) =>
      words.findIndex((text) => pattern.test(text)),
    ) as [number, number];
    if (named >= 0 && component >= 0 && named !== component) return 10;
    const child = component >= 0 ? component : words.map((text) => MATERIAL.test(text)).lastIndexOf(true);
    const parent =
      named >= 0 ? named : headings.all.find(({ key, index }) => key === 'item' && index !== child)?.index;
    const amounts = words.filter((text) => AMOUNT.test(text));
    if (child < 0 || parent === undefined || parent === child || amounts.length === 0) return 0;
    if (table.isNamed(this.hints)) return 10;
    const isDated = headings.all.some(({ key, history }) => key === 'date' || history);
    const isPerParent = amounts.some((text) => PER_PARENT.test(text));
    const isSure = component >= 0 || named >= 0;
    return !isDated &&
      Number(isPerParent) + Number(isSure) + Number(branches(table, headings, parent, child)) > 1
      ? 10
      : 0;
  },
};
