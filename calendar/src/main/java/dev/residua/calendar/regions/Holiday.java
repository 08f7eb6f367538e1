package dev.residua.calendar.regions;

/**
 * One day of a public holiday, in days from 1970-01-01.
 *
 * @param key its name in lower-case words joined by hyphens, the same every year
 * @param anchor the day from which windows are counted, which all the days of a longer holiday share
 * @param observed the day off, which differs from the date where a holiday is moved out of a weekend
 */
public record Holiday(String key, long anchor, long date, long observed) {
    Holiday observedOn(long day) {
        return new Holiday(key, anchor, date, day);
    }

    /** Returns the holiday as if its observed day were its date, which is then an ordinary day. */
    Holiday leavingItsDate() {
        return new Holiday(key, anchor == date ? observed : anchor, observed, observed);
    }
}
