import { useEffect, useState } from 'preact/hooks';
import { findSchedules } from '../excel/find-schedules';
import { write } from '../excel/session';

const SIGNS_OF_USE = ['pointerdown', 'keydown', 'input'];

/** Whether the workbook came with a schedule. If so, `show` is called, unless the user has begun to use the pane. */
export function useHasSchedule(inExcel: boolean, show: () => void): boolean {
  const [hasSchedule, setHasSchedule] = useState(false);
  useEffect(() => {
    if (!inExcel) return;
    let isInUse = false;
    for (const sign of SIGNS_OF_USE) addEventListener(sign, () => (isInUse = true), { once: true });
    write(findSchedules).then(
      (names) => {
        if (names.length === 0) return;
        setHasSchedule(true);
        if (!isInUse) show();
      },
      // Nobody asked for this, and "Read the workbook" finds a schedule too.
      () => undefined,
    );
  }, []);
  return hasSchedule;
}
