import { code, date, number } from '../element.ts';

export const BENEFITS_ELEMENTS = {
  scdRetirement: date('SCD RETIREMENT', 'Key the scd retirement.', { past: true }),
  scdTsp: date('SCD TSP', 'Key the scd tsp.', { past: true }),
  fegli: code('FEGLI', 2, 'Key the fegli.'),
  lifeInsuranceAmount: number('LIFE INSURANCE AMOUNT', 3, 'Key the life insurance amount.'),
  fehbCoverage: code('FEHB COVERAGE', 1, 'Key the fehb coverage.'),
  retirementCoverage: code('RETIREMENT COVERAGE', 1, 'Key the retirement coverage.'),
  previousRetirementCoverage: code('PREVIOUS RETIREMENT COVERAGE', 1, 'Key the previous retirement coverage.'),
  tspEligibility: code('TSP ELIGIBILITY', 1, 'Key the tsp eligibility.'),
};
