package dev.residua.core.discovery;

/**
 * Something that discovery has to tell the user.
 *
 * @param subject the class or jar concerned
 * @param text one line that names it and says what happened
 */
public record Problem(Kind kind, String subject, String text) {
    public enum Kind {
        /** A check, or a jar that may hold some, could not be used, so the verdict is without it. */
        LOST_CHECK,
        /** A provider could not be used, at no cost to the verdict. */
        FAILURE,
        /** An estimator loaded, but another is used. */
        SPARE_ESTIMATOR,
        /** A jar declares no service. */
        IDLE_JAR
    }

    public boolean isFailure() {
        return kind == Kind.LOST_CHECK || kind == Kind.FAILURE;
    }
}
