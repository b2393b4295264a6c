import { type FinishedDay, finishDay, finishPayPeriod } from '../../cycle/business-day.ts';
import { finishInTurns, type Job } from '../../cycle/job.ts';
import { type PassCounts, pinePass } from '../../cycle/pine.ts';
import { reaches } from '../../domain/account.ts';
import { longDate } from '../../domain/date.ts';
import { layout } from '../../host/layout.ts';
import type { Handler, Panel } from '../../host/panel.ts';
import type { Session } from '../../host/session.ts';
import { businessDate, processingPeriod } from '../../store/calendar.ts';
import type { Database } from '../../store/database.ts';
import { type Pipeline, pipelineOf } from '../../store/pipeline.ts';
import { dashboard } from './dashboard.ts';

const pipeline = ({ db, user }: Session): Pipeline =>
  pipelineOf(db, processingPeriod(db).start, (office) => reaches(user, office));

function passLine({ read, applied, suspended, future, pending, deleted }: PassCounts): string {
  const rarer = `${pending ? `, ${pending} PENDING` : ''}${deleted ? `, ${deleted} DELETED` : ''}`;
  return `${read} READ, ${applied} APPLIED, ${suspended} SUSPENDED, ${future} FUTURE${rarer}`;
}

const dayLine = ({ closed, businessDate: today }: FinishedDay): string =>
  closed
    ? `PAY PERIOD ${closed.period.number} IS CLOSED. ${closed.paid} PAID, ${closed.rejected} T&AS REJECTED. BEAR RELEASED ${closed.generated}`
    : `THE DAY IS FINISHED. THE BUSINESS DATE IS NOW ${longDate(today)}`;

export function open(session: Session, message = 'PRESS PF8 TO RUN PINE', outcome = ''): Panel {
  const { db } = session;
  const period = processingPeriod(db);
  const { stages, corrected } = pipeline(session);
  const counts = Object.entries({ ...stages, corrected }).map(([stage, count]) => [`$${stage}`, String(count)]);

  const moveDate =
    (job: (db: Database) => Job<FinishedDay>): Handler =>
    async () => {
      const finished = await finishInTurns(job(db));
      return open(session, dayLine(finished), `PINE: ${passLine(finished)}`);
    };
  const askFirst: Handler = (input) => {
    const asked = input.tell(`PRESS PF6 AGAIN TO CLOSE PAY PERIOD ${period.number}, OR ENTER TO LEAVE IT OPEN`);
    return { ...asked, keys: { ...asked.keys, PF6: moveDate(finishPayPeriod) } };
  };
  return {
    layout: layout('oper/console'),
    values: {
      ...Object.fromEntries(counts),
      $today: longDate(businessDate(db)),
      $period: period.number,
      $year: String(period.year),
      $start: longDate(period.start),
      $end: longDate(period.end),
      $outcome: outcome,
    },
    message,
    keys: {
      Enter: () => open(session, 'THE COUNTS ARE UP TO DATE', outcome),
      PF8: async () => open(session, `PINE PASS COMPLETE: ${passLine(await finishInTurns(pinePass(db)))}`),
      PF4: moveDate(finishDay),
      PF6: askFirst,
      PF9: () => dashboard(pipeline(session), () => open(session)),
    },
  };
}
