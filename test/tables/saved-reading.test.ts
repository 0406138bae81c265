import { readAgain } from '../support/plant-tables';

const orders = 'Item,Due date,Quantity\nJam,2027-01-12,30\nTea,2027-01-13,50';
const items = 'Item,Production per hour,On hand\nJam,90,0\nTea,70,0';
const bare = 'Item,On hand\nJam,0\nTea,0';

test.each([
  ['a name', { items: 'SKU,Product name,Production per hour\nK7,Jam,90\nK8,Tea,70', orders }],
  ['another code', { items: 'Item,Old,Production per hour\nK7,Jam,90\nK8,Tea,70', orders }],
  [
    'a family in the orders',
    {
      items,
      orders: 'Item,Due date,Quantity,Shade\nJam,2027-01-12,3,Dark\nTea,2027-01-13,5,Pale',
      changeovers: 'From,To,Setup time (hours)\nDark,Pale,2',
    },
  ],
  [
    'a type of machine',
    {
      items: bare,
      orders,
      routes: 'Item,Line,Production per day\nJam,Saw,400\nTea,Mill,300',
      lines: 'Machine,Kind,Hours per day\nS1,Saw,8\nS2,Saw,7\nM1,Mill,8',
    },
  ],
  [
    'a line’s id',
    {
      items: 'Item,Line,Production per day\nJam,North,400\nTea,South,300',
      orders,
      lines: 'Line ID,Line name,Hours per day\n1,North,6\n2,South,7',
      downtime: 'Line,From,To\n2,2027-01-07,2027-01-07',
    },
  ],
  [
    'further machines',
    {
      items: bare,
      orders,
      routes: 'Item,Machine 1,Units per hour 1,Machine 2,Units per hour 2\nJam,A1,40,A2,30\nTea,A2,20,,',
    },
  ],
  [
    'steps',
    { items: bare, orders, routes: 'Item,Step,Line,Units per hour\nJam,1,A1,40\nJam,2,A2,30\nTea,1,A2,20' },
  ],
  [
    'a list of lines',
    { items: 'Item;Lines;Production per hour\nJam;Cooker, Capper;90\nTea;Bagger;70', orders },
  ],
  ['a flag', { items, orders: 'Item,Due date,Quantity,Line open\nJam,2027-01-12,3,Y\nTea,2027-01-13,5,N' }],
  ['what was shipped', { items, orders: 'Item,Due date,Quantity,Shipped\nJam,2027-01-12,30,4' }],
  [
    'a reason',
    { items, orders: 'Item,Due date,Quantity,Reason for rejection\nJam,2027-01-12,3,\nTea,2027-01-13,5,No' },
  ],
  [
    'a type',
    {
      items,
      orders:
        'Item,Date,Quantity,Type\nJam,2027-01-04,300,Forecast\nJam,2027-01-07,45,Order\nJam,2027-01-11,500,Forecast',
    },
  ],
  [
    'able lines',
    {
      items: 'Item,Line,Capable,Production per day,On hand\nJam,A1,0,900,0\nJam,A2,1,70,0\nTea,A1,1,60,0',
      orders,
    },
  ],
  ['a matrix', { items: bare, orders, routes: 'Units per hour,Cooker,Bagger\nJam,40,\nTea,,30' }],
  ['numbered weeks', { items, forecast: 'Item,week_index,Quantity\nJam,0,30\nJam,1,50' }],
  [
    'what is available',
    { items: 'Item,Production per hour,On hand,Available\nJam,90,700,40\nTea,70,9,9', orders },
  ],
])('a reading that is given back finds %s again', (_, tables) => {
  const [first, second] = readAgain(tables);
  expect(second.plant).toEqual(first.plant);
});
