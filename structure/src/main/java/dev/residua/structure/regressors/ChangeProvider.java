package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@link Change}. */
public final class ChangeProvider implements RegressorProvider {
    private static final String EXAMPLE = "change[price:2008-09]";
    private static final Pattern ARGUMENTS =
            Pattern.compile("([^:]+):(" + FromDate.WHEN + ")(?:@(" + OfColumn.NUMBER + "))?");
    private static final List<RegressorProvider> CURVES =
            List.of(new LogarithmProvider(), new SquareProvider(), new KnotProvider());

    @Override
    public String keyword() {
        return Change.KEYWORD;
    }

    @Override
    public String description() {
        return "change[price:2008-09]: a change in the effect of the column price, from that date on";
    }

    @Override
    public Regressor parse(String arguments) {
        Matcher parts = ARGUMENTS.matcher(arguments);
        if (!parts.matches()) {
            throw new ResiduaException(
                    "change[" + arguments + "] needs a column and a date or a position, as in " + EXAMPLE);
        }
        BigDecimal pivot = parts.group(3) == null ? BigDecimal.ZERO : new BigDecimal(parts.group(3));
        return new Change(source(OfColumn.unescaped(parts.group(1), EXAMPLE)), parts.group(2), pivot);
    }

    /** The effect that changes may be that of a curve. Any other name, {@code td} too, is that of a column. */
    private static Regressor source(String name) {
        boolean isCurve = CURVES.stream().anyMatch(curve -> name.startsWith(curve.keyword() + "["));
        return isCurve ? Regressor.parse(name, CURVES) : Regressor.column(name);
    }
}
