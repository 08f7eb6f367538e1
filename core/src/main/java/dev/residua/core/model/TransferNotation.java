package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads the name of a transfer function, such as {@code transfer[gas:3..5]} or {@code transfer[LS1983-02:0]}. */
final class TransferNotation {
    static final String OPENING = "transfer[";

    private static final int LONGEST_LAG = 999;
    private static final int MOST_LAGS = 60;

    /** The minutes of a time of day are not lags. */
    private static final Pattern WITH_LAGS = Pattern.compile("(.+)(?<!-\\d\\dT\\d\\d):(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

    private static final Pattern DATED = Pattern.compile("(?i)(AO|LS|TC|IO|SLS)(\\d[\\dQTZ:+-]*)");
    private static final Pattern COLUMN = Pattern.compile("(?:[^%\\s,=\"()\\[\\]:]|%\\p{XDigit}{2})++");

    private TransferNotation() {}

    static String name(Regressor input, int firstLag, int lastLag) {
        String name = OPENING + written(input) + ":" + firstLag + (lastLag == firstLag ? "" : ".." + lastLag) + "]";
        if (firstLag < 0 || lastLag < firstLag || lastLag > LONGEST_LAG || lastLag - firstLag >= MOST_LAGS) {
            throw new ResiduaException(name + " needs at most " + MOST_LAGS + " lags between 0 and " + LONGEST_LAG
                    + ", the shorter first, as in transfer[gas:3..5]");
        }
        return name;
    }

    private static String written(Regressor input) {
        String name = input.name();
        if (input.kind() == Regressor.Kind.COLUMN && !name.isEmpty()) {
            String escaped = Lag.escaped(name).replace(":", "%3A");
            // Escaping its first letter keeps a column called LS1 from being read as a level shift.
            return DATED.matcher(escaped).matches()
                    ? String.format(Locale.ROOT, "%%%02X", (int) escaped.charAt(0)) + escaped.substring(1)
                    : escaped;
        }
        boolean isPulseOrStep = input.outlierType()
                .filter(type -> type == OutlierType.AO || type == OutlierType.TC || type == OutlierType.LS)
                .isPresent();
        if (!isPulseOrStep || !DATED.matcher(name).matches()) {
            throw new ResiduaException("the input of a transfer function is a column, a pulse like TC2001-09 or a step"
                    + " like LS1983-02, not '" + name + "'");
        }
        return name;
    }

    /** Returns nothing if the name is not meant as that of a transfer function. */
    static Optional<Regressor> parse(String name) {
        if (!name.startsWith(OPENING) || !name.endsWith("]")) {
            return Optional.empty();
        }
        String arguments = name.substring(OPENING.length(), name.length() - 1);
        Matcher parts = WITH_LAGS.matcher(arguments);
        if (!parts.matches()) {
            return Optional.of(TransferFunction.of(input(arguments, name), 0, 0));
        }
        int firstLag = Integer.parseInt(parts.group(2));
        int lastLag = parts.group(3) == null ? firstLag : Integer.parseInt(parts.group(3));
        return Optional.of(TransferFunction.of(input(parts.group(1), name), firstLag, lastLag));
    }

    private static Regressor input(String text, String name) {
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return Regressor.outlier(
                    OutlierType.valueOf(dated.group(1).toUpperCase(Locale.ROOT)),
                    dated.group(2).toUpperCase(Locale.ROOT));
        }
        if (!COLUMN.matcher(text).matches()) {
            throw new ResiduaException("cannot read " + name + ": write it like transfer[gas:3..5], transfer[ads:0] or"
                    + " transfer[TC2001-09], with %20 for a space in the column's name");
        }
        return Regressor.column(Lag.unescaped(text));
    }
}
