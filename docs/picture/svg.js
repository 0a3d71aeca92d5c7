// Draws a terminal's screen, with its colours, as SVG.

const [CELL, LINE, MARGIN] = [8.4, 19, 16];
const [BACKGROUND, TEXT] = ['#1c2128', '#d1d7e0'];
const COLOURS = { 31: '#f47067', 32: '#6bc46d', 33: '#daaa3f', 36: '#56d4dd', 39: TEXT };
const PLAIN = { fill: TEXT, weight: 'normal', opacity: 1 };

// eslint-disable-next-line no-control-regex
const STYLE = /\x1b\[([\d;]*)m/;

export function svgOf(screen, columns) {
  let style = PLAIN;
  const lines = screen.split('\n').map((line, row) => {
    let column = 0;
    const spans = line.split(STYLE).map((part, index) => {
      if (index % 2 === 1) style = part.split(';').map(Number).reduce(restyled, style);
      if (index % 2 === 1) return '';
      // Each word has a place of its own, so that columns line up in any font.
      const words = [...part.matchAll(/\S+/g)].map((word) =>
        span(word[0], column + word.index, style),
      );
      column += part.length;
      return words.join('');
    });
    return `<text y="${MARGIN + (row + 0.75) * LINE}">${spans.join('')}</text>`;
  });
  const size = `width="${Math.ceil(columns * CELL) + 2 * MARGIN}" height="${lines.length * LINE + 2 * MARGIN}"`;
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="${TEXT}">`,
    `<rect ${size} rx="8" fill="${BACKGROUND}"/>`,
    ...lines,
    '</svg>\n',
  ].join('\n');
}

function restyled(style, code) {
  if (code === 0) return PLAIN;
  if (code === 1) return { ...style, weight: 'bold' };
  if (code === 2) return { ...style, opacity: 0.6 };
  if (!COLOURS[code] && code !== 49) throw new Error(`the style ${code} is not known`);
  return { ...style, fill: COLOURS[code] ?? style.fill };
}

function span(word, column, { fill, weight, opacity }) {
  const attributes = [
    `x="${(MARGIN + column * CELL).toFixed(1)}"`,
    fill !== TEXT && `fill="${fill}"`,
    weight === 'bold' && 'font-weight="bold"',
    opacity < 1 && `fill-opacity="${opacity}"`,
  ];
  const text = word.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<tspan ${attributes.filter(Boolean).join(' ')}>${text}</tspan>`;
}
