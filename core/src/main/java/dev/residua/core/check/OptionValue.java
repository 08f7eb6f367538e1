package dev.residua.core.check;

import dev.residua.core.ResiduaException;
import java.math.BigDecimal;

/**
 * The text given for a check's option, with readers whose errors name the option. Immutable.
 *
 * @since 1.0
 */
public final class OptionValue {
    private final String name;
    private final String text;

    private OptionValue(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** Returns the option {@code name} set to {@code text}. */
    public static OptionValue of(String name, String text) {
        return new OptionValue(name, text.strip());
    }

    /** Returns the option's name. */
    public String name() {
        return name;
    }

    /** Returns the value as given. */
    public String text() {
        return text;
    }

    /** Returns the value as a whole number, or throws {@link ResiduaException}. */
    public int asInt() {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw invalid("a whole number");
        }
    }

    /** Returns the value as a finite number, or throws {@link ResiduaException}. */
    public double asDouble() {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw invalid("a number");
        }
    }

    /** Returns the exception for a value that is not what is {@code expected}, such as "a whole number". */
    public ResiduaException invalid(String expected) {
        return new ResiduaException("the option " + name + " must be " + expected + ", not '" + text + "'");
    }

    /** Returns the exception for an option that the check does not have. */
    public ResiduaException unknown() {
        return new ResiduaException("unknown option '" + name + "'");
    }
}
