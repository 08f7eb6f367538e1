package org.example.tsay;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;

/** The number of fortnightly paydays in a month, two or three. It follows from the date alone. */
public final class Paydays extends Regressor {
    private final LocalDate anyPayday;

    Paydays(LocalDate anyPayday) {
        super("paydays", anyPayday.toString());
        this.anyPayday = anyPayday;
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        Timeline dates = series.timeline().orElseThrow(() -> new ResiduaException(name() + " needs dates"));
        double[] counts = new double[length];
        Arrays.setAll(counts, t -> paydaysBefore(dates.dateTime(t + 1)) - paydaysBefore(dates.dateTime(t)));
        return new double[][] {counts};
    }

    @Override
    public List<Meaning> meanings(TimeSeries series) {
        return List.of(Meaning.quantity("the number of paydays"));
    }

    private long paydaysBefore(LocalDateTime time) {
        return Math.floorDiv(ChronoUnit.DAYS.between(anyPayday, time.toLocalDate()) - 1, 14);
    }

    /** Reads {@code paydays[2024-01-05]}, wherever a model is written. */
    public static final class Provider implements RegressorProvider {
        @Override
        public String keyword() {
            return "paydays";
        }

        @Override
        public String description() {
            return "paydays[2024-01-05]: the number of paydays, every 14 days from that date";
        }

        @Override
        public Regressor parse(String arguments) {
            try {
                return new Paydays(LocalDate.parse(arguments));
            } catch (DateTimeException e) {
                throw new ResiduaException("paydays takes the date of one, like paydays[2024-01-05]", e);
            }
        }
    }
}
