import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../model/errors';
import type { Review, Request, Planner } from '../planner/protocol';

export interface Reviewed {
  /** With the version of the tables that it is of. */
  review?: Review & { version: number };
  /** Why the tables cannot be read at all. */
  refusal?: string;
  /** Whether it answers an earlier request. */
  isStale: boolean;
}

/** Where a review takes longer than a pause in typing, the next waits for such a pause. */
const PAUSE_MILLISECONDS = 250;

/** One review at a time, each of the newest request, however fast the user types. `version` asks for another. */
export function useReview(
  planner: Pick<Planner, 'review'>,
  request: Request,
  sought: string,
  version: number,
): Reviewed {
  const key = JSON.stringify([request, sought, version]);
  const [reviewed, setReviewed] = useState<Omit<Reviewed, 'isStale'> & { key?: string }>({});
  const latest = useRef({ key, request, sought, version });
  const isBusy = useRef(false);
  const isSlow = useRef(false);
  latest.current = { key, request, sought, version };

  async function catchUp(): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    for (let done; done !== latest.current.key;) {
      const [asked, start] = [latest.current, Date.now()];
      const result = await planner.review(asked.request, asked.sought).then(
        (review) => ({ review: { ...review, version: asked.version } }),
        (error: unknown) => ({ refusal: messageOf(error) }),
      );
      isSlow.current = Date.now() - start > PAUSE_MILLISECONDS;
      setReviewed({ ...result, key: (done = asked.key) });
    }
    isBusy.current = false;
  }
  useEffect(() => {
    if (!isSlow.current) return void catchUp();
    const timer = setTimeout(catchUp, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [key]);
  return { ...reviewed, isStale: reviewed.key !== key };
}
