title: Cancel a within-grade increase
system: HCUP
intro:
  - Owen Pratt's step increase of December should have been withheld. The January raise was figured on the higher step, so cancelling the increase is only half the work.
task: Cancel Owen Pratt's within-grade increase, correct the pay adjustment after it, and run PINE.
recap: The pay run collects the overpayment by itself, because the increase is within 25 pay periods.
start:
  - hire: { ssn: 900009065, lastName: PRATT, firstName: OWEN, effectiveDate: 2024-12-15 }
  - applied:
      {
        ssn: 900009065,
        noa: 894,
        authority: QWM,
        effectiveDate: 2025-01-12,
        step: 01,
        baseSalary: 42679.00,
        salaryRate: PA,
        batch: 9999,
      }
  - applied:
      {
        ssn: 900009065,
        noa: 790,
        authority: UNM,
        effectiveDate: 2025-04-20,
        masterRecordNumber: L09065,
        grade: 07,
        positionNumber: 00000001,
      }
  - applied: { ssn: 900009065, noa: 872, authority: V3E, effectiveDate: 2025-06-16, awardHours: 8, verifyAwardHours: 8 }
  - applied:
      {
        ssn: 900009065,
        noa: 893,
        authority: Q7M,
        effectiveDate: 2025-12-14,
        step: 02,
        baseSalary: 44102.00,
        salaryRate: PA,
        batch: 9999,
      }
  - applied:
      {
        ssn: 900009065,
        noa: 894,
        authority: QWM,
        effectiveDate: 2026-01-11,
        step: 02,
        baseSalary: 44543.00,
        salaryRate: PA,
        batch: 9999,
      }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Owen Pratt's increase was granted in error.
    values:
      ssn: 900009065
      payPeriod: 05
      authDate: 2026-03-09
      noa: 001
      authority: ZLM
      secondNoa: 893
      secondNoaAuthority: Q7M
      effectiveDate: 2025-12-14
  raise:
    title: Correction of the pay adjustment
    note: The January raise, at the step that he should have had.
    values:
      ssn: 900009065
      step: 01
      baseSalary: 43106.00
      verifySalary: 43106.00
      scdWgi: 2024-12-15
steps:
  - go: HCUP
  - say: Key the cancellation of the increase as the starting action.
    on: hcup/start
    key: [request, { entryFunction: A, operatorInitials: TRN }]
    see: PRESS ENTER TO ADD HCUP PACKAGE
  - say: Press Enter to add the package.
    on: hcup/list
    press: Enter
  - say: The cancellation is ready as it is, so the pay adjustment comes up first. Make it a 002.
    on: hcup/menu
    key: { noa: 002, sf50Required: Y }
  - say: Pay is on screen 2.
    on: documents/063-1
    press: PF8
  - say: Three things came from the increase, which are the step, the salary and the date that the wait runs from. Put each back.
    on: documents/063-2
    key: [raise.step, raise.baseSalary, raise.verifySalary, raise.scdWgi, { entryStatus: R }]
    see: DOCUMENT SUCCESSFULLY
  - on: documents/063-2
    press: PF1
  - say: Now the cancellation.
    on: hcup/menu
    key: { sf50Required: Y }
  - say: Field 17 names the realignment. The time off award between them does not count.
    on: documents/063-1
    press: Enter
    see: DOCUMENT SUCCESSFULLY
  - on: documents/063-1
    press: PF1
  - say: PF1 at the menu goes back to the List.
    on: hcup/menu
    press: PF1
  - say: Every action shows R. Key R for the package too, and press Enter.
    on: hcup/list
    key: { $release: R }
    see: HCUP PACKAGE HAS BEEN RELEASED FOR PROCESSING
  - run: pine
result:
  - document: { ssn: 900009065, noa: 001, secondNoa: 893 }
  - employee: { ssn: 900009065, step: 01, baseSalary: 43106.00, scdWgi: 2024-12-15 }
