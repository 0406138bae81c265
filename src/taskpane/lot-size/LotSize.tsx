import type { JSX } from 'preact';
import { FREE_DEFECTS, INPUTS, PAPER_EXAMPLE } from '../../model/inputs';
import { Answer } from './Answer';
import { CostSplit } from './CostSplit';
import { CreateSheet } from './CreateSheet';
import { readForm } from './form';
import { Inputs } from './Inputs';
import { ModelAdvice } from './ModelAdvice';
import { MoreSettings } from './MoreSettings';
import { Ranges } from './Ranges';
import type { Entries } from '../saved';
import { readSafety } from './safety-form';
import { SafetyStock } from './SafetyStock';
import { StockCurve } from './StockCurve';
import type { Update } from '../use-entries';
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
  const safetyForm = readSafety(entries, form);
  const { period } = entries;
  const isExample = INPUTS.every(
    ({ key }) => !entries.fields[key].linked && form.readings[key].value === PAPER_EXAMPLE[key],
  );
  return (
    <>
      <Answer form={form} period={period} />
      <Inputs entries={entries} update={update} form={form} cells={cells} inExcel={inExcel} />
      {form.plan && !isExample && (
        <ModelAdvice {...form.plan} period={period} onSwitch={() => update(() => ({ model: 'exact' }))} />
      )}
      <CreateSheet entries={entries} inExcel={inExcel} />
      {form.plan && (
        <section class="stack divided" aria-label="Cost">
          <CostSplit cycle={form.plan.cycle} period={period} />
          {!isExample && form.plan.item.defects > 0 && form.plan.item.defectCost === 0 && (
            <p class="remark">{FREE_DEFECTS} To price them, enter a Defect cost.</p>
          )}
        </section>
      )}
      {form.plan && (
        <section class="stack divided" aria-label="Stock">
          <StockCurve {...form.plan} period={period} safety={safetyForm.safety} />
          <SafetyStock entries={entries} update={update} form={safetyForm} />
        </section>
      )}
      <Ranges entries={entries} update={update} form={form} cells={cells} />
      <MoreSettings entries={entries} update={update} />
    </>
  );
}
