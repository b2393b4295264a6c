title: Correct a duty station
system: HCUP
intro:
  - Hugo Lane's reassignment recorded the wrong duty station, and both actions since have copied it. PMSO now has the right one, Washington.
task: Correct the duty station on Hugo Lane's reassignment and on the two actions after it, and run PINE.
recap: Locality pay followed the duty station on each action. The last action of a package must agree with PMSO, so put PMSO right first.
start:
  - hire: { ssn: 900009066, lastName: LANE, firstName: HUGO, effectiveDate: 2024-12-15 }
  - applied:
      {
        ssn: 900009066,
        noa: 894,
        authority: QWM,
        effectiveDate: 2025-01-12,
        step: 01,
        baseSalary: 42679.00,
        salaryRate: PA,
        batch: 9999,
      }
  - position: { masterRecordNumber: P09066, grade: 07, positionNumber: 00000001, dutyStation: 221690071 }
  - applied:
      {
        ssn: 900009066,
        noa: 721,
        authority: N2M,
        effectiveDate: 2025-07-13,
        masterRecordNumber: P09066,
        grade: 07,
        positionNumber: 00000001,
      }
  - applied:
      {
        ssn: 900009066,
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
        ssn: 900009066,
        noa: 894,
        authority: QWM,
        effectiveDate: 2026-01-11,
        step: 02,
        baseSalary: 44543.00,
        salaryRate: PA,
        batch: 9999,
      }
  - position: { masterRecordNumber: P09066, grade: 07, positionNumber: 00000001, dutyStation: 110010001 }
  - future: { ssn: 900009066, noa: 881, authority: DPM, effectiveDate: 2026-03-22, fegli: D0 }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: The duty station should be Washington, as PMSO now has it. Only this action needs an SF-50.
    values:
      ssn: 900009066
      payPeriod: 05
      authDate: 2026-03-09
      noa: 002
      secondNoa: 721
      secondNoaAuthority: N2M
      effectiveDate: 2025-07-13
steps:
  - go: HCUP
  - say: Key the correction of the reassignment.
    on: hcup/start
    key: [request, { entryFunction: A, operatorInitials: TRN }]
    see: OTHER ACTIONS FOUND
  - say: There are other actions. PF9 lists them.
    on: hcup/list
    press: PF9
    see: FUTURE
  - say: A life insurance change waits in the future file, and has no duty station to correct. Press Enter to add the package.
    on: hcup/list
    press: Enter
  - on: hcup/menu
    key: { sf50Required: Y }
  - say: Release the action. What is wrong is not on these screens.
    on: documents/063-1
    key: { entryStatus: R }
    see: DOCUMENT SUCCESSFULLY
  - say: PF10 shows its position data.
    on: documents/063-1
    press: PF10
  - say: PF4 copies the position from PMSO.
    on: hcup/position
    press: PF4
  - say: Enter keeps it.
    on: hcup/position
    press: Enter
    see: DOCUMENT CHANGED
  - on: hcup/position
    press: PF1
  - say: The increase has its own copy. Make it a 002, and do the same.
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
  - say: And the pay adjustment.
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
  - say: PF1 at the menu goes back to the List.
    on: hcup/menu
    press: PF1
  - say: Every action shows R. Key R for the package too, and press Enter.
    on: hcup/list
    key: { $release: R }
    see: HCUP PACKAGE HAS BEEN RELEASED FOR PROCESSING
  - run: pine
result:
  - document: { ssn: 900009066, noa: 002, secondNoa: 721, sf50Required: Y }
  - document: { ssn: 900009066, noa: 002, secondNoa: 893, sf50Required: N }
  - employee: { ssn: 900009066, dutyStation: 110010001 }
