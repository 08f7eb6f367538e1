package dev.residua.calendar.regions;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import java.util.List;

/** The years in which a rule holds, written like {@code ..2007,2012,2020..}. */
final class Years {
    static final Years ALL = new Years("..");

    private final String text;
    private final List<Range<Integer>> ranges;

    Years(String text) {
        this.text = text;
        ranges = Splitter.on(',').splitToStream(text).map(Years::range).toList();
    }

    boolean contains(int year) {
        for (Range<Integer> range : ranges) {
            if (range.contains(year)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return text;
    }

    private static Range<Integer> range(String text) {
        List<String> ends = Splitter.on("..").splitToList(text);
        String first = ends.get(0);
        String last = ends.get(ends.size() - 1);
        return Range.closed(
                first.isEmpty() ? Integer.MIN_VALUE : Integer.parseInt(first),
                last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last));
    }
}
