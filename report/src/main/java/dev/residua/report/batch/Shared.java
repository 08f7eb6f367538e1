package dev.residua.report.batch;

import java.util.List;

/**
 * Something that more series of a batch have in common than chance would give.
 *
 * @param kind {@code date} or {@code cause}
 * @param key the date, or the id of the cause
 * @param label a few words that name it
 * @param members the series that have it, in the order of the input
 * @param byChance about the most series that chance would give it to, on average
 */
record Shared(String kind, String key, String label, String text, List<Member> members, double byChance) {
    /** The chance that a batch of unrelated, correct models is said to share a date; and the same for a cause. */
    static final double FALSE_ALARM_RATE = 0.01;

    /** A series, by its place among those that were analysed. Names need not be unique. */
    record Member(int position, String name) {}
}
