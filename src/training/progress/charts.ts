import { layout } from '../../host/layout.ts';
import type { Next, Panel } from '../../host/panel.ts';
import { textBars } from '../../host/text-bars.ts';
import { missedEdits, unaided } from '../../reports/progress.ts';
import type { StoredAttempt } from '../../store/attempts.ts';
import { messageText } from '../../store/message-texts.ts';
import type { SeriesChart } from '../../terminal/protocol.ts';

const LATEST_SCORES = 10;
const CHARTED_EDITS = 7;
const BANDS = [
  [0, 39],
  [40, 59],
  [60, 79],
  [80, 99],
  [100, 100],
] as const;

/** One trainee's latest scores, each labelled with its place among them all. */
export function latestScores(attempts: readonly StoredAttempt[]): SeriesChart {
  const scores = unaided(attempts).map(({ score }) => score);
  const labels = scores.map((_, index) => `#${index + 1}`).slice(-LATEST_SCORES);
  return { kind: 'bar', title: 'LATEST TEST AND DRILL SCORES', labels, values: scores.slice(-LATEST_SCORES) };
}

/** Bands, so that the chart holds a class of any size. */
export const scoreBands = (attempts: readonly StoredAttempt[]): SeriesChart => ({
  kind: 'bar',
  title: 'TESTS AND DRILLS BY SCORE',
  labels: BANDS.map(([least, most]) => (least === most ? `${most}` : `${least}-${most}`)),
  values: BANDS.map(([least, most]) => unaided(attempts).filter(({ score }) => score >= least && score <= most).length),
});

/** Charts for the TUI, over a screen that gives any other client the same figures. */
export function charts(
  title: string,
  scores: SeriesChart,
  attempts: readonly StoredAttempt[],
  back: () => Next,
): Panel {
  const missed = missedEdits(attempts).slice(0, CHARTED_EDITS);
  const ids = missed.map(([id]) => id);
  const times = missed.map(([, count]) => count);
  return {
    layout: layout('train/charts'),
    values: {
      $title: title,
      $heading: scores.title,
      $label: scores.labels,
      $figure: scores.values.map(String),
      $bar: textBars(scores.values, 50),
      $code: ids,
      $text: ids.map(messageText),
      $times: times.map(String),
      $share: textBars(times, 13),
    },
    message: unaided(attempts).length === 0 ? 'No test or drill has been handed in yet.' : '',
    dashboard: {
      title,
      charts: [
        scores,
        { kind: 'bar', title: 'MOST-MISSED EDITS', labels: ids, values: times },
        {
          kind: 'table',
          title: 'WHAT THEY SAY',
          labels: ['EDIT', 'TIMES', 'TEXT'],
          rows: missed.map(([id, count]) => [id, String(count), messageText(id)]),
        },
      ],
    },
    keys: { Enter: back, PF3: back, PF9: back, Clear: back },
  };
}
