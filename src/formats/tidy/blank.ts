/** Only the line ends of some text, so that the lines after it keep their numbers. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, '');
}

/** The text's lines at even places, and what ends each at the odd ones. Joined, they are the text. */
export function linesAndEnds(text: string): string[] {
  return text.split(/(\r\n?|\n)/);
}
