package dev.residua.core.check;

/**
 * How a check came out.
 *
 * @since 1.0
 */
public enum Status {
    /** It found nothing. */
    PASS,
    /** It found something that does not decide the verdict. */
    WARN,
    /** It rejects the model. */
    FAIL,
    /** It describes, and tests nothing. */
    INFO,
    /** It does not apply to this input. */
    SKIPPED,
    /** It threw an exception. */
    ERROR
}
