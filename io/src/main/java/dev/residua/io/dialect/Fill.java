package dev.residua.io.dialect;

/**
 * What a time without a value holds, where it is not a gap. Later releases may add ways.
 *
 * @since 1.2.0
 */
public enum Fill {
    /** Zero, as for days without a transaction. */
    ZERO,
    /** The value before it, as for a list of changes to a rate or a price. */
    PREVIOUS
}
