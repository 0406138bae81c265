import type { Flow } from '../../builder';
import type { Context } from '../context';
import type { Results } from '../workings/workings';

/** Adds one part of Summary under what is there, or nothing where it has nothing to say. */
export type Section = (flow: Flow, context: Context, results: Results) => void;
