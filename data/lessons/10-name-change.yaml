title: Change a name
system: PACT
intro:
  - The name on the record must match the Social Security card, or the employee's earnings may not be credited to them.
  - A name change must also say what the name was. That goes in a remark, a standard sentence with a blank for you to fill.
    Until you fill it the document waits in status W, and PINE never sees it.
task: Key Ana Villanueva's change of name with its remark, and run PINE so that it applies.
recap:
  Status W is the commonest reason for a document that seems to have vanished. It is not in SINQ, because it was never
  released.
start:
  - hire: { ssn: 900009011, lastName: VILLANUEVA, firstName: ANA }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: "Remark 247: Name changed from VILLANUEVA."
    values: { ssn: 900009011, noa: 780, authority: CGM, lastName: OKAFOR, effectiveDate: 2026-03-09 }
steps:
  - go: PACT
  - on: pact/menu
    say: NOA 780 is a name change.
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - say: PACT shows the old name, and has put in remark 247 for you. The new name is shorter, so erase the old one with
      Ctrl-U, or its tail will stay.
    on: pact/actions/name-change
    key: request
    see: AWAITING RMKS
  - say: Read the message. The document was added, but it is waiting for its remark. F3 leads to the remarks.
    on: pact/actions/name-change
    press: PF3
  - say: The sentence is at the top, with (1) for its blank. Type only what goes in the blank.
    on: pact/remark
    key: { $line: VILLANUEVA }
    see: RELEASED
  - run: pine
    say: The status went from W to R, released. Now PINE can take it.
result:
  - document: request
    remark: VILLANUEVA
