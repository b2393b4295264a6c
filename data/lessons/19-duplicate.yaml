title: Deal with a duplicate
system: SINQ
intro:
  - When two people work from the same in-tray, one form can be keyed twice. PINE notices, and suspends the duplicate with
    override code A so that a person decides.
  - If it really is a second, separate request, override B releases it. If it is the same one again, delete it. Nothing is
    deleted on the spot. You mark the document with override 4, and the next pass removes it.
task:
  Grace Lindqvist was given one award, but it was keyed twice. See that she is paid once and that nothing of hers is left in
  suspense.
recap: Before you delete a duplicate, make sure that its twin exists. Releasing this one would have paid her twice.
start:
  - hire: { ssn: 900009020, lastName: LINDQVIST, firstName: GRACE }
  - applied: { like: award }
  - suspended: { like: award }
paperwork:
  award:
    title: Recommendation and Approval of Award
    note: One spot award to Grace Lindqvist. It has already been paid.
    type: 110
    values:
      ssn: 900009020
      noa: 840
      authority: V3F
      effectiveDate: 2026-03-08
      awardCode: C024
      awardCaseNumber: FY260020
      awardPersons: 1
      awardAmount: 250.00
      generatePayment: 0
      awardAddressIndicator: 2
steps:
  - go: SINQ
  - on: sinq/list
    say: Open her document by its SSN.
    key: award.ssn
    see: DUPLICATE
  - say: The case number, date and amount are those of the award that she already has. Type 4 over the A in OVERRIDE.
    on: documents/110-*
    key: { override: 4 }
    see: WILL DELETE IT
  - run: pine
    say: Until the pass runs you could still change your mind, by typing another code over the 4.
result:
  - document: award
    stage: deleted
  - document: award
    count: 1
