import type { Language } from './terms';

/** Words that Spanish spells alike, such as "demanda" and "lote", are there. */
export const PORTUGUESE: Language = {
  words: {
    product: 'produto',
    part: 'artigo',
    name: 'nome',
    description: 'descrição',
    line: 'linha, centro de trabalho',
    date: 'data',
    unitName: 'unidade de medida',

    setup: 'preparação, troca',
    order: 'encomenda',
    fixed: 'fixo',
    labour: 'mão de obra',
    cost: 'custo',
    price: 'preço',
    priceUnit: 'unidade de preço',
    purchase: 'aquisição',
    margin: 'margem',

    release: 'liberação, quarentena',
    shortage: 'falta, ruptura',
    rework: 'retrabalho',
    lead: 'prazo de entrega, tempo de entrega, tempo de reposição',
    deviation: 'desvio padrão, desvio',
    service: 'nível de serviço',
    fillRate: 'taxa de atendimento',
    safety: 'segurança',

    production: 'produção, fabricação, cadência',
    capacity: 'capacidade',
    speed: 'velocidade',
    productivity: 'produtividade',
    rate: 'taxa',
    time: 'tempo',

    demand: 'procura, previsão',
    sales: 'venda',
    holding: 'manutenção, manter, posse',
    storage: 'armazenagem, armazenamento, estocagem',
    interest: 'juro',
    stock: 'estoque',
    available: 'disponível',

    defect: 'defeito, refugo, sucata',
    yield: 'rendimento',
    decay: 'deterioração',
    shrinkage: 'quebra',
    waste: 'perda',
    life: 'validade, prazo de validade',

    multiple: 'arredondamento',
    size: 'tamanho',
    quantity: 'quantidade, qtd, qtde',

    current: 'atual',
    standard: 'padrão',

    working: 'útil, úteis',
    calendar: 'corrido',
    per: 'ao',

    unit: 'unidade, un',
    piece: 'peça',
    bottle: 'garrafa',
    case: 'caixa, cx',
    pack: 'pacote',
    pallet: 'palete',

    dozen: 'dúzia',
    thousand: 'milhar',
    million: 'milhão, milhões',
    money: 'reais',
    percent: 'percentagem, porcentagem, percentual',
    within: 'em',
    filler: 'do, da, dos, das',
  },
  compounds: [
    ['mensal, mensais', 'per', 'month'],
    ['anuais', 'per', 'year'],
    ['faturamento, receita', 'sales', 'money'],
  ],
  months:
    'janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro',
  cells: {
    instant: 'imediato',
    noLimit: 'sem limite, nenhum',
    nothing: 'não se aplica',
    total: 'totais, soma',
  },
  sides: { from: 'origem', to: 'para, seguinte, próximo' },
};
