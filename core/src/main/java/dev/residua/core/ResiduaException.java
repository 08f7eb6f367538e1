package dev.residua.core;

/**
 * Input that cannot be used. The message is one line that names the cause and is fit to show to a user.
 *
 * @since 1.0
 */
public final class ResiduaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public ResiduaException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user and the failure behind it. */
    public ResiduaException(String message, Throwable cause) {
        super(message, cause);
    }
}
