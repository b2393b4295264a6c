title: Sign on, change systems, sign off
system: SIGNON
account: nobody
intro:
  - Every day starts at the sign-on screen. Your user ID decides which systems you may use, and it is written beside
    every document you key. That is why nobody lends theirs, and why you sign off when you leave your desk.
task: Sign on as NF001 with password TRAIN01. Visit SINQ, then sign off.
recap: Ctrl-L and a name take you from any system to any other. BYE returns to the menu, and BYE there signs you off.
steps:
  - say: The first screen is a notice. Read it once, because it is true. No real person's data belongs in this simulator.
    on: signon/warning
    press: Enter
  - say: Type the user ID, press Tab, and type the password. The password does not show as you type. That is normal.
    on: signon/banner
    key: { $userId: NF001, $password: TRAIN01 }
  - say: The menu lists only what this user ID may use. SINQ holds the documents that failed their edits, and most
      operators look there first thing in the morning.
    on: signon/menu
    key: { $command: SINQ }
  - say: We will come back to these. For now, leave with Clear.
    on: sinq/list
    press: Clear
  - say: BYE goes back to the menu.
    on: signon/task-code
    key: { $task: BYE }
  - say: A second BYE signs you off.
    on: signon/menu
    key: { $command: BYE }
result:
  - saw: SUSPENSE INQUIRY AND CORRECTION SYSTEM
  - saw: NF001 IS SIGNED OFF
