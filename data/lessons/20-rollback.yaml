title: Roll back an action keyed in error
system: PEP51
intro:
  - PINE cannot catch a valid action on the wrong person. If you notice while the pay period is still open, a rollback takes
    it off as if it had never applied, and leaves no trace in the history.
  - You ask for one with a puller in PEP51. It undoes everything that applied for that employee in this pay period, so look in
    IRIS first to see what else would go.
task:
  Henry Osei was separated by mistake this morning. Nothing else has applied for him in this pay period. Roll the resignation
  back and have it deleted.
recap:
  Type 3 deletes what it rolls back. If a good document applied too, use type 1, which holds them all in SINQ for you to
  sort. Once the pay period has closed, it takes a cancellation.
start:
  - hire: { ssn: 900009021, lastName: OSEI, firstName: HENRY }
  - applied: { like: memo, authority: RPM, effectiveDate: 2026-03-09, losingGainingDepartment: 7A }
paperwork:
  memo:
    title: Note from your supervisor
    note: This resignation was keyed on the wrong SSN. Mr Osei still works here.
    values: { ssn: 900009021, noa: 317 }
steps:
  - go: PEP51
  - say: Function A adds a puller. Action type 3 rolls back and deletes. The last two fields are only for types 4 to 7.
    on: pep51/puller
    key: [{ $function: A }, memo.agency, memo.poi, memo.ssn, { $actionType: 3 }]
    see: PULLER FOR 900009021 ADDED
  - run: pine
    say: A puller does nothing until the next pass starts.
result:
  - document: memo
    stage: deleted
  - employee: { ssn: 900009021, noa: 101 }
