title: Correct a realignment
system: HCUP
intro:
  - Each action in history keeps its own copy of the position's data, and a correction does not roll forward. So a wrong organization must be corrected on every action that has it.
  - Nora Quill's realignment of January 2025 put her in the Payments Branch, not Human Resources. PMSO has since been put right, and so has her last action.
task: Correct the organization on Nora Quill's first realignment and on each later action that has the wrong one. Explain it in remark 499, and run PINE.
recap: The award stayed out of the package, and the last realignment was applied again as it was. The package went back more than 25 pay periods, so any change of pay would have needed an AD-343.
start:
  - hire: { ssn: 900009063, lastName: QUILL, firstName: NORA, effectiveDate: 2024-02-25 }
  - applied:
      {
        ssn: 900009063,
        noa: 894,
        authority: QWM,
        effectiveDate: 2025-01-12,
        step: 01,
        baseSalary: 42679.00,
        salaryRate: PA,
        batch: 9999,
      }
  - position: { masterRecordNumber: L09063, grade: 07, positionNumber: 00000001, organization: 901010002000000000 }
  - applied:
      {
        ssn: 900009063,
        noa: 790,
        authority: UNM,
        effectiveDate: 2025-01-26,
        masterRecordNumber: L09063,
        grade: 07,
        positionNumber: 00000001,
      }
  - applied:
      {
        ssn: 900009063,
        noa: 893,
        authority: Q7M,
        effectiveDate: 2025-02-23,
        step: 02,
        baseSalary: 44102.00,
        salaryRate: PA,
        batch: 9999,
      }
  - applied: { ssn: 900009063, noa: 881, authority: DPM, effectiveDate: 2025-06-02, fegli: D0 }
  - applied: { ssn: 900009063, noa: 877, authority: V3F, effectiveDate: 2025-08-11, awardAmount: 500.00 }
  - applied: { ssn: 900009063, noa: 895, authority: VGR, effectiveDate: 2025-10-05 }
  - applied:
      {
        ssn: 900009063,
        noa: 894,
        authority: QWM,
        effectiveDate: 2026-01-11,
        step: 02,
        baseSalary: 44543.00,
        salaryRate: PA,
        batch: 9999,
      }
  - position: { masterRecordNumber: L09063, grade: 07, positionNumber: 00000001, organization: 901020002000000000 }
  - applied:
      {
        ssn: 900009063,
        noa: 790,
        authority: UNM,
        effectiveDate: 2026-02-08,
        masterRecordNumber: L09063,
        grade: 07,
        positionNumber: 00000001,
      }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: The organization should be 90 10 20 0020, as PMSO now has it. Only this action needs an SF-50.
    values:
      ssn: 900009063
      payPeriod: 05
      authDate: 2026-03-09
      noa: 002
      secondNoa: 790
      secondNoaAuthority: UNM
      effectiveDate: 2025-01-26
      remarks: 499
steps:
  - go: HCUP
  - say: The starting action is the earliest one that is wrong. Key 002, with its code and date.
    on: hcup/start
    key: [request, { entryFunction: A, operatorInitials: TRN }]
    see: AD-343
  - say: Six actions. The award of August is an exception, and stays out. Press Enter.
    on: hcup/list
    press: Enter
  - say: PF10 shows the position data that this action recorded.
    on: hcup/menu
    press: PF10
  - say: PF4 copies what PMSO holds now. Watch the organization change.
    on: hcup/position
    press: PF4
  - say: Enter keeps it.
    on: hcup/position
    press: Enter
    see: DOCUMENT CHANGED
  - on: hcup/position
    press: PF1
  - on: hcup/menu
    key: { sf50Required: Y }
  - say: The remark codes are on screen 2.
    on: documents/063-1
    press: PF8
  - say: Key remark 499 and status R. The status goes to W until the remark is typed.
    on: documents/063-2
    key: [request.remarks, { entryStatus: R }]
    see: AWAITING RMKS
  - on: documents/063-2
    press: PF3
  - on: pact/remark
    key: { $line: CORRECTS ORGANIZATIONAL STRUCTURE CODE }
    see: STATUS CHANGED TO R
  - on: documents/063-2
    press: PF1
  - say: The within-grade increase has the wrong organization too. Make it a 002, release it, and copy PMSO's data with PF10 and PF4.
    on: hcup/menu
    key: { noa: 002, sf50Required: N }
  - on: documents/063-1
    key: { entryStatus: R }
    see: DOCUMENT SUCCESSFULLY
  - on: documents/063-1
    press: PF10
  - on: hcup/position
    press: PF4
  - on: hcup/position
    press: Enter
    see: DOCUMENT CHANGED
  - on: hcup/position
    press: PF1
  - say: The same for the life insurance change.
    on: hcup/menu
    key: { noa: 002, sf50Required: N }
  - on: documents/063-1
    key: { entryStatus: R }
    see: DOCUMENT SUCCESSFULLY
  - on: documents/063-1
    press: PF10
  - on: hcup/position
    press: PF4
  - on: hcup/position
    press: Enter
    see: DOCUMENT CHANGED
  - on: hcup/position
    press: PF1
  - say: And for the locality payment.
    on: hcup/menu
    key: { noa: 002, sf50Required: N }
  - on: documents/063-1
    key: { entryStatus: R }
    see: DOCUMENT SUCCESSFULLY
  - on: documents/063-1
    press: PF10
  - on: hcup/position
    press: PF4
  - on: hcup/position
    press: Enter
    see: DOCUMENT CHANGED
  - on: hcup/position
    press: PF1
  - say: And for the pay adjustment.
    on: hcup/menu
    key: { noa: 002, sf50Required: N }
  - on: documents/063-1
    key: { entryStatus: R }
    see: DOCUMENT SUCCESSFULLY
  - on: documents/063-1
    press: PF10
  - on: hcup/position
    press: PF4
  - on: hcup/position
    press: Enter
    see: DOCUMENT CHANGED
  - on: hcup/position
    press: PF1
  - say: The last realignment is right. Leave it a 004.
    on: hcup/menu
    key: { sf50Required: N }
  - say: A 004 takes nothing but its status.
    on: pact/actions/realignment
    key: { entryStatus: R }
    see: DOCUMENT SUCCESSFULLY
  - on: pact/actions/realignment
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
  - document: { ssn: 900009063, noa: 002, secondNoa: 790, remarks: 499 }
  - document: { ssn: 900009063, noa: 002, secondNoa: 893, sf50Required: N }
  - document: { ssn: 900009063, noa: 002, secondNoa: 881, sf50Required: N }
  - document: { ssn: 900009063, noa: 002, secondNoa: 895, sf50Required: N }
  - document: { ssn: 900009063, noa: 002, secondNoa: 894, sf50Required: N }
  - document: { ssn: 900009063, noa: 004, secondNoa: 790, sf50Required: N }
