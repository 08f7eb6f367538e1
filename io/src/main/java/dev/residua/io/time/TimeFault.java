package dev.residua.io.time;

/** Times that make no regular series. It never leaves the module: whoever can try the remedies adds one that works. */
public final class TimeFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The line of a time that occurs again, or 0 if the times are uneven instead. */
    public final long repeatedLine;

    TimeFault(String message, long repeatedLine) {
        super(message, null, false, false);
        this.repeatedLine = repeatedLine;
    }
}
