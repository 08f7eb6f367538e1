package dev.residua.cli;

import dev.residua.core.series.TimeSeries;
import java.nio.file.Path;

/** The FILE of a command, as a report speaks of it. */
record Source(String file) {
    /** The R and Python packages set this. Their file is a temporary one, which means nothing to their users. */
    private static final String HOSTED = "residua.hosted";

    static boolean isHosted() {
        return Boolean.getBoolean(HOSTED);
    }

    /** Returns the name of the file without its folder and extension, which is the title of a series with no name. */
    String name() {
        return titleOf(TimeSeries.of());
    }

    String titleOf(TimeSeries series) {
        String title = series.withSource(fileName()).title();
        return isHosted() && !title.equals(fileName()) ? series.name() : title;
    }

    private String fileName() {
        if (isHosted()) {
            return "series";
        }
        if (file.equals("-") || isStream()) {
            return "standard input";
        }
        Path name = Path.of(file).toAbsolutePath().normalize().getFileName();
        return name == null ? file : name.toString();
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
