import type { CreateTournamentInput } from '../api/generated';

const PLAYERS: [name: string, rating: number, club: string][] = [
  ['Ines Varga', 2210, 'Northgate'],
  ['Tomás Okafor', 2145, 'Harbour'],
  ['Mei Lindqvist', 2090, 'Riverside'],
  ['Rafael Brandt', 2040, 'Northgate'],
  ['Noor Halvorsen', 1985, 'Old Mill'],
  ['Jonas Achterberg', 1950, 'Harbour'],
  ['Priya Castellan', 1905, 'Riverside'],
  ['Oskar Delacroix', 1860, 'Old Mill'],
  ['Lena Marchetti', 1815, 'Northgate'],
  ['Yusuf Whitlock', 1770, 'Harbour'],
  ['Clara Nakagawa', 1730, 'Riverside'],
  ['Emil Torvik', 1685, 'Old Mill'],
  ['Hugo Pemberly', 1575, 'Riverside'],
  ['Finn Adeyo', 1460, 'Harbour'],
];

export const SAMPLE: CreateTournamentInput = {
  name: 'Riverside Open (sample)',
  problem: {
    players: PLAYERS.map(([name, rating, club]) => ({ name, rating, labels: { club } })),
    goal: 'MAX_WEIGHT',
    tiers: [1, 2, 4],
    apart: [{ label: 'club', required: false }],
    rivalries: [
      { players: ['Ines Varga', 'Tomás Okafor'], round: 4, required: true },
      { players: ['Mei Lindqvist', 'Noor Halvorsen'], weight: 3 },
      { players: ['Jonas Achterberg', 'Lena Marchetti'], round: 1 },
      { players: ['Rafael Brandt', 'Priya Castellan'] },
    ],
  },
};
