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
  /** What decays must be made again. A day of line time is worth these times the line's daily cost: for each ratio of busy to spare time, and at most. */
  priceOfBusyTime: 0.1,
  mostPriceOfTime: 10,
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
  workPerLot: 500_000,
  workOfAMove: 12,
  workIfOrdered: 2,
  /** Past each of these counts of lots, the budget for one lot shrinks with this power of the count. */
  economies: [
    { lots: 45, power: 0.24 },
    { lots: 800, power: 0.6 },
  ],

  /** The share of the budget that goes to the whole plan, and its stages. The rest goes to one part at a time. */
  wholeShare: 0.12,
  stages: 200,
  /** Keeping a long plan costs more than annealing a part of it, so the whole gets all of the budget from this size. */
  lotsForWholeOnly: 3000,
  /** A part's lots, its budget for each, and its stages; and the work of keeping or restoring each lot of the plan. */
  fewestInFocus: 14,
  mostInFocus: 50,
  workPerLotInFocus: 2000,
  stagesInFocus: 25,
  workPerLotKept: 40,
  /** The search ends early after this many parts for each lot have brought no gain. */
  patience: 12,
  /** Under this shortage, it goes on for up to this share of its budget more, and takes setbacks of this share. */
  smallShortage: 0.02,
  mostOvertime: 2,
  shortageSetback: 1.5,
  /** The shares of parts that are chosen by item, and near a late lot. */
  shareByItem: 0.2,
  shareNearLateLots: 0.7,
  /** For this share of the parts, the first stages weigh stock by a factor between these two. */
  shareReweighed: 0.5,
  stagesReweighed: 6,
  leastStockWeight: 0.8,
  mostStockWeight: 8,
  /** In those stages the shortage of an item that is late may count this many times. */
  urgency: 30,
  /** This share of the parts that have a late lot start so many times hotter, with so many times the penalties. */
  shareRepaired: 0.7,
  repairHeat: 4,
  repairPenalty: 15,

  /** The share of the larger moves after which the lots that they shift are cut anew, and the most such lots. */
  shareRefitted: 0.7,
  mostRefitted: 16,
  /** Where setups depend on order, a lot goes to the cheapest of up to this many places. */
  mostPlacesTried: 5,

  /** Temperatures, in usual setup costs: at the start, for a part, when the lots' order freezes, and at the end. */
  hot: 0.6,
  leastReheat: 0.12,
  mostReheat: 1,
  frozen: 0.25,
  cold: 0.0003,
  /** A part that comes out worse by this much is kept about one time in three, at first. */
  setback: 0.7,
  /** The share of the stages before the order freezes, and of the last ones, which have the highest penalties. */
  slowShare: 0.65,
  quenchShare: 0.08,

  /** The weights of shortage and of broken rules, in usual setup costs. */
  firstPenalty: 200,
  leastPenalty: 10,
  mostPenalty: 1e9,
  firstRulePenalty: 3,
  mostRulePenalty: 1e13,
  /** For a part, the first weights are up to this many times higher or lower. */
  penaltySpread: 4,
  /** They rise while fewer plans than this are sound, and else fall: at first at this share of their mean pace. */
  soundShare: 0.4,
  firstPenaltyPace: 0.3,

  /** Planning again: its share of the budget, and its first temperature. */
  workAgain: 0.7,
  hotAgain: 0.15,
  /** What adding or dropping a run must save, in setups: this much always, and that much more today, fading over so many cycles. */
  lastingUpset: 0.8,
  upsetToday: 3,
  cyclesOfUpset: 2.5,
  /** The shares of that for another batch or line, and for a start that moves by this many working days or more. */
  upsetOfResizing: 0.8,
  /** A larger batch upsets less, or a few more units would get a run of their own. */
  upsetOfGrowing: 0.3,
  upsetOfMoving: 0.5,
  daysOfAMove: 1,

  /** Decay is estimated anew at every so many stages, and overstated by this factor until the end. */
  stagesPerEstimate: 8,
  /** What an estimate costs for each lot, in lots timed. */
  workPerLotEstimated: 200,
  decayMargin: 1.005,
} as const;
