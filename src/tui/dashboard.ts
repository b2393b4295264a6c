import Bar from 'blessed-contrib/lib/widget/charts/bar.js';
import Line from 'blessed-contrib/lib/widget/charts/line.js';
import type { Chart, Color, Dashboard, SeriesChart, TableChart } from '../terminal/protocol.ts';
import { ansiScreen } from './ansi-screen.ts';
import { cellText } from './characters.ts';
import type { Area, Frame, Size } from './frame.ts';
import { DEFAULT_COLOR, STRONG, TEXT, type Theme, WARNING } from './theme.ts';

/** Below this blessed-contrib's canvases have no size, or a negative one. */
const SMALLEST_PLOT: Record<SeriesChart['kind'], Size> = {
  bar: { width: 20, height: 5 },
  line: { width: 20, height: 6 },
};
const BAR_GAP = 3;
const WIDEST_BAR = 12;

/** By ANSI number. Red is left out: in this terminal it means a fault. */
const CHART_COLORS: Record<number, Color> = { 2: 'green', 3: 'yellow', 6: 'turquoise' };

const figuresOf = ({ labels, values }: SeriesChart): number[] =>
  labels.map((_, index) => (Number.isFinite(values[index]) ? (values[index] ?? 0) : 0));

const longest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);

/** The width in which a bar's figure and label are both whole. */
const barRoom = (chart: SeriesChart): number => longest([...chart.labels, ...figuresOf(chart).map(String)]) + 1;

/** Has blessed-contrib draw on a screen of its own, and copies the cells in the theme's colours. */
function drawWidget(frame: Frame, area: Area, theme: Theme, Widget: typeof Bar, options: object, data: object): void {
  // The widgets keep margins for a border and a title, which are drawn here instead.
  const size = { width: area.width + 4, height: area.height + 2 };
  const screen = ansiScreen(size, () => {});
  try {
    const widget = new Widget({ ...options, ...size, screen, wrap: false });
    screen.append(widget);
    widget.setData(data);
    screen.render();
    screen.lines.slice(0, area.height).forEach((line, row) => {
      line.slice(0, area.width).forEach(([style, character], column) => {
        const filled = (style & 0x1ff) !== DEFAULT_COLOR;
        const color = CHART_COLORS[filled ? style & 0x1ff : (style >> 9) & 0x1ff] ?? 'white';
        frame.put(area.left + column, area.top + row, filled ? '\u2588' : character, theme({ color }));
      });
    });
  } finally {
    screen.destroy();
  }
}

/** Returns how many bars there was room for. */
function drawBars(frame: Frame, area: Area, theme: Theme, chart: SeriesChart): number {
  const figures = figuresOf(chart);
  const narrowest = Math.min(Math.max(barRoom(chart), BAR_GAP + 1), area.width - 1);
  const count = Math.min(figures.length, Math.floor((area.width - 1) / narrowest));
  const barSpacing = Math.max(narrowest, Math.min(Math.floor((area.width - 1) / count), WIDEST_BAR + BAR_GAP));
  const options = {
    barSpacing,
    barWidth: barSpacing - BAR_GAP,
    xOffset: 0,
    maxHeight: 1,
    barBgColor: 'green',
    showText: false,
  };
  drawWidget(frame, area, theme, Bar, options, { data: figures.slice(0, count) });
  // The widget would write each figure inside its bar, where a short bar or a one-colour theme hides it.
  for (let index = 0; index < count; index++) {
    const left = area.left + index * barSpacing;
    const bottom = area.top + area.height - 1;
    frame.write(left, bottom - 1, String(figures[index]).padEnd(barSpacing - 1), theme(STRONG));
    frame.write(left, bottom, (chart.labels[index] ?? '').slice(0, barSpacing - 1), theme(TEXT));
  }
  return count;
}

function drawLine(frame: Frame, area: Area, theme: Theme, chart: SeriesChart): number {
  const figures = figuresOf(chart);
  const minY = Math.floor(Math.min(0, ...figures));
  const numYLabels = Math.max(1, Math.min(5, Math.floor((area.height - 3) / 2)));
  // Whole steps that end above the highest point: left to itself the widget divides by zero on a flat line.
  const step = Math.floor((Math.max(0, ...figures) - minY) / numYLabels) + 1;
  const style = { line: 'yellow', text: 'cyan', baseline: 'cyan' };
  const options = {
    style,
    minY,
    maxY: minY + step * numYLabels,
    numYLabels,
    wholeNumbersOnly: true,
    xPadding: 8,
    xLabelPadding: 8,
  };
  drawWidget(frame, area, theme, Line, options, { x: chart.labels.map(cellText), y: figures });
  return figures.length;
}

/** blessed-contrib's table reads its cells as tags, so tables are laid out here. Returns how many rows fit. */
function drawTable(frame: Frame, area: Area, theme: Theme, { labels, rows }: TableChart): number {
  const shown = rows.slice(0, Math.max(0, area.height - 1));
  const columns = labels.map((label, column) => {
    const cells = shown.map((row) => cellText(row[column] ?? ''));
    const width = longest([label, ...cells]);
    const numeric = cells.every((cell) => /^[\d,.%-]*$/.test(cell));
    return {
      cells: [cellText(label), ...cells].map((cell) => (numeric ? cell.padStart(width) : cell.padEnd(width))),
      width,
    };
  });
  // The widest column gives way, so that the figures beside a long text stay in view.
  const excess = columns.reduce((sum, { width }) => sum + width + 2, -2) - area.width;
  const widest = columns.toSorted((a, b) => b.width - a.width)[0];
  if (widest && excess > 0) widest.width = Math.max(4, widest.width - excess);
  for (let row = 0; row <= shown.length; row++) {
    const text = columns.map(({ cells, width }) => cells[row]?.slice(0, width)).join('  ');
    frame.write(area.left, area.top + row, text.slice(0, area.width), theme(row ? { color: 'green' } : STRONG));
  }
  return shown.length;
}

function drawChart(frame: Frame, box: Area, theme: Theme, chart: Chart): void {
  const area = { left: box.left + 2, top: box.top + 1, width: box.width - 4, height: box.height - 2 };
  if (area.width < 1 || area.height < 1) return;
  frame.box(box, chart.title, theme(TEXT));
  const total = chart.kind === 'table' ? chart.rows.length : chart.labels.length;
  let shown = 0;
  if (total === 0) frame.write(area.left, area.top, 'None'.slice(0, area.width), theme(TEXT));
  else if (chart.kind === 'table') shown = drawTable(frame, area, theme, chart);
  else if (area.width < SMALLEST_PLOT[chart.kind].width || area.height < SMALLEST_PLOT[chart.kind].height) {
    const rows = figuresOf(chart).map((figure, index) => [chart.labels[index] ?? '', String(figure)]);
    shown = drawTable(frame, area, theme, { kind: 'table', title: chart.title, labels: ['', ''], rows });
  } else shown = (chart.kind === 'bar' ? drawBars : drawLine)(frame, area, theme, chart);
  const note = ` first ${shown} of ${total} `.slice(0, area.width);
  if (shown < total) frame.write(area.left, box.top + box.height - 1, note, theme(WARNING));
}

/** Cuts a length into whole parts that add up to it. */
function share(length: number, parts: number, index: number): [start: number, length: number] {
  const start = Math.round((length * index) / parts);
  return [start, Math.round((length * (index + 1)) / parts) - start];
}

/** Charts go two to a row, except that bars too many for half the width take a row of their own. */
function inRows(charts: readonly Chart[], width: number): Chart[][] {
  const isWide = (chart: Chart): boolean =>
    charts.length <= 2 || (chart.kind === 'bar' && barRoom(chart) * chart.labels.length > width / 2 - 6);
  const rows: Chart[][] = [];
  for (const chart of charts) {
    const open = isWide(chart) ? undefined : rows.find((row) => row.length === 1 && !row.some(isWide));
    if (open) open.push(chart);
    else rows.push([chart]);
  }
  return rows;
}

/** Fills the frame with a title and the charts, leaving the last two rows for the keys and the status line. */
export function drawDashboard(frame: Frame, theme: Theme, { title, charts }: Dashboard): void {
  frame.write(Math.max(0, Math.floor((frame.width - title.length) / 2)), 0, title, theme(STRONG));
  const rows = inRows(charts, frame.width);
  rows.forEach((row, rowIndex) => {
    const [top, height] = share(frame.height - 3, rows.length, rowIndex);
    row.forEach((chart, index) => {
      const [left, width] = share(frame.width, row.length, index);
      drawChart(frame, { left, top: top + 1, width, height }, theme, chart);
    });
  });
}
