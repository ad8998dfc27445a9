// All that the interview says to the person, by key. Each entry is one whole message, so that any can be replaced alone.
import type { MistakeCode } from "../../core/interview/mistakes.js";
import { type Message, msg, type Text } from "../../core/text/message.js";

export const INTERVIEW_WORDS = {
  next: msg("Next"),
  back: msg("Back"),
  progress: (number: number, total: number): Message => msg("Contrast {number} of {total}", { number, total }),
  stages: { topic: msg("Welcome"), elements: msg("What to compare"), review: msg("Review"), done: msg("Finished") },
  save: msg("Save and continue later"),
  saved: msg("Your answers so far are in the file. To go on, come back here and choose “Continue from a file”."),
  savedWithNames: msg("That file still has the names that you typed, so keep it to yourself."),
  resume: msg("Continue from a file"),
  cannotKeep: msg("This browser cannot keep your answers through a reload. Save them before you leave."),
  again: msg("Start again"),
  sure: msg("This deletes all your answers."),
  delete: msg("Delete my answers"),
  keepThem: msg("Keep them"),
  unfinished: msg("Finish the interview first."),
  badSettings: msg("This interview is not set up correctly. Its author can mend these attributes:"),
  topic: {
    ask: msg("What is the interview about?"),
    field: msg("Your topic"),
    help: msg("For example: people in my life, or places in my week."),
    what: msg(
      "You will compare a few things, say in your own words how they differ, and rate them. There are no right answers.",
    ),
    rateOnly: msg("You will rate a few things on some contrasts. There are no right answers."),
    inForm: msg("Your answers stay in this tab until you send the form."),
    kept: msg("Your answers stay in this tab until you choose to hand them in."),
    nameless: msg("The names that you type are taken out first, and you will see what is left."),
    server: msg("To show your results they go to a server, which stores nothing."),
    start: msg("Start"),
  },
  elements: {
    prompted: msg("Put a name to each of these"),
    free: msg("What would you like to compare?"),
    help: msg(
      "Six to ten is a good number. Take some that you like and some that you don’t. Initials will do for people.",
    ),
    line: (number: number): Message => msg("Name {number}", { number }),
    remove: (name: string): Message => msg("Remove {name}", { name }),
    restore: (name: string): Message => msg("Put back {name}", { name }),
  },
  elicit: {
    triad: msg("Which two are alike, and how?"),
    triadIn: (qualifier: string): Message => msg("Which two are alike, {qualifier}?", { qualifier }),
    choose: msg("Choose two"),
    alike: msg("How are they alike?"),
    alikeHelp: msg("A word or two, for something that the third is not."),
    pair: (first: string, second: string): Message =>
      msg("How is “{first}” different from “{second}”?", { first, second }),
    pairIn: (first: string, second: string, qualifier: string): Message =>
      msg("How is “{first}” different from “{second}”, {qualifier}?", { first, second, qualifier }),
    same: (first: string, second: string): Message =>
      msg("So far you have rated “{first}” and “{second}” almost alike.", { first, second }),
    describe: (name: string): Message => msg("Describe “{name}” in a word or two", { name }),
    skip: msg("Show me others"),
    decline: msg("No, go on"),
    switchTo: { pairs: msg("Two at a time"), triads: msg("Three at a time") },
    stop: msg("I have no more"),
  },
  opposite: {
    ask: (pole: string): Message => msg("What is the opposite of “{pole}”, for you?", { pole }),
    field: msg("The opposite"),
    help: (names: Text): Message => msg("It may help to think of {names}.", { names }),
    prefer: msg("Which would you prefer? (optional)"),
    other: msg("the opposite"),
    neither: msg("Neither"),
    note: msg("Anything to add, in your own words? (optional)"),
  },
  rate: {
    ask: (left: string, right: string): Message => msg("“{left}” or “{right}”?", { left, right }),
    help: (min: number, left: string, max: number, right: string): Message =>
      msg("Rate each one. {min} means “{left}”, and {max} means “{right}”.", { min, left, max, right }),
    choose: msg("Choose a side for each one."),
    one: (name: string): Message => msg("Where does “{name}” stand?", { name }),
    endOfScale: (rating: number, pole: string): Message => msg("{rating}, {pole}", { rating, pole }),
    none: msg("Does not apply"),
    backwards: (names: Text, left: string, right: string): Message =>
      msg(
        "You said “{left}” of {names}, but your ratings there are nearer “{right}”. Did you read the scale the other way round?",
        { names, left, right },
      ),
    mirror: msg("Yes, turn my ratings round"),
  },
  invite: {
    ask: msg("Can you think of an exception?"),
    match: (pole: string, otherPole: string): Message =>
      msg("So far, whatever you rate as “{pole}” is nearly always “{otherPole}” too.", { pole, otherPole }),
    field: (pole: string, otherPole: string): Message =>
      msg("One that is “{pole}” but “{otherPole}”", { pole, otherPole }),
    help: msg("You will then rate it, and it joins the others."),
  },
  review: {
    ask: msg("Here is your grid. Is it right?"),
    size: (elements: number, constructs: number): Message =>
      msg(
        "You have rated {elements, plural, one {# thing} other {# things}} on {constructs, plural, one {# contrast} other {# contrasts}}.",
        { elements, constructs },
      ),
    table: msg("Your ratings"),
    change: msg("Change"),
    changeOne: (construct: Text): Message => msg("Change {construct}", { construct }),
    editing: msg("Change this contrast"),
    leftPole: msg("One side"),
    rightPole: msg("The other side"),
    remove: msg("Remove this contrast"),
    restore: (construct: Text): Message => msg("Put back {construct}", { construct }),
    add: msg("Add a contrast"),
    elements: msg("Change the names"),
    topic: msg("Change the topic"),
    finish: msg("Finish"),
  },
  done: {
    thanks: msg("Thank you. Your grid is finished."),
    inForm: msg("Now send the form."),
    handIn: msg("Keep your grid, or hand it in as you were asked to. The file and the link each hold the whole grid."),
    lastStep: msg("One step is left: hand it in."),
    toWeb: (host: string): Message => msg("This opens a page at {host}, and gives it your grid.", { host }),
    toPaste: (host: string): Message =>
      msg("This copies your grid’s link and opens a page at {host}, for you to paste it there.", { host }),
    toMail: (recipients: string): Message =>
      msg("This starts an e-mail to {recipients}, with your grid in it.", { recipients }),
    long: msg("Your grid is large. If it does not arrive whole, send the file."),
    send: msg("Hand in my grid"),
    sendForm: msg(
      "Finish on the page that opened: your grid is not handed in until you send it there. If no page opened, copy the link.",
    ),
    sendMail: msg(
      "Your grid is not handed in until you send the e-mail. If none opened, copy the link into one yourself.",
    ),
    pasteIt: msg("The link is copied. Paste it on the page that opened, and send it there."),
    share: msg("Send the link"),
    noNotes: msg("Notes are left out, and your code stays."),
    toHandIn: msg("Keep it or hand it in"),
    code: msg("Your name or code (optional)"),
    codeHelp: msg("It becomes the name of your grid, and says whose it is."),
    download: msg("Download my grid"),
    copy: msg("Copy link"),
    copied: msg("The link is copied."),
    byHand: msg("Copy this link:"),
    review: msg("Change my answers"),
  },
  mistakes: {
    "no-topic": msg("Give a topic first. A few words are enough."),
    "no-consent": msg("Tick this to take part. If you do not agree, you can simply leave."),
    "no-name": msg("Give a name here. Initials are fine."),
    "emptied-name": msg("This one has been used already, so it needs a name. You can also remove it."),
    "repeated-name": msg("You have this name already. Add a word to tell the two apart."),
    "too-few-elements": msg("Name a few more, so that there is something to compare."),
    "pick-two": msg("Choose the two that are alike."),
    "no-pole": msg("Write a word or two here. Your own words are the best."),
    "equal-poles": msg("That is the same as the other side. What would the contrast be?"),
    "repeated-construct": msg("This contrast is in the interview already. Put it in other words, or go back and skip."),
    unrated: msg("Choose an answer here, or “Does not apply”."),
  } satisfies Record<MistakeCode, Message>,
} as const;
