// All that the interview says to the person.
import { counted, listed } from "../../core/grid/wording.js";
import type { MistakeCode } from "../../core/interview/mistakes.js";

const quoted = (text: string): string => `“${text}”`;

export const MISTAKES: Readonly<Record<MistakeCode, string>> = {
  "no-topic": "Give a topic first. A few words are enough.",
  "no-name": "Give a name here. Initials are fine.",
  "emptied-name": "This one has been used already, so it needs a name. You can also remove it.",
  "repeated-name": "You have this name already. Add a word to tell the two apart.",
  "too-few-elements": "Name a few more, so that there is something to compare.",
  "pick-two": "Choose the two that are alike.",
  "no-pole": "Write a word or two here. Your own words are the best.",
  "equal-poles": "That is the same as the other side. What would the contrast be?",
  "repeated-construct": "This contrast is in the interview already. Put it in other words, or go back and skip.",
  unrated: "Choose an answer here, or “Does not apply”.",
};

export const INTERVIEW_WORDS = {
  next: "Next",
  back: "Back",
  progress: (done: number, total: number): string => `Contrast ${Math.min(done + 1, total)} of ${total}`,
  stages: { topic: "Welcome", elements: "What to compare", review: "Review", done: "Finished" },
  save: "Save and continue later",
  saved: "Your answers so far are in the file. To go on, come back here and choose “Continue from a file”.",
  resume: "Continue from a file",
  unkept: "This browser cannot keep your answers through a reload. Save them before you leave.",
  again: "Start again",
  sure: "This deletes all your answers.",
  delete: "Delete my answers",
  keepThem: "Keep them",
  wrong: "This interview is not set up correctly. Its author can mend these attributes:",
  topic: {
    ask: "What is the interview about?",
    field: ["Your topic", "For example: people in my life, or places in my week."],
    what: "You will compare a few things, say in your own words how they differ, and rate them. There are no right answers.",
    rateOnly: "You will rate a few things on some contrasts. There are no right answers.",
    inForm: "Your answers stay in this tab until you send the form.",
    kept: "Your answers stay in this tab until you choose to hand them in.",
    server: "To show your results they go to a server, which stores nothing.",
    start: "Start",
  },
  elements: {
    prompted: "Put a name to each of these",
    free: "What would you like to compare?",
    help: "Six to ten is a good number. Take some that you like and some that you don’t. Initials will do for people.",
    line: (number: number): string => `Name ${number}`,
    remove: (name: string): string => `Remove ${name}`,
    restore: (name: string): string => `Put back ${name}`,
  },
  elicit: {
    triad: "Which two are alike, and how?",
    choose: "Choose two",
    alike: ["How are they alike?", "A word or two, for something that the third is not."],
    pair: (a: string, b: string): string => `How is ${quoted(a)} different from ${quoted(b)}?`,
    same: (a: string, b: string): string => `So far you have rated ${quoted(a)} and ${quoted(b)} almost alike.`,
    describe: (name: string): string => `Describe ${quoted(name)} in a word or two`,
    skip: "Show me others",
    decline: "No, go on",
    switchTo: { pairs: "Two at a time", triads: "Three at a time" },
    stop: "I have no more",
  },
  opposite: {
    ask: (pole: string): string => `What is the opposite of ${quoted(pole)}, for you?`,
    field: "The opposite",
    help: (others: readonly string[]): string => `It may help to think of ${listed(others.map(quoted))}.`,
    prefer: "Which would you prefer? (optional)",
    other: "the opposite",
    neither: "Neither",
    note: "Anything to add, in your own words? (optional)",
    poles: ["One side", "The other side"],
  },
  rate: {
    ask: (left: string, right: string): string => `${quoted(left)} or ${quoted(right)}?`,
    help: (min: number, left: string, max: number, right: string): string =>
      `Rate each one. ${min} means ${quoted(left)}, and ${max} means ${quoted(right)}.`,
    choose: "Choose a side for each one.",
    one: (name: string): string => `Where does ${quoted(name)} stand?`,
    none: "Does not apply",
    backwards: (names: readonly string[], left: string, right: string): string =>
      `You said ${quoted(left)} of ${listed(names.map(quoted))}, but your ratings there are nearer ${quoted(right)}. Did you read the scale the other way round?`,
    mirror: "Yes, turn my ratings round",
  },
  invite: {
    ask: "Can you think of an exception?",
    match: (a: string, b: string): string =>
      `So far, whatever you rate as ${quoted(a)} is nearly always ${quoted(b)} too.`,
    field: (a: string, b: string): string => `One that is ${quoted(a)} but ${quoted(b)}`,
    help: "You will then rate it, and it joins the others.",
  },
  review: {
    ask: "Here is your grid. Is it right?",
    size: (elements: number, constructs: number): string =>
      `You have rated ${counted(elements, "thing")} on ${counted(constructs, "contrast")}.`,
    table: "Your ratings",
    change: "Change",
    changeOne: (label: string): string => `Change ${label}`,
    editing: "Change this contrast",
    remove: "Remove this contrast",
    restore: (label: string): string => `Put back ${label}`,
    add: "Add a contrast",
    elements: "Change the names",
    topic: "Change the topic",
    finish: "Finish",
  },
  done: {
    thanks: "Thank you. Your grid is finished.",
    inForm: "Now send the form.",
    handIn: "To keep it or to hand it in, download the file or copy the link. Both hold all your answers.",
    code: ["Your name or code (optional)", "It goes in the file’s name."],
    download: "Download my grid",
    copy: "Copy link",
    copied: "The link is copied.",
    byHand: "Copy this link:",
    review: "Change my answers",
  },
} as const;
