title: Enroll in health benefits
system: PRES
intro:
  - A new employee has 60 days to choose a Federal Employees Health Benefits (FEHB) plan. The choice comes on an
    SF-2809, which is document 180 in PRES.
  - Coverage starts on the first day of the pay period after the personnel office receives the form.
task: Key Nell Abernathy's health benefits registration in PRES, and run PINE so that it applies.
recap: IRIS 115 shows the enrollment. Her FEHB coverage code changed from 4, pending, to 1, enrolled, with no personnel action.
start:
  - hire: { ssn: 900009026, lastName: ABERNATHY, firstName: NELL }
paperwork:
  form:
    title: SF-2809 Health Benefits Election Form
    note: Nell Abernathy was hired on January 25. She enrolls herself alone, and pays her premiums before tax.
    type: 180
    values:
      ssn: 900009026
      fehbTransaction: 1
      fehbEnrollmentCode: 104
      effectiveDate: 2026-03-08
      fehbEvent: 5
      fehbEventChange: 1A
      fehbEventDate: 2026-01-25
      fehbMarried: N
      fehbPretax: Y
      fehbSignedDate: 2026-03-02
      fehbReceivedDate: 2026-03-03
      fehbDaytimePhone: 2025550142
      fehbContactLastName: OKAFOR
      fehbContactFirstName: DANA
      fehbContactPhone: 5045550110
      fehbOfficialPhone: 5045550100
steps:
  - go: PRES
  - say: Document 180 registers a choice of plan. Document 181 is for changes that the office makes, such as a termination.
    on: pres/menu
    key: [form, { documentType: 180, entryFunction: A, operatorInitials: TRN }]
  - say: The enrollment code names the plan and who is covered. The event is what lets her enroll outside the open
      season, and 1A is being hired. She covers no family, so pages 2 and 3 stay blank.
    on: documents/180-1
    key: form
    see: SUCCESSFULLY ADDED
  - run: pine
result:
  - document: form
  - employee: { ssn: 900009026, fehbEnrollmentCode: 104 }
    record: health
