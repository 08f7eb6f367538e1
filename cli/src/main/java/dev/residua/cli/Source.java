package dev.residua.cli;

import dev.residua.core.series.TimeSeries;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The FILE of a command, as a report speaks of it. */
record Source(String file) {
    /** The R and Python packages set this. Their file is a temporary one, which means nothing to their users. */
    private static final String HOSTED = "residua.hosted";

    /** Titles of columns that add nothing to the name of their file. */
    private static final Pattern EMPTY_TITLE = Pattern.compile("(?i)(obs_)?values?|y|actuals?|series|column ?\\d+");

    static boolean isHosted() {
        return Boolean.getBoolean(HOSTED);
    }

    /** Returns the name of the file without its folder and extension. */
    String name() {
        if (isHosted()) {
            return "series";
        }
        if (file.equals("-") || isStream()) {
            return "standard input";
        }
        Path name = Path.of(file).toAbsolutePath().normalize().getFileName();
        return name == null ? file : name.toString().replaceFirst("(?<=.)(\\.[A-Za-z]{2,7})?(\\.gz|\\.zip)?$", "");
    }

    /** A column's title, such as Count, seldom tells one series from another, so the file is named too. */
    String titleOf(TimeSeries series) {
        String own = series.name();
        if (EMPTY_TITLE.matcher(own).matches() || own.equalsIgnoreCase(name())) {
            return name();
        }
        return isHosted() ? own : name() + " (" + own + ")";
    }

    /** Returns the word for it in a command. What cannot be read a second time is left for the reader to fill in. */
    String inCommand() {
        if (file.equals("-") || isStream()) {
            return "FILE";
        }
        return file.startsWith("-") ? "./" + file : file;
    }

    private boolean isStream() {
        return file.equals("/dev/stdin") || file.startsWith("/dev/fd/") || file.startsWith("/proc/self/fd/");
    }
}
