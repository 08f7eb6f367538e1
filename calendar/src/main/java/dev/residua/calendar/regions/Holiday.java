package dev.residua.calendar.dates;

/**
 * One year's occurrence of a public holiday, in days from 1970-01-01.
 *
 * @param key its name in lower-case words joined by hyphens, the same every year
 * @param observed the day off, which differs from the date where a holiday is moved out of a weekend
 */
public record Holiday(String key, long date, long observed) {}
