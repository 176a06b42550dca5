export function repeatRounds(count: number, separator: string, round: () => string): string {
  let text = round();
  for (let done = 1; done < count; done++) text += separator + round();
  return text;
}
