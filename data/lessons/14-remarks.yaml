title: Add remarks to an action
system: PACT
intro:
  - Remarks are the sentences at the foot of the SF-50, the notice that the employee gets. Years later they may be the only
    record of why something was done. Each has a code of three characters, and you key the codes one after another with no
    spaces. Some have blanks to fill, on a screen of their own.
task: Key Ingrid Sandoval's reassignment with its remark, and run PINE so that it applies.
recap: PACT adds the remarks that an action must have. Any other that the form asks for, you key yourself.
start:
  - hire: { ssn: 900009015, lastName: SANDOVAL, firstName: INGRID }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: "Reassign Ingrid Sandoval. Remark K20: Full performance level of employee's position is GS-11."
    values:
      ssn: 900009015
      noa: 721
      authority: N2M
      effectiveDate: 2026-03-08
      masterRecordNumber: T00007
      grade: 07
      positionNumber: 00000015
      remarks: K20
steps:
  - go: PACT
  - on: pact/menu
    say: NOA 721 is a reassignment, a move to another position at the same grade.
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - say: Key the new position, and the remark's code in REMARKS. F5 there lists the codes.
    on: pact/actions/reassignment
    key: request
    see: AWAITING RMKS
  - say: K20 has a blank, so the document waits in status W. F3 leads to the remarks.
    on: pact/actions/reassignment
    press: PF3
  - say: Type only what goes in the blank. It prints on her SF-50 just as you key it.
    on: pact/remark
    key: { $line: GS-11 }
    see: RELEASED
  - run: pine
result:
  - document: request
    remark: GS-11
