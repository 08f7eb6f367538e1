package dev.residua.report.subject;

import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Badge;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** All that a batch remembers of one series. Whatever does not apply is empty. */
public record BatchRow(
        String series,
        int n,
        String model,
        Badge status,
        OptionalDouble pValue,
        String cause,
        String finding,
        String options,
        String lostChecks,
        List<String> problems) {
    static BatchRow of(TimeSeries series, Optional<FittedModel> model) {
        String spec = model.map(fitted -> fitted.spec().toString()).orElse("");
        return new BatchRow(
                series.name(), series.length(), spec, Badge.NONE, OptionalDouble.empty(), "", "", "", "", List.of());
    }

    BatchRow judged(Badge status, OptionalDouble pValue) {
        return new BatchRow(series, n, model, status, pValue, cause, finding, options, lostChecks, problems);
    }

    BatchRow explained(String cause, String finding, String options) {
        return new BatchRow(series, n, model, status, pValue, cause, finding, options, lostChecks, problems);
    }

    BatchRow troubled(String lostChecks, List<String> problems) {
        return new BatchRow(series, n, model, status, pValue, cause, finding, options, lostChecks, problems);
    }

    /** Returns an equal row that shares its repeated parts with other rows. */
    public BatchRow sharing(UnaryOperator<String> pool) {
        Badge badge = new Badge(pool.apply(status.word()), status.tone());
        return new BatchRow(
                series,
                n,
                pool.apply(model),
                badge,
                pValue,
                pool.apply(cause),
                finding,
                pool.apply(options),
                pool.apply(lostChecks),
                List.copyOf(problems.stream().map(pool).toList()));
    }
}
