import { RESULT_HEADINGS, SAFETY_HEADINGS } from '../../planning/results';
import { WHEEL_HEADINGS } from '../../planning/wheel';
import { FUNCTION_NAMES, helpAddress, SIGNATURES, type FunctionName } from '../../signatures/signatures';
import { LESSONS, type Lesson } from '../../sheets/examples/lessons';

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const anchorOf = (name: FunctionName): string => helpAddress(name).replace(/^.*#/, '');
const inWords = (names: readonly string[]): string => `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;

/** What a function's description has no room for. */
const MORE: Partial<Record<FunctionName, string>> = {
  SENSITIVITY:
    'It spills the columns Input, Change, Value, Run time, Cycle time, Peak stock, Total cost, Batch and Note. A step that cannot be planned has no figures and a Note.',
  PLAN:
    `It spills the columns ${inWords(RESULT_HEADINGS)}. ` +
    `If the table has a Safety stock, Service level or Fill rate, ${inWords(SAFETY_HEADINGS)} follow. ` +
    'The table may also have Defects, Decay cost, Decay rate, Stock effect, Margin, Unit cost, Min batch, Max batch, Batch multiple, Max stock, Shelf life, Setup time, Current batch and Line. ' +
    'A heading may name its period, as in "Demand per year", and needs a % sign over percentages. For a table in A1:F50 and 240 working days, enter =EPQ.PLAN(A1:F50,"paper",240).',
  SAFETYSTOCK:
    'Demand over the lead time is taken as normal. A service level is the share of cycles without a shortage; a fill rate is the share of demand met from stock, and needs the batch.',
  REORDERPOINT: 'Compare it with the stock on hand plus what is on order.',
  WHEEL:
    `It takes the same table as EPQ.PLAN, and spills a row for each run, with the columns ${inWords(WHEEL_HEADINGS)}. ` +
    'The turn is the time after which the sequence repeats. No wheel can cost less than the lower bound.',
  LOTS:
    'It spills in the shape of the demands, and lots are not rounded. A lot arrives and demand leaves at the start of a period; what is left pays the holding cost, and then decays. ' +
    'For example, =EPQ.LOTS({20,30,80,10},100,2) gives 50, 0, 90 and 0: two setups of 100, and 40 units held for a period at 2, which is 280 in all.',
  LOTSCOST:
    'It adds up setups, units made, holding and decay. Stock that is left in the last period pays for that period too. If the plan runs short, the error names the period.',
  DISCOUNT:
    'It spills the columns From, Price, Batch, Total cost and Note, with a row for each price. The cheapest row’s Note begins "Best". ' +
    'Total cost is per period, and includes the purchases. A price has no batch where it is cheaper to order enough for the next one.',
  BACKORDER:
    'It spills the columns Batch, Peak stock, Peak backlog, Cycle time and Total cost. Start a run when the backlog reaches its peak. ' +
    'For an item that is bought in, enter "instant" as the production rate; defects are then a share of the batch.',
};

function example({ teaches, formula, answer }: Lesson): string {
  const result = typeof answer === 'number' ? Number(answer.toPrecision(6)) : answer;
  return `<li>${escape(teaches)}:<br><code>${escape(formula)}</code> gives <b>${result}</b></li>`;
}

function entry(name: FunctionName): string {
  const { description, parameters } = SIGNATURES[name];
  const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(', ');
  const rows = parameters.map(
    ({ name, description }) => `<tr><th scope="row">${name}</th><td>${escape(description)}</td></tr>`,
  );
  return `<section id="${anchorOf(name)}">
<h2>EPQ.${name}</h2>
<p>${escape(`${description} ${MORE[name] ?? ''}`)}</p>
<p><code>EPQ.${name}(${signature})</code></p>
<table>${rows.join('')}</table>
${LESSONS[name].length > 0 ? `<ul>${LESSONS[name].map(example).join('')}</ul>` : ''}
</section>`;
}

/** Fills help.html with an entry for each function. This runs in the build. */
export function helpPage(template: string): string {
  const links = FUNCTION_NAMES.map((name) => `<a href="#${anchorOf(name)}">EPQ.${name}</a>`);
  return template
    .replace('<!-- links -->', () => links.join('\n'))
    .replace('<!-- entries -->', () => FUNCTION_NAMES.map(entry).join('\n'));
}
