/**
 * Every figure that steers the search for a wheel. Work is counted in runs visited. Tolerances that only guard
 * against rounding, and the constants of the interior point method in `timing.ts`, stay beside their formulas.
 */
export const TUNING = {
  /** The most runs in a turn, and the most of one item. */
  mostRuns: 1500,
  mostFrequency: 200,
  /** Of two wheels that cost nearly the same, the shorter is easier to run: this share is charged for each run per item. */
  costOfLength: 3e-4,

  /** The budget for each item. A line with fewer items than this gets less for each, in proportion. */
  workPerItem: 3e6,
  itemsForFullWork: 8,
  /** What a move costs besides judging it; what judging costs for each run besides its sweeps; and a sweep's factor with decay. */
  workOfAMove: 25,
  workOfCosting: 2,
  workIfDraining: 3,
  /** With changeovers, the share of the budget for the wheel with each item once, and for an order to repeat. */
  effortForOnce: 0.1,
  effortForOrder: 0.05,
  /** A simple wheel takes two searches, one with any frequencies to compare it with. Each gets this share. */
  effortIfSimple: 0.5,

  /** An item's usual setup lies this far from its easiest changeover towards the mean. */
  usualSetupShare: 0.4,
  /** From this load with the usual setups, the line's time is priced with the easiest ones. */
  mostUsualLoad: 1.001,
  /** So many turns are tried for outlines, up to this many times the longest of the items' own best gaps. */
  turnsTried: 160,
  longestTurnInGaps: 4,
  /** One outline is kept for each length of wheel, in steps of this ratio. */
  lengthRatio: 1.35,
  /** In an outline: what a gap beyond its limit costs, per share of the limit, and the factor on `costOfLength`. */
  outlinePenalty: 30,
  outlineLengthWeight: 5,
  /** So many outlines become candidates, or fewer on a line with more than so many items. */
  starts: 12,
  startsIfLarge: 6,
  largeLineItems: 30,
  /** With changeovers, one good order is also a candidate when repeated up to so many times. */
  mostRepeats: 4,
  /** A candidate may grow to so many runs per item or so many times the longest outline, and some runs more. */
  roomPerItem: 4,
  roomToGrow: 1.3,
  spareRuns: 8,

  /** After each round, the better half of the candidates goes on. */
  rounds: 4,
  /** A candidate with more runs is timed exactly only at the end, since that takes as long as a round. */
  mostRunsTimedEachRound: 150,
  /** One for which no times keep to the limits ranks at this many times its score. */
  handicapIfInfeasible: 1.5,
  /** What a gap beyond its limit costs, per share of the limit, in runs' worth of cost; and its factor after a round with no wheel. */
  penalty: 8,
  penaltyGrowth: 3,

  /** Temperatures, as shares of one run's cost on a line of up to so many items. With more, each run disturbs the rest less. */
  hot: 0.03,
  cold: 3e-4,
  itemsAtFullHeat: 10,
  /** That cost is taken from a score of at most so many times the bound. */
  mostScoreForHeat: 2,
  /** The work at one temperature, which takes a few milliseconds, and the fewest temperatures. */
  workPerStage: 200_000,
  fewestStages: 20,

  /** A candidate's times have settled when no gap moves by this share in a sweep, or after so many sweeps. */
  settled: 2e-3,
  mostSweeps: 14,

  /** A draw from 0 to 1 picks the first move that it is below. Above them all, an item's runs are spread anew. */
  drawBelow: { changeTurn: 0.05, moveIdle: 0.25, moveRuns: 0.6, swapRuns: 0.78 },
  /** The turn changes by up to this share. */
  mostTurnChange: 0.15,
  /** So many more places are tried for idle time to move. Up to this many times it is drawn, so that often all moves. */
  triesForIdle: 6,
  mostIdleDrawn: 1.5,
  /** The share of moves that carry a single run, without and with changeovers. The rest carry a block of up to so many. */
  shareSingle: 0.85,
  shareSingleIfOrdered: 0.5,
  mostInBlock: 6,
  /** This share of moves and swaps takes the time it needs from the idle time at so many places nearby. */
  shareAbsorbed: 0.5,
  placesToAbsorb: 6,
  /** Of the items spread anew, the shares that are drawn by run, that keep the drawn run's time, and that leave other runs' times alone. */
  shareByRun: 0.5,
  shareKeepingPhase: 0.5,
  shareKeepingOthers: 0.7,
  /** With changeovers, a run looks so many places either way for a better neighbour. Being off weighs this much of its holding cost. */
  placesForNeighbour: 12,
  weightOfBeingOff: 0.5,
} as const;
