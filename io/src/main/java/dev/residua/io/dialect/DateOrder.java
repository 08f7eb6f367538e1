package dev.residua.io.dialect;

/**
 * How to read a date such as {@code 01/02/2024}. Later releases may add orders.
 *
 * @since 1.1
 */
public enum DateOrder {
    /** Day, month, year: the first of February. */
    DMY,
    /** Month, day, year: the second of January. */
    MDY
}
