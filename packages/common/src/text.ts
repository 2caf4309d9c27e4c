/** Keeps other people's text on one line, and keeps it from steering a terminal or reordering what follows. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');
}

export function truncate(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}... ${text.length - limit} more` : text;
}
