title: Cancel an action of an earlier pay period
system: PACT
intro:
  - A correction mends an action. A cancellation, NOA 001, says that it should never have happened, and puts the record back as
    it was before. Both stay in the history, so that an auditor can see what was done and undone.
task: Cancel Samuel Whitlock's change of life insurance, and run PINE so that it applies.
recap: In the open pay period, roll back. After it, correct a wrong value and cancel a wrong action.
start:
  - hire: { ssn: 900009023, lastName: WHITLOCK, firstName: SAMUEL }
  - applied: { ssn: 900009023, noa: 881, authority: DPM, effectiveDate: 2026-02-08, fegli: D0 }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Samuel Whitlock made no life insurance election. The form was someone else's.
    values:
      ssn: 900009023
      payPeriod: 05
      authDate: 2026-03-09
      noa: 001
      authority: ATM
      secondNoa: 881
      secondNoaAuthority: DPM
      fegli: C0
      previousNoa: 101
      previousAuthority: ACM
      previousEffectiveDate: 2026-01-25
      effectiveDate: 2026-02-08
steps:
  - go: PACT
  - say: The first NOA is 001, with the authority for cancelling. The second is the action that goes.
    on: pact/menu
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - say:
      The effective date is that of the action being cancelled. Block 17 names the action before it, which is what the record
      goes back to, and FEGLI is the coverage that he had then.
    on: documents/063-1
    key: request
    see: SUCCESSFULLY ADDED
  - run: pine
result:
  - document: request
  - employee: { ssn: 900009023, fegli: C0 }
