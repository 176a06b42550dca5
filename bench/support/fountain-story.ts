// A story that a loop drives, as a grammar and as the JavaScript that someone would write for it.

/** With this many moves, it has just over 50,000 words. */
export const NOVEL_MOVES = 8400;

export const STORY_GRAMMAR = `
Story ::=
    <. way = 1 .> <. floor = 0 .> <. top = 1 .> <. moved = 0 .>
    { Move<floor, way> <. floor += way .> Turn<floor, way, top> <. moved += 1 .> } <. moved >= moves .>;
Move<floor, way> ::= <. way > 0 .> Climb<floor> #10 | <. way < 0 .> Descend<floor> #10;
Climb<floor> ::= <. floor <= 0 .> "The keeper left the cellar." | <. floor > 0 .> "The keeper climbed one more flight.";
Descend<floor> ::= <. floor <= 1 .> "The keeper went for oil." | <. floor > 1 .> "The keeper came down a flight.";
Turn<floor, way, top> ::=
      <. floor > top .> <. way -= 2 .> <. top += 1 .>
    | <. floor <= 0 .> <. way += 2 .>
    | <. floor > 0 .> <. floor <= top .>;
`;

/** The same for `kennel-story-0.fountain`, whose sentences are given in the order of its text. */
export function kennelByHand(steps: number, [away, further, home, back]: string[]): string {
  let text = '';
  let [x, dx, farthest] = [0, 1, 1];
  for (let done = 0; done <= steps || x !== 0; done++) {
    text += dx > 0 ? (x < 1 ? away : further) : x < 2 ? home : back;
    x += dx;
    if (x > farthest) {
      dx -= 2;
      farthest++;
    } else if (x < 1) {
      dx += 2;
    }
  }
  return text;
}

export function storyByHand(moves: number): string {
  let text = '';
  let [way, floor, top] = [1, 0, 1];
  for (let moved = 0; moved < moves; moved++) {
    if (way > 0)
      text += floor <= 0 ? 'The keeper left the cellar.\n' : 'The keeper climbed one more flight.\n';
    else text += floor <= 1 ? 'The keeper went for oil.\n' : 'The keeper came down a flight.\n';
    floor += way;
    if (floor > top) {
      way -= 2;
      top++;
    } else if (floor <= 0) {
      way += 2;
    }
  }
  return text;
}
