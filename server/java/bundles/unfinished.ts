/** Comments, text blocks and characters are matched only to be passed over. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"""[^]*?"""|'(?:\\.|[^\\'\r\n]){1,6}'|"(?:\\.|[^\\"\r\n])*("?)/g;

/** Finishes each statement that stops inside a string, as it does while a key is typed. Nothing before that moves. */
export function withStringsClosed(text: string): string {
  return text.replace(TOKEN, (token, closingQuote: string | undefined, offset: number) => {
    if (closingQuote !== '') return token;
    const typed = /^"[^\s,);]*/.exec(token)?.[0] ?? token;
    const statement = text.slice(text.lastIndexOf(';', offset) + 1, offset).replace(TOKEN, '');
    const open = statement.split('(').length - statement.split(')').length;
    return `${typed}"${')'.repeat(Math.max(open, 0))};`;
  });
}
