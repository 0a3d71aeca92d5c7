// Text as Markdown that shows just that text.

export function escape(text: string): string {
  return text.replace(/[\\`*[\]<>&|~#$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&');
}
