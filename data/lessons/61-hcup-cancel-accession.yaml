title: Cancel an accession
system: HCUP
intro:
  - PACT can amend only an employee's last action. HCUP reaches further back. You name the earliest action to change, and HCUP makes a package of it and every later one.
  - Sharon Doyle was appointed but never reported, and the January raise was generated for her all the same. An accession can be cancelled only with all that came after it.
task: Cancel Sharon Doyle's appointment and the pay adjustment that followed it, and run PINE.
recap: IRIS 125 shows both cancellations. Never cancel the accession of someone who worked, but separate them.
start:
  - hire:
      ssn: 900009061
      lastName: DOYLE
      firstName: SHARON
      effectiveDate: 2025-07-13
      noa: 115
      authority: M6M
      nteDate: 2026-07-12
      tenure: 0
      appointmentType: 04
      fegli: A0
      fehbCoverage: 2
      retirementCoverage: 2
      tspEligibility: 6
      scdTsp: ""
      scdRif: ""
      scdRetirement: ""
      scdWgi: ""
      probationStartDate: ""
      careerTenureDate: ""
  - applied:
      {
        ssn: 900009061,
        noa: 894,
        authority: QWM,
        effectiveDate: 2026-01-11,
        step: 01,
        baseSalary: 43106.00,
        salaryRate: PA,
        batch: 9999,
      }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Sharon Doyle never reported. The pay adjustment needs no SF-50.
    values:
      ssn: 900009061
      payPeriod: 05
      authDate: 2026-03-09
      noa: 001
      authority: ATM
      secondNoa: 115
      secondNoaAuthority: M6M
      effectiveDate: 2025-07-13
steps:
  - go: HCUP
  - say: The starting action is the cancellation, 001, with the accession's code second and its date. The pay period is the one now open.
    on: hcup/start
    key: [request, { entryFunction: A, operatorInitials: TRN }]
    see: PRESS ENTER TO ADD HCUP PACKAGE
  - say: The List shows the package, newest first. Press Enter to add it.
    on: hcup/list
    press: Enter
  - say: The pay adjustment comes up as 004, which would apply it again. Overtype that with 001, and key N for the SF-50.
    on: hcup/menu
    key: { noa: 001, sf50Required: N }
  - say: Field 17 names the action before this one, and a cancellation is already in status R. Press Enter.
    on: documents/063-1
    press: Enter
    see: DOCUMENT SUCCESSFULLY
  - say: PF1 brings up the next action that needs you.
    on: documents/063-1
    press: PF1
  - say: This is the starting action. It gets an SF-50.
    on: hcup/menu
    key: { sf50Required: Y }
  - on: documents/063-1
    press: Enter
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
  - document: { ssn: 900009061, noa: 001, secondNoa: 115 }
  - document: { ssn: 900009061, noa: 001, secondNoa: 894, sf50Required: N }
