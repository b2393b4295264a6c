title: Separate someone who resigns
system: PACT
intro:
  - A separation takes someone off the rolls, stops their pay and frees their position. Key it promptly, because a late one
    can overpay them and the agency must then ask for the money back.
  - Most actions take effect at the start of their day. A separation takes effect at the end, so its date is the last day
    that the person is employed.
task: Key Ruth Adeyemi's resignation, and run PINE so that it applies.
recap: Her record and her history stay in IRIS. A separation ends an appointment and erases nothing.
start:
  - hire: { ssn: 900009013, lastName: ADEYEMI, firstName: RUTH }
paperwork:
  request:
    title: SF-52 Request for Personnel Action
    note: Ruth Adeyemi resigns for a job outside government.
    values: { ssn: 900009013, noa: 317, authority: RPM, effectiveDate: 2026-03-13, losingGainingDepartment: 7A }
steps:
  - go: PACT
  - on: pact/menu
    say: The 300s are separations, and 317 is a resignation. Check the SSN twice. You do not want to separate a stranger.
    key: [request, { entryFunction: A, operatorInitials: TRN }]
  - say: Is this the right name? LOSING/GAINING DEPARTMENT says where she is going. F5 on it lists the codes.
    on: pact/actions/separation
    key: request
    see: SUCCESSFULLY ADDED
  - run: pine
result:
  - document: request
