package dev.residua.report.outline;

import java.util.regex.Pattern;

/** Shortens the notation of models in headings, notes and tables. The options and the JSON keep it whole. */
public final class Abridged {
    /** What a plugin's regressor has between its brackets, where that is long, such as an event's many dates. */
    private static final Pattern LONG_ARGUMENTS = Pattern.compile("(?<=[a-z]\\[)([^\\s\\]]{37})[^\\s\\]]{4,}+(?=])");

    private static final Pattern MANY_OUTLIERS =
            Pattern.compile("(?: (?:AO|LS|TC|IO|SLS)\\d[\\dQTZ:+-]*+){9,}+(?= |$)");

    private Abridged() {}

    public static String of(String text) {
        if (text.contains("--regressors")) {
            return text;
        }
        return MANY_OUTLIERS
                .matcher(LONG_ARGUMENTS.matcher(text).replaceAll("$1…"))
                .replaceAll(run ->
                        " with " + run.group().chars().filter(c -> c == ' ').count() + " outliers");
    }
}
