title: Correct an action of an earlier pay period
system: PACT
intro:
  - Once a pay period has closed, its actions are history and cannot be rolled back. If the action was right but a value on it
    was wrong, you key a correction, NOA 002. The original stays in the history with the correction beside it, and the
    employee gets a new SF-50.
task: Correct the not-to-exceed date on Claire Dubois's leave without pay, and run PINE so that it applies.
recap: A correction carries the effective date of the action that it corrects, but is keyed in the pay period that is open.
start:
  - hire: { ssn: 900009022, lastName: DUBOIS, firstName: CLAIRE }
  - applied: { ssn: 900009022, noa: 460, authority: DAM, effectiveDate: 2026-02-09, nteDate: 2026-04-08 }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Claire Dubois's leave was approved to May 8, but was keyed to April 8.
    values:
      ssn: 900009022
      payPeriod: 05
      authDate: 2026-03-09
      noa: 002
      secondNoa: 460
      secondNoaAuthority: DAM
      effectiveDate: 2026-02-09
      nteDate: 2026-05-08
steps:
  - go: PACT
  - say:
      A correction has two NOAs. The first is 002, with no authority. The second, with its authority, is the action that you
      are correcting.
    on: pact/menu
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - say:
      These are the general screens, which take any field. The effective date is that of the original action, and is how
      PINE finds it. Beyond that, key only the value that was wrong.
    on: documents/063-1
    key: request
    see: SUCCESSFULLY ADDED
  - run: pine
result:
  - document: request
  - employee: { ssn: 900009022, nteDate: 2026-05-08 }
