title: Find an SSN from a name
system: IRIS
intro:
  - Everything here is filed by SSN, but people on the phone give you a name. IRIS 600 lists employees in alphabetical order
    from any letters you give it.
  - Names repeat. Before you use an SSN from the list, check something else that you know, such as the first name or the
    grade. An action on the wrong person passes every edit.
task: A caller asks about Robin Quintero, the one who is a GS-09. Find that person in IRIS and answer the question.
recap: Two people had the same name, and only the record told them apart. Never take the first match on trust.
start:
  - hire: { ssn: 900009005, lastName: QUINTERO, firstName: ROBIN, middleName: A }
  - hire: { ssn: 900009055, lastName: QUINTERO, firstName: ROBIN, middleName: T, grade: 09 }
steps:
  - go: IRIS
  - say: We have no SSN, so leave it blank. Screen 600 is the name inquiry.
    on: iris/000
    key: { $screen: 600 }
  - say: The first few letters of the last name are enough, which helps when you are unsure of the spelling.
    on: iris/600
    key: { lastName: QUINT }
  - say: There are two Robin Quinteros. A screen number beside a name opens that person's record. Try 101 on the second.
    on: iris/601
    row: 900009055
    key: { $screen: 101 }
    see: GS 09
  - say: This one is the GS-09. The SSN is at the top of every IRIS screen.
    ask: What is the SSN of the Robin Quintero who is a GS-09?
    answer: [900009055, 900-00-9055]
    hints: [It is at the top left of the screen.]
