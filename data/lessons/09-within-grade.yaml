title: Give a within-grade increase
system: PACT
intro:
  - A within-grade increase (WGI) is the next step of the same grade. It comes after 52 weeks in steps 1 to 3, 104 weeks in
    steps 4 to 6, and 156 weeks in steps 7 to 9, if the work is acceptable.
  - The system makes most of them by itself when a pay period closes. You key one when it has not, for instance because the
    supervisor's approval came late.
task: Key Lena Fischer's within-grade increase, and run PINE so that it applies.
recap: The position did not change, so there was no position key. SCD WGI is the date from which her next wait is counted.
start:
  - hire: { ssn: 900009010, lastName: FISCHER, firstName: LENA, effectiveDate: 2025-03-09 }
  - applied: { ssn: 900009010, noa: 894, authority: QWM, effectiveDate: 2026-01-11, baseSalary: 43106.00 }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Lena Fischer has served 52 weeks at GS-07 step 1.
    values:
      ssn: 900009010
      noa: 893
      authority: Q7M
      effectiveDate: 2026-03-08
      step: 02
      baseSalary: 44543.00
      salaryRate: PA
      scdWgi: 2026-03-08
steps:
  - go: PACT
  - say: NOA 893 is a regular within-grade increase. It always takes effect on the first day of a pay period.
    on: pact/menu
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - say: Key only what changes. A field left blank keeps what is stored. The salary fills its field, so $44,543.00 is
      04454300.
    on: pact/actions/pay-change
    key: request
    see: SUCCESSFULLY ADDED
  - run: pine
result:
  - document: request
