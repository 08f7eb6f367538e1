package dev.residua.io.x13;

import java.util.List;

/** The dates from one to another, both included. */
record Range(int first, int last) {
    int length() {
        return last - first + 1;
    }

    boolean contains(int date) {
        return date >= first && date <= last;
    }

    boolean holdsRamp(int from, int to) {
        return contains(from) && contains(to) && !(from == first && to == last);
    }

    /** Reads a span such as {@code (1975.01, )} that lies within this one. An end like {@code 0.dec} is the last December. */
    Range part(Argument span, Dates dates) {
        List<String> ends = span.items();
        if (ends.size() != 2) {
            throw span.fault("takes two dates, of which one may be left out, as in (1975.1, )");
        }
        int from = ends.get(0).isEmpty() ? first : dates.parse(ends.get(0), span);
        int to = ends.get(1).isEmpty() ? last : dates.parse(ends.get(1), span);
        if (ends.get(1).startsWith("0.")) {
            to = last - Math.floorMod(last - to, dates.period());
        }
        if (from > to || !contains(from) || !contains(to)) {
            throw span.fault("must run forward, within " + dates.format(first) + " to " + dates.format(last));
        }
        return new Range(from, to);
    }
}
