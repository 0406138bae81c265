import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { PictureItem, SchedulePicture } from '../planner/schedule-picture';
import { firstChoice, lengthsOf, viewOf, withItem, withLength, withRun, type Choice } from './choice';
import { Gantt, runInWords } from './Gantt';
import { ItemStock, stockInWords } from './ItemStock';

function labelOf({ name, shortages }: PictureItem): string {
  if (shortages.length === 0) return name;
  return `${name} (${shortages.some(({ outFrom }) => outFrom !== undefined) ? 'short' : 'low'})`;
}

/** The runs on each line, why the chosen one is there, and its item's stock. */
export function ScheduleCharts({ picture }: { picture: SchedulePicture }): JSX.Element {
  const { items, days, runs, lines, horizon } = picture;
  const [made, setMade] = useState<{ of: SchedulePicture; choice: Choice }>();
  const choice = useMemo(() => {
    if (made?.of === picture) return made.choice;
    // After another setting is tried, the same item shows what it did.
    const name = made?.of.items[made.choice.item]?.name;
    const item = picture.items.findIndex((each) => each.name === name);
    return item < 0 ? firstChoice(picture) : withItem(picture, firstChoice(picture), item);
  }, [made, picture]);
  const choose = (next: Choice): void => setMade({ of: picture, choice: next });
  const [view, item, run] = [viewOf(picture, choice), items[choice.item]!, runs[choice.run ?? -1]];
  const lengths = lengthsOf(picture);
  const turn = (label: string, by: number, isAtEnd: boolean, path: string): JSX.Element => (
    <button
      type="button"
      class="icon"
      aria-label={label}
      title={label}
      aria-disabled={isAtEnd}
      onClick={() => choose({ ...choice, from: view.from + by * choice.length })}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
  return (
    // The result around it is read out when it changes, which would repeat the charts at every key.
    <section class="stack divided charts" aria-labelledby="gantt-title" aria-live="off">
      <div class="row">
        <h2 id="gantt-title">Runs</h2>
        {turn('Earlier days', -1, view.from <= 0, 'M12 5l-5 5 5 5')}
        <select
          aria-label="Working days in view"
          value={choice.length}
          onChange={({ currentTarget }) => choose(withLength(picture, choice, Number(currentTarget.value)))}
        >
          {lengths.map((length) => (
            <option key={length} value={length}>
              {length === lengths.at(-1) ? 'All days' : `${length} days`}
            </option>
          ))}
        </select>
        {turn('Later days', 1, view.until >= horizon, 'M8 5l5 5-5 5')}
      </div>
      <Gantt
        picture={picture}
        view={view}
        choice={choice}
        onChoose={(at) => choose(withRun(picture, choice, at))}
      />
      <div class="row">
        <label for="stock-item">Stock of</label>
        <select
          id="stock-item"
          value={choice.item}
          onChange={({ currentTarget }) => choose(withItem(picture, choice, Number(currentTarget.value)))}
        >
          {items.map((each, at) => (
            <option key={at} value={at}>
              {labelOf(each)}
            </option>
          ))}
        </select>
      </div>
      <ItemStock days={days} item={item} view={view} run={run} />
      <p class={item.shortages.length > 0 ? 'problem' : 'remark'}>{stockInWords(item, days)}</p>
      <p class="notice" id="chosen-run">
        {run ? runInWords(picture, run) : `${item.name} has no run in this schedule.`}{' '}
        {run?.reason && <b>{run.reason}.</b>}
      </p>
      <p class="remark" id="gantt-keys">
        Click a run, or use the arrow keys, to see why it is there. The first part of a bar is the setup.
        {lines.some(({ stops }) => stops.length > 0) && ' Stripes are downtime.'}
      </p>
    </section>
  );
}
