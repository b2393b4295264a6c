title: Pay a cash award
system: PACT
intro:
  - An award is keyed in PACT like any action, but it becomes document 110 and does not change the job or the salary. It
    makes a payment of its own, so its amount deserves a second look.
task: Key Victor Huang's cash award, and run PINE so that it applies.
recap: With no decimal point, one zero too many is ten times the money. That is why PACT has you key the amount twice.
start:
  - hire: { ssn: 900009014, lastName: HUANG, firstName: VICTOR, effectiveDate: 2025-03-09 }
  - applied: { ssn: 900009014, noa: 894, authority: QWM, effectiveDate: 2026-01-11, baseSalary: 43106.00 }
paperwork:
  award:
    title: Recommendation and Approval of Award
    note: $1,000 to Victor Huang, for clearing the audit backlog.
    type: 110
    values:
      ssn: 900009014
      noa: 840
      effectiveDate: 2026-03-08
      awardCode: C002
      awardCaseNumber: FY260014
      awardPersons: 1
      awardAmount: 1000.00
      awardFromDate: 2025-10-01
      awardToDate: 2026-02-28
      intangibleBenefits: 1
      generatePayment: 0
      awardAddressIndicator: 2
steps:
  - go: PACT
  - on: pact/menu
    say: NOA 840 is an individual cash award. It needs no authority, so leave that blank.
    key: [award, { entryFunction: A, operatorInitials: TRN }]
  - say:
      The amount is in cents, and you key it again in VERIFY. The period covered is the time in which the work was done.
      ADDRESS INDICATOR says where the money goes.
    on: documents/110-1
    key: [award, { verifyAwardAmount: award.awardAmount }]
    see: SUCCESSFULLY ADDED
  - run: pine
result:
  - document: award
