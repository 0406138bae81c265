/** Every figure that steers the search. A "cycle" is the usual time between an item's runs. */
export const TUNING = {
  /** How far past the horizon the search plans, in cycles; and at most, in working days, even for a peak. */
  lookAheadCycles: 2.5,
  mostLookAhead: 300,
  /** Demand over at least so many working days sets an item's cycle. */
  leastSpanForCycle: 60,
  /** A run whose setup is free is charged what would make this cycle the best, in working days. */
  shortestCycle: 0.5,
  /** Above this load, a line is not asked to leave stock for the time after the look-ahead. */
  mostLoadForClosingStock: 0.99,
  /** Where setups have no cost, this share of a usual one is charged whatever its time. */
  fixedShareOfSetup: 0.1,
  /** Safety stock and closing stock may take up this share of what shelf life and storage allow. */
  mostShareOfRoom: 0.95,

  /** Against running out within the horizon: a dip under safety stock, and a shortage past the horizon. */
  weightOfDip: 0.01,
  weightPastHorizon: 0.003,
  /** A late lot also counts as this share of its size waiting, so that the last trace of lateness is worth removing. */
  weightOfLateness: 0.05,
  /** And as at least this late, in cycles. */
  leastLateness: 1e-4,
  /** Where running out has a price, a dip under safety stock costs this share of it. */
  priceOfDip: 0.1,

  /** The budget for each lot, in lots timed; what a move costs besides; and the factor where setups depend on order. */
  workPerLot: 600_000,
  workOfAMove: 12,
  workIfOrdered: 3,
  /** Past so many lots, the budget grows with this power of their number. */
  lotsAtFullWork: 800,
  workGrowth: 0.5,
  /** A plan of few lots is searched several times, each with at least this budget for each lot and lot. */
  workPerLotSquared: 3000,
  mostRestarts: 8,

  /** Temperatures at the start and the end, and the weights of shortage and broken rules, in usual setup costs. */
  hot: 0.2,
  cold: 0.001,
  firstPenalty: 30,
  leastPenalty: 1,
  mostPenalty: 1e9,
  firstRulePenalty: 3,
  mostRulePenalty: 1e13,
  /** The weights follow the share of sound plans, by this factor at each stage, or faster until there is one. */
  soundShare: 0.4,
  penaltyStep: 1.15,
  penaltyStepUntilSound: 1.3,
  stages: 400,
  /** The last share of the stages is run with the highest weights. */
  quenchShare: 0.02,

  /** Decay is estimated anew at every so many stages until this share of them, and overstated by this factor. */
  stagesPerEstimate: 8,
  estimateUntil: 0.9,
  decayMargin: 1.005,
} as const;
