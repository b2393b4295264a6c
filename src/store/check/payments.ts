import { invariant } from './invariant.ts';

const sumOf = (lines: string): string =>
  `(SELECT ifnull(sum(value ->> 'amount'), 0) FROM json_each(data, '$.${lines}'))`;

const paymentsWhere = (condition: string, fault: string): string =>
  `SELECT format('The payment to employee %d for the period of %s ${fault}.', employee_id, period)
   FROM payment WHERE ${condition}`;

export const PAYMENTS = invariant(
  'payments',
  paymentsWhere(`data ->> 'gross' IS NOT ${sumOf('earnings')}`, 'has a gross that is not the sum of its earnings'),
  paymentsWhere(
    `data ->> 'net' IS NOT (data ->> 'gross') - ${sumOf('deductions')}`,
    'has a net that is not its gross less its deductions',
  ),
  paymentsWhere("data ->> 'net' < 0", 'is less than nothing'),
  paymentsWhere(
    'employee_id > ifnull((SELECT last_employee FROM pay_run WHERE pay_run.period = payment.period), 0)',
    'was made by no pay run',
  ),
  `SELECT format('The pay run for the period of %s does not add up to its payments.', period) FROM pay_run
   LEFT JOIN (SELECT period, count(*) AS count, sum(amount) AS grosses, sum(taken) AS nets FROM
     (SELECT period, data ->> 'gross' AS amount, data ->> 'net' AS taken FROM payment NOT INDEXED LIMIT -1)
     GROUP BY period) USING (period)
   WHERE (paid, gross, net) != (ifnull(count, 0), ifnull(grosses, 0), ifnull(nets, 0))`,
);
