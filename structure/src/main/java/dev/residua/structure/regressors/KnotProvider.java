package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@link Knot}. */
public final class KnotProvider implements RegressorProvider {
    private static final String EXAMPLE = "knot[temperature:18]";
    private static final Pattern ARGUMENTS = Pattern.compile("(.+):(" + OfColumn.NUMBER + ")");

    @Override
    public String keyword() {
        return Knot.KEYWORD;
    }

    @Override
    public String description() {
        return "knot[temperature:18]: a different effect of each unit of the column temperature above 18";
    }

    @Override
    public Regressor parse(String arguments) {
        Matcher parts = ARGUMENTS.matcher(arguments);
        if (!parts.matches()) {
            throw new ResiduaException("knot[" + arguments + "] needs a column and a number, as in " + EXAMPLE);
        }
        return new Knot(Regressor.column(OfColumn.unescaped(parts.group(1), EXAMPLE)), new BigDecimal(parts.group(2)));
    }
}
