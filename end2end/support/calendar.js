// Reads iCalendar text with ical.js, which shares no code with the server, and prints its events as JSON.
// The Rust tests run it. A repeating event is printed as its first occurrences.
import { readFileSync } from "node:fs";
import ICAL from "ical.js";

const MOST_OCCURRENCES = 60;
const calendar = new ICAL.Component(ICAL.parse(readFileSync(0, "utf8")));
for (const zone of calendar.getAllSubcomponents("vtimezone")) ICAL.TimezoneService.register(zone);

const events = calendar.getAllSubcomponents("vevent").flatMap((component) => {
  const event = new ICAL.Event(component);
  const starts = event.iterator();
  /** @type {object[]} */
  const occurrences = [];
  for (let start = starts.next(); start && occurrences.length < MOST_OCCURRENCES; start = starts.next()) {
    occurrences.push({
      method: calendar.getFirstPropertyValue("method"),
      uid: event.uid,
      sequence: event.sequence,
      start: start.toJSDate(),
      end: event.getOccurrenceDetails(start).endDate.toJSDate(),
      title: event.summary,
      description: event.description,
      organizer: event.organizer,
      attendees: event.attendees.map((attendee) => `${attendee.getParameter("cn")} ${attendee.getFirstValue()}`),
    });
  }
  return occurrences;
});
console.log(JSON.stringify(events));
