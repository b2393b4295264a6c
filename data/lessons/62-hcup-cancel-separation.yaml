title: Cancel a separation
system: HCUP
intro:
  - Walter Ames was separated on disability retirement, but his application was then turned down. Cancelling the separation puts him back as he was, on leave without pay.
task: Cancel Walter Ames's retirement in HCUP, and run PINE.
recap: The position must still be vacant and active. If it has been abolished, establish it again in PMSO first.
start:
  - hire: { ssn: 900009062, lastName: AMES, firstName: WALTER, effectiveDate: 2025-02-09 }
  - applied: { ssn: 900009062, noa: 460, authority: DAM, effectiveDate: 2025-10-14, nteDate: 2026-01-12 }
  - applied:
      {
        ssn: 900009062,
        noa: 894,
        authority: QWM,
        effectiveDate: 2026-01-11,
        step: 01,
        baseSalary: 43106.00,
        salaryRate: PA,
        batch: 9999,
      }
  - applied: { ssn: 900009062, noa: 773, authority: DAM, effectiveDate: 2026-01-13, nteDate: 2026-04-13 }
  - applied:
      {
        ssn: 900009062,
        noa: 301,
        authority: SUM,
        effectiveDate: 2026-02-02,
        losingGainingDepartment: 1A,
        fehbCoverage: 4,
        agencyUse: NNNNNNN0,
        lastPayStatusDate: 2025-10-13,
        remarks: 567,
      }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Walter Ames's disability retirement was not approved.
    values:
      ssn: 900009062
      payPeriod: 05
      authDate: 2026-03-09
      noa: 001
      authority: ATM
      secondNoa: 301
      secondNoaAuthority: SUM
      effectiveDate: 2026-02-02
steps:
  - go: HCUP
  - say: Key the cancellation, with the retirement's code and date.
    on: hcup/start
    key: [request, { entryFunction: A, operatorInitials: TRN }]
    see: PRESS ENTER TO ADD HCUP PACKAGE
  - say: Nothing came after the retirement, so the package has one action. Press Enter to add it.
    on: hcup/list
    press: Enter
  - say: Key Y, so that he gets an SF-50.
    on: hcup/menu
    key: { sf50Required: Y }
  - say: Field 17 shows 773, the extension of leave, which becomes his last action again. Press Enter.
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
  - document: { ssn: 900009062, noa: 001, secondNoa: 301, sf50Required: Y }
