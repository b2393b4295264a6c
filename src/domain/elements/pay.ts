import { code, date, digits, money, number } from '../element.ts';

export const PAY_ELEMENTS = {
  scdWgi: date('SCD WGI', 'Key the scd wgi.', { past: true }),
  payPlan: code('PAY PLAN', 2, 'Key the pay plan.'),
  grade: digits('GRADE', 2, 'Key the grade.'),
  step: digits('STEP', 2, 'Key the step.'),
  baseSalary: money('BASE SALARY', 8, 'Key the base salary.'),
  verifySalary: money('VERIFY SALARY', 8, 'Key the verify salary.', { perAction: true }),
  adjustedSalary: money('ADJUSTED SALARY', 8, 'Key the adjusted salary.'),
  localityPay: money('LOCALITY PAY', 8, 'Key the locality pay.'),
  localityPercent: number('LOCALITY PERCENT', 4, 'Key the locality percent.', { decimals: 2 }),
  localityArea: code('LOCALITY AREA', 3, 'Key the locality area.'),
  salaryRate: code('SALARY RATE', 2, 'Key the salary rate.'),
  payRateDeterminant: code('PAY RATE DETERMINANT', 1, 'Key the pay rate determinant.'),
  coopShare: money('COOP SHARE', 8, 'Key the coop share.'),
  annuitantShare: money('ANNUITANT SHARE', 8, 'Key the annuitant share.'),
  salaryShareCode: code('SALARY SHARE CODE', 1, 'Key the salary share code.'),
  coopOvertimeRate: money('COOP OVERTIME RATE', 4, 'Key the coop overtime rate.'),
  coopHolidayRate: money('COOP HOLIDAY RATE', 4, 'Key the coop holiday rate.'),
  quartersAmount: money('QUARTERS AMOUNT', 5, 'Key the quarters amount.'),
  quartersCode: code('QUARTERS CODE', 1, 'Key the quarters code.'),
  colaCode: code('COLA CODE', 1, 'Key the cola code.'),
};
