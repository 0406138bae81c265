import { planFor } from '../../planning/plants';

/** Made up, with a little of everything that a schedule knows. */
const EVERYTHING = {
  items: `Item,Description,Line,Production per day,Defects (%),Setup time (hours),Setup cost,Holding cost per day,Decay rate per day,Shelf life (days),Batch multiple,Max stock,Safety stock,Safety stock (days),Release time (days),Shortage cost per day,Units per case
    =A*,Apple juice 1 l,North,900,2,2,60,0.01,0.01,,50,4000,100,,,,12
    00123,Pear juice 1 l,North,1200,0,4,80,0.01,0.02,,,,,2,0.5,,12
    =AB,Fresh lemonade,South,800,1,1,50,0.02,0,12,,,,,,,6
    Tea,Iced tea 500 ml,South,1500,0,3,70,0.01,0.01,,,,,,,0.5,`,
  routes: `Item,Line,Production per day,Setup time (hours),Setup cost,Running cost per unit
    =A*,South,700,3,90,0.02
    =AB,North,600,2,40,0.01`,
  forecast: `Item,2027-01,2027-02,2027-03
    =A*,4000,5200,3000
    00123,3000,2400,3600
    =AB,3000,3400,2000
    Tea,5000,7000,9000`,
  orders: `Order,Item,Due date,Quantity
    SO-1,=A*,2026-12-30,120
    SO-2,=A*,2027-01-20,900
    SO-3,=A*,2027-01-20,300
    SO-4,00123,2027-01-23,700
    SO-5,=AB,2027-02-03,500`,
  stock: `Item,On hand,Expiry date,Available from
    =A*,900,,
    =A*,400,,2027-01-12
    00123,1100,,
    =AB,900,2027-01-06,
    =AB,500,2027-01-13,
    Tea,1200,,`,
  changeovers: `Line,From,To,Setup time (hours),Allowed
    North,=A*,00123,6,
    South,Tea,=A*,0.5,
    South,=A*,=AB,,No`,
  downtime: 'Line,From,To\nNorth,2027-01-14,2027-01-15\nSouth,2027-01-27,2027-01-27',
  firm: 'Line,Item,Starts at,Batch\nSouth,Tea,2027-01-11 08:00,1500',
};

export const everything = (model, options = {}) => planFor(EVERYTHING, { model, days: 30, ...options }).plan;

/** One line without a name, and neither dates nor costs. */
export const bare = (options = {}) =>
  planFor(
    {
      items: `Item,Production per day,Demand per day,Setup time (days),On hand,Shelf life (days)
        Jam,900,200,0.25,700,15
        Honey,1200,150,0.5,900,`,
    },
    { start: undefined, calendar: {}, days: 15, ...options },
  ).plan;
