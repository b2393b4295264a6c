title: Key a future action and find it in FINQ
system: FINQ
intro:
  - You need not hold paperwork until its day comes. Key it now, with the pay period in which it takes effect. PINE edits it
    tonight, so you hear of mistakes early, and keeps it in the future file until that pay period opens.
  - It does not show in IRIS meanwhile. Look in FINQ before you decide that it was lost, or you will key it twice.
task: Key Paul Novak's resignation for April, run PINE, and find the document in FINQ.
recap: A future document is edited again when its pay period comes, since the record may have changed by then.
start:
  - hire: { ssn: 900009016, lastName: NOVAK, firstName: PAUL }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Paul Novak has given a month's notice.
    values:
      {
        ssn: 900009016,
        noa: 317,
        authority: RPM,
        authDate: 2026-03-09,
        effectiveDate: 2026-04-10,
        losingGainingDepartment: 7A,
      }
steps:
  - go: PACT
  - say: Pay period 05 is open, but April 10 falls in 07, so key 07. AUTH DATE is the day the action was approved.
    on: pact/menu
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - on: pact/actions/separation
    say: The rest is keyed just as it would be on the day.
    key: request
    see: SUCCESSFULLY ADDED
  - run: pine
    say: Watch the counts. This one will go to the future file instead of applying.
  - go: FINQ
    say: FINQ is the window on the future file.
  - say: Task 1 lists all that is waiting for one employee.
    on: finq/menu
    key: { $task: 1, ssn: request.ssn }
    see: NOVAK
  - say: There it is, with its date and pay period. FINQ only shows. To change or delete a future document, you pull it
      back with PEP51.
result:
  - document: request
    stage: future
  - saw: NOVAK, PAUL
