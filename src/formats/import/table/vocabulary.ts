/**
 * The words of column headings, in English, German, French, Spanish, Italian, Dutch and Portuguese, as `fold` writes
 * them. A heading is a topic, a side, or both: "Score", "Winner", "home_team", "Tore Gast".
 */

/** Topics in groups. Of two columns on one topic, the one from the earlier group is used. */
export const TOPICS = {
  player: [
    'gamertag',
    'name names fullname nom nombre nome naam nazwa namn navn имя фио 姓名 名前 氏名 이름',
    'player players participant participants entrant entrants competitor competitors athlete athletes fighter contestant ' +
      'spieler spielerin teilnehmer teilnehmerin joueur joueuse joueurs jugador jugadora jugadores participante ' +
      'giocatore giocatrice partecipante speler deelnemer jogador jogadora atleta zawodnik игрок',
    'tag nickname nick username handle alias pseudo entry pair person member',
  ],
  team: ['team teams tm side squad mannschaft equipe equipo equipa squadra ploeg selecao lag hold команда'],
  firstName: ['firstname forename givenname vorname prenom voornaam imie'],
  lastName: [
    'lastname surname familyname nachname familienname apellido apellidos cognome achternaam sobrenome apelido nazwisko',
  ],
  rating: [
    'rating ratings elo rtg rtng rate wertung wertungszahl рейтинг レーティング 等级分 레이팅',
    'rtgi irtg fide twz glicko',
    'rtgn nrtg dwz uscf ecf ttr qttr mmr utr dupr fargo spi skill strength spielstarke',
  ],
  seed: [
    'seed seeds seeding seeded setzliste setzplatz setzung plaatsing',
    'rank ranking rk rang platz platzierung classement clasificacion classifica classificacao posicion posizione posicao positie plaats pos',
    'position place placement standing pl puesto miejsce место',
  ],
  number: ['no nr num number nummer numero n sno snr startnummer order'],
  score: [
    'score scores marcador placar punteggio',
    'goals goal g tore buts goles gols golos gol reti doelpunten runs r frames legs',
    'sets satze',
    'points pts punkte punktzahl pkt puntos punti punten pontos',
    'games wins',
  ],
  result: [
    'result results res outcome ergebnis endstand resultat resultado risultato uitslag wynik',
    'ft scoreline',
  ],
  set: ['set satz'],
  match: [
    'match matchup fixture game pairing tie begegnung paarung spiel partie rencontre partido partita incontro wedstrijd jogo',
  ],
  status: ['status state', 'finished played completed'],
  date: [
    'date datum fecha data datetime',
    'timestamp gameday kickoff submitted',
    'day',
    'year jahr annee ano anno jaar',
  ],
  round: ['round rounds rd runde tour ronda turno ronde rodada stage'],
  earliestRound: ['earliest earliestround fromround minround firstround notbefore fruhestens'],
  latestRound: ['latest latestround toround byround maxround lastround notafter spatestens'],
  weight: [
    'weight weighting gewicht poids peso',
    'importance value worth',
    'priority prioritat priorite prioridad',
  ],
  required: [
    'required mandatory must mustplay pflicht obligatoire obligatorio obbligatorio verplicht obrigatorio',
  ],
  rivalry: ['rivalry rivalries derby derbies'],
} as const;

/** Each label, under the one name that keep-apart rules know it by. */
export const LABELS = {
  club: 'club clubs verein vereniging clube societa klub affiliation',
  country:
    'country nation nationality fed federation land pays pais paese nazione nationalitat nationalite nacionalidad noc ioc',
  school: 'school college university schule ecole escuela scuola escola',
  region: 'region county district province regione regio regiao',
  city: 'city town hometown stadt ort ville ciudad citta stad cidade',
  group: 'group pool gruppe groupe grupo gruppo groep poule girone',
  division: 'division',
  conference: 'conference conf',
} as const;

export const SIDES = {
  first:
    '1 a one first home h host hosts white red left local locale locaux heim gastgeber weiss domicile recevant ' +
    'blancs blancas casa bianco thuis wit mandante brancas challenger',
  second:
    '2 b two second away visitor visitors visiting vis road guest guests black blue right gast gaste auswarts schwarz ' +
    'exterieur visiteur visiteurs noirs visitante fuera negras ospite ospiti trasferta nero uit zwart fora pretas',
  opponent:
    'opponent opponents opp opposition against versus vs rival contre contra contro gegner adversaire oponente avversario tegenstander adversario',
  winner:
    'winner winners winning won victor w sieger gewinner vainqueur gagnant ganador vincitore winnaar vencedor',
  loser: 'loser losers losing lost defeated l verlierer perdant perdedor perdente verliezer',
  partner: 'partner partners partnerin teammate partenaire companero companera compagno parceiro',
} as const;

/** Sides that only count. Beside another side they count its members: "Home 2", "Team B player 1". */
export const ORDINAL = /^(?:\d\d?|[a-d]|one|two|three|four|first|second)$/;

/** Where the two of a pair stand, in table football and the like. */
export const POSITIONS =
  'offense offence defense defence attack attacker defender front back goalie keeper striker';

/** A heading with one of these words hints at what its column is for, whatever its other words. */
export const HINTS = {
  division:
    'division div event category class section flight draw bracket league tier group pool discipline ' +
    'konkurrenz klasse altersklasse kategorie liga gruppe staffel categorie tableau groupe poule categoria grupo girone',
  period:
    'date datum fecha data day week month year season period list edition published updated stand monat saison jahr ' +
    'matchday woche spieltag semaine journee semana jornada giornata rodada speelronde',
  id: 'id no nr num number nummer numero match game spiel spielnr spielnummer matchid gameid url link',
  match: 'match game fixture spiel matchid gameid',
  winner:
    'winner winning won win wins victor result outcome ftr advanced advances qualified progressed sieger gewinner vainqueur ganador',
  partOfMatch: 'toss half halftime ht first predicted prediction expected forecast prob odds',
  status: 'status state statut estado stato',
  remark:
    'comment comments note notes remark remarks info bemerkung anmerkung bemerkungen kommentar remarque commentaire observaciones notas opmerking opmerkingen observacoes',
  takingPart: 'active playing attending participating rsvp aktiv teilnahme',
} as const;

/** Words that change nothing: "What is your full name?", "Nombre del jugador". */
export const FILLERS =
  'the of s your what is please enter full complete completo complet display short current total final time ' +
  'doubles count start starting on utc world overall atp wta fifa de del du des do da di della der van pour favor csv str int';

/** Abbreviations and phrases, without their spaces, and what they stand for. */
export const IDIOMS: Readonly<Record<string, string>> = {
  fthg: 'home score',
  ftag: 'away score',
  hg: 'home goals',
  ag: 'away goals',
  ftr: 'result',
  fulltime: 'ft',
  wl: 'result',
  gf: 'home goals',
  ga: 'away goals',
  goalsfor: 'home goals',
  pointsfor: 'home points',
  for: 'home score',
  scored: 'home score',
  conceded: 'away score',
  gegentore: 'away goals',
  golesafavor: 'home goals',
  golesencontra: 'away goals',
  ra: 'away runs',
  ha: 'venue',
  lady: 'partner 1',
  gentleman: 'partner 2',
  woman: 'partner 1',
  man: 'partner 2',
  dame: 'partner 1',
  herr: 'partner 2',
  pf: 'home points',
  pa: 'away points',
  rankingpoints: 'points',
  rankpoints: 'points',
  seedingpoints: 'points',
  skilllevel: 'skill',
  winnertie: 'winner',
  losertie: 'loser',
  wonby: 'winner',
  utcdate: 'date',
  runnerup: 'loser',
  clubcity: 'club',
  vereinort: 'club',
  tourneydate: 'date',
  nomdefamille: 'lastname',
  nomprenom: 'name',
  nometprenom: 'name',
  namevorname: 'name',
  nombreyapellidos: 'name',
  apellidosynombre: 'name',
  nomeecognome: 'name',
  cognomeenome: 'name',
  firstandlastname: 'name',
  vorundnachname: 'name',
  tetedeserie: 'seed',
  cabezadeserie: 'seed',
  testadiserie: 'seed',
  rfighter: 'red fighter',
  hgoal: 'home goals',
  vgoal: 'away goals',
  agoal: 'away goals',
  timecasa: 'home team',
  rival1: 'rivalry 1',
  rival2: 'rivalry 2',
  rivala: 'rivalry a',
  rivalb: 'rivalry b',
};

/** With one of these, "Rating …" or "Seed …" is about that figure and is not the figure. */
export const NOT_THE_FIGURE =
  'change diff delta gain id date prev previous old deviation rd prob avg average perf performance type k rank ' +
  'win peak max min off def offensive defensive';

/** With one of these, a question is about somebody else, or is answered with yes or no. */
export const NOT_THE_PLAYER =
  'parent guardian partner captain coach contact emergency opponent are have any many';
