package dev.residua.io.dialect;

/**
 * What stands before the decimals of a number. The other mark may separate thousands.
 *
 * @since 1.1
 */
public enum DecimalMark {
    /** As in {@code 1,234.5}. */
    POINT,
    /** As in {@code 1.234,5}. */
    COMMA
}
