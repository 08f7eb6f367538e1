package dev.residua.calendar.regions;

import com.google.common.base.Splitter;
import java.util.List;

/** A line of corrections: its first word, the words that follow, and the years that end it after {@code in}. */
record Line(String verb, List<String> words, Years years) {
    static Line parse(String text) {
        List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(text);
        int end = words.size() - 2;
        return end > 0 && words.get(end).equals("in")
                ? new Line(words.get(0), words.subList(1, end), new Years(words.get(end + 1)))
                : new Line(words.get(0), words.subList(1, words.size()), Years.ALL);
    }

    /** Returns the parts of the word after the verb, which commas separate. */
    List<String> items() {
        return Splitter.on(',').splitToList(words.get(0));
    }

    /** Returns whether a line like {@code VERB HOW KEY KEY} or {@code VERB HOW all but KEY} concerns a holiday. */
    boolean concerns(Holiday holiday) {
        return words.contains("all") != words.contains(holiday.key());
    }
}
