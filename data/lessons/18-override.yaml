title: Override an edit when the data is right
system: SINQ
intro:
  - Some edits catch what is unusual and not what is impossible. When the paperwork confirms an unusual value, you leave it
    as it is and tell PINE that you have looked, with a clear code or an override code.
  - F5 on a message says whether it can be overridden, and how. An override puts your user ID on the claim that the data is
    right. Never use one on a value that you have not checked.
task: Walter Ames's accession is in suspense. His birth date is right. Get the document through PINE without changing it.
recap: OVERRIDE also steers a document. 9 edits it again, E holds it for one pass, F holds it until you say, and 4 deletes it.
start:
  - hire: { ssn: 900009019, lastName: AMES, firstName: WALTER, birthDate: 1935-02-11, effectiveDate: 2026-03-08 }
    stage: suspended
paperwork:
  memo:
    title: Note from the staffing specialist
    note: Mr Ames really is 91. I have seen his birth certificate.
    values: { ssn: 900009019, noa: 101, birthDate: 1935-02-11 }
steps:
  - go: SINQ
  - on: sinq/list
    say: Open his document by its SSN.
    key: memo.ssn
    see: 058
  - say: Message 058 doubts any age under 16 or over 90, which is nearly always a slip. F5 tells what to do when it is not.
    on: documents/063-*
    press: PF5
    see: CLEAR CODE 1
  - on: host/help
    say: The other messages are explained here too. Each has a clear code of its own.
    press: Enter
  - say: Leave the birth date alone. Y in clear code 1 says that you checked it. Four more messages doubt his service
      dates for the same reason, and clear codes 2 to 5 answer those.
    on: documents/063-*
    key: { clearCode1: Y, clearCode2: Y, clearCode3: Y, clearCode4: Y, clearCode5: Y }
    see: SUCCESSFULLY CORRECTED
  - run: pine
result:
  - document: { like: memo, clearCode5: Y }
