import type { JSX } from 'preact';
import { spellDate } from '../../calendar/dates';
import type { WeekLoad } from '../../planning/demand-load';
import type { Load } from '../planner/protocol';
import { counted, figure } from '../words';

const [WIDTH, HEIGHT, ABOVE, BELOW, LEFT] = [296, 44, 6, 15, 34];
const LINES_SHOWN = 4;

type Line = Load['lines'][number];

const isOver = ({ needed, available }: WeekLoad): boolean => needed > available * (1 + 1e-9);
const total = ({ weeks }: Line, key: 'needed' | 'available'): number =>
  weeks.reduce((sum, week) => sum + week[key], 0);
const shareOf = (line: Line): number => total(line, 'needed') / total(line, 'available') || 0;

/** Demand by week against each line's time, the fullest line first. */
export function LoadChart({ load: { lines, unit } }: { load: Load }): JSX.Element {
  const charts = [...lines]
    .sort((one, other) => shareOf(other) - shareOf(one) || 0)
    .map((line) => <LineChart key={line.name} line={line} unit={unit} />);
  return (
    <section class="stack divided" aria-labelledby="load-title">
      <h2 id="load-title">Demand by week, in {unit}s on each line</h2>
      <p class="remark">
        Bars are demand, before setups and stock. The dashes are the {unit}s that the line has.
      </p>
      {charts.slice(0, LINES_SHOWN)}
      {charts.length > LINES_SHOWN && (
        <details class="listing stack">
          <summary>{counted(charts.length - LINES_SHOWN, 'more line')}</summary>
          {charts.slice(LINES_SHOWN)}
        </details>
      )}
    </section>
  );
}

function LineChart({ line, unit }: { line: Line; unit: string }): JSX.Element {
  const { name, weeks } = line;
  const most = Math.max(...weeks.flatMap(({ needed, available }) => [needed, available])) || 1;
  const step = (WIDTH - LEFT) / weeks.length;
  const x = (week: number): number => LEFT + week * step;
  const y = (time: number): number => ABOVE + HEIGHT * (1 - time / most);
  const nameOf = (week: number): string => {
    const date = weeks[week]?.date;
    return date === undefined ? `Week ${week + 1}` : spellDate(date).slice(4, -5);
  };
  const words = weeks.map(
    ({ needed, available }, week) => `${nameOf(week)}: ${figure(needed)} of ${counted(available, unit)}`,
  );
  const bar = (week: number, from: number, to: number, kind: string): JSX.Element => (
    <rect class={kind} x={x(week + 0.12)} width={0.76 * step} y={y(to)} height={y(from) - y(to)} />
  );
  const [share, over] = [shareOf(line), weeks.filter(isOver).length];
  const base = ABOVE + HEIGHT + BELOW - 3;
  return (
    <figure>
      <figcaption>
        {name || 'The line'}{' '}
        <span class="remark">
          {share < Infinity ? `${Math.round(100 * share)}% full` : `has no ${unit}s`}
          {over > 0 && `, over in ${counted(over, 'week')}`}
        </span>
      </figcaption>
      <svg class="curve" viewBox={`0 0 ${WIDTH} ${base + 3}`} role="img" aria-label={words.join('. ')}>
        {weeks.map((load, week) => (
          <g key={week}>
            <title>{words[week]}</title>
            {bar(week, 0, Math.min(load.needed, load.available), 'within')}
            {isOver(load) && bar(week, load.available, load.needed, 'over')}
          </g>
        ))}
        <path class="axis" d={`M${LEFT} ${y(0)}H${WIDTH}`} />
        <path
          class="reorder"
          d={`M${weeks.map(({ available }, week) => `${x(week)} ${y(available)}H${x(week + 1)}`).join('L')}`}
        />
        {[0, most].map((time) => (
          <text key={time} x={LEFT - 4} y={y(time) + 4} text-anchor="end">
            {figure(time)}
          </text>
        ))}
        <text x={x(0.12)} y={base}>
          {nameOf(0)}
        </text>
        {weeks.length > 1 && (
          <text x={x(weeks.length - 0.12)} y={base} text-anchor="end">
            {nameOf(weeks.length - 1)}
          </text>
        )}
      </svg>
    </figure>
  );
}
