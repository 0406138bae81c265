import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { EpqError } from '../../model/errors';
import { FREE_DEFECTS, INPUTS, PAPER_EXAMPLE } from '../../model/inputs';
import { Answer } from './Answer';
import { CostSplit } from './CostSplit';
import { CreateSheet } from './CreateSheet';
import { readForm } from './form';
import { Inputs } from './Inputs';
import { ModelAdvice } from './ModelAdvice';
import { MoreSettings } from './MoreSettings';
import { Ranges } from './Ranges';
import { hasChosenPercent, type Entries } from '../saved';
import { safetyOf } from './safety-form';
import { SafetyStock } from './SafetyStock';
import { StockCurve } from './StockCurve';
import type { Update } from '../use-entries';
import { choosePercent, isInPercent } from './units';
import { useLinks } from './use-links';

/** One item: its inputs, its best plan, and the sheet about it. */
export function LotSize({
  entries,
  update,
  inExcel,
}: {
  entries: Entries;
  update: Update;
  inExcel: boolean;
}): JSX.Element {
  const cells = useLinks(entries);
  const form = readForm(entries, cells);
  const { promise, problems } = form.safety;
  const safety = form.plan && promise && safetyOf(promise, form.plan);
  const { period } = entries;
  const isExample = INPUTS.every(
    ({ key }) => !entries.fields[key].linked && form.plan?.item[key] === PAPER_EXAMPLE[key],
  );

  // A linked cell that shows a percentage chooses that unit, as a typed sign does.
  useEffect(() => {
    for (const { key } of INPUTS)
      if (isInPercent(entries, cells, key) && !hasChosenPercent(entries, key))
        update(() => choosePercent(key));
  }, [entries, cells]);

  return (
    <>
      <Answer form={form} period={period} />
      <Inputs entries={entries} update={update} form={form} cells={cells} inExcel={inExcel} />
      {form.plan && !isExample && (
        <ModelAdvice
          {...form.plan}
          period={period}
          readExact={() => readForm({ ...entries, model: 'exact' }, cells)}
          onSwitch={() => update(() => ({ model: 'exact' }))}
        />
      )}
      <CreateSheet entries={entries} cells={cells} inExcel={inExcel} />
      {form.plan && (
        <section class="stack divided" aria-label="Cost">
          <CostSplit cycle={form.plan.cycle} period={period} />
          {!isExample && form.plan.item.defects > 0 && form.plan.item.defectCost === 0 && (
            <p class="remark">{FREE_DEFECTS} To price them, enter a Defect cost.</p>
          )}
        </section>
      )}
      <section class="stack divided" aria-label="Stock">
        {form.plan && (
          <StockCurve
            {...form.plan}
            period={period}
            safety={safety instanceof EpqError ? undefined : safety}
          />
        )}
        <SafetyStock entries={entries} update={update} problems={problems} safety={safety} />
      </section>
      <Ranges entries={entries} update={update} form={form} />
      <MoreSettings entries={entries} update={update} form={form} />
    </>
  );
}
