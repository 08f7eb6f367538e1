package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.Cycle;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code fourier[CYCLE:HARMONICS]}. */
public final class FourierProvider implements RegressorProvider {
    private static final String NOTATION = "(day|week|month|year|\\d{1,9}(?:\\.\\d{1,9})?):([1-9]\\d{0,2})";

    /** Creates the provider. */
    public FourierProvider() {}

    @Override
    public String keyword() {
        return Fourier.KEYWORD;
    }

    @Override
    public String description() {
        return "fourier[year:3]: three harmonics of the day, week, month, year, or of a length such as 11.3";
    }

    @Override
    public Regressor parse(String arguments) {
        Matcher parts = Pattern.compile(NOTATION).matcher(arguments);
        if (!parts.matches()) {
            throw new ResiduaException("cannot read fourier[" + arguments + "]: give day, week, month, year or a number"
                    + " of observations, then 1 to 999 harmonics, as in fourier[year:3] or fourier[11.3:1]");
        }
        Cycle cycle = Cycle.ofCalendar().stream()
                .filter(each -> each.name().equals(parts.group(1)))
                .findFirst()
                .orElseGet(() -> Cycle.of(new BigDecimal(parts.group(1))));
        return new Fourier(cycle, Integer.parseInt(parts.group(2)));
    }
}
