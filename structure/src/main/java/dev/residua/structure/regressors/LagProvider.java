package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Reads {@link Lag}. */
public final class LagProvider implements RegressorProvider {
    private static final Pattern ESCAPED = Pattern.compile("(?:[^%]|%\\p{XDigit}{2})++");
    private static final Pattern STEPS = Pattern.compile("[1-9]\\d{0,3}");

    @Override
    public String keyword() {
        return Lag.KEYWORD;
    }

    @Override
    public String description() {
        return "lag[price:2]: the column price as it was 2 steps before";
    }

    @Override
    public Regressor parse(String arguments) {
        int colon = arguments.lastIndexOf(':');
        String column = arguments.substring(0, Math.max(0, colon));
        String steps = arguments.substring(colon + 1);
        if (!ESCAPED.matcher(column).matches() || !STEPS.matcher(steps).matches()) {
            throw new ResiduaException("lag[" + arguments + "] needs a column and from 1 to 9999 steps, as in"
                    + " lag[price:2]; write a space in the column's name as %20");
        }
        return new Lag(URLDecoder.decode(column.replace("+", "%2B"), StandardCharsets.UTF_8), Integer.parseInt(steps));
    }
}
