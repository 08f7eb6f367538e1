package dev.residua.structure.lags;

import dev.residua.core.model.Lag;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way in which a column may act: at a run of lags, and perhaps decaying after them.
 *
 * @param isAlone whether it replaces the column's other lags, or stands beside them
 */
record LagShape(String column, int first, int last, boolean decays, boolean isAlone) {
    private static final int MOST_LAGS = 4;

    /** Returns the shapes that are one change away. */
    Stream<LagShape> neighbours() {
        return Stream.of(
                        with(first - 1, last),
                        with(first + 1, last),
                        with(first, last - 1),
                        with(first, last + 1),
                        with(first - 1, last - 1),
                        with(first + 1, last + 1),
                        new LagShape(column, first, last, decays, !isAlone),
                        new LagShape(column, first, last, !decays, isAlone),
                        new LagShape(column, first, first, true, isAlone))
                .filter(shape -> shape.first >= 0 && shape.last >= shape.first && shape.last - shape.first < MOST_LAGS);
    }

    private LagShape with(int from, int to) {
        return new LagShape(column, from, to, decays, isAlone);
    }

    /** Returns the model with this shape. A term whose coefficient the user holds stays as it is. */
    ModelSpec appliedTo(ModelSpec spec, TimeSeries series) {
        ModelSpec rest = spec;
        for (Regressor term : spec.regressors()) {
            boolean isHeld = term.coefficientNames(series).stream().anyMatch(spec.fixed()::containsKey);
            rest = !isHeld && replaces(term) ? rest.minus(term) : rest;
        }
        if (decays) {
            return rest.plus(TransferFunction.of(Regressor.column(column), first, last));
        }
        List<Regressor> kept = rest.regressors();
        return rest.plus(IntStream.rangeClosed(first, last)
                .filter(lag ->
                        kept.stream().noneMatch(term -> lagOf(term, column).equals(OptionalInt.of(lag))))
                .mapToObj(lag ->
                        Regressor.column(lag == 0 ? column : Lag.of(column, lag).name()))
                .toArray(Regressor[]::new));
    }

    private boolean replaces(Regressor term) {
        OptionalInt lag = lagOf(term, column);
        if (lag.isEmpty()) {
            return functionOf(term, column).isPresent() && (decays || isAlone);
        }
        return (lag.getAsInt() >= first && lag.getAsInt() <= last) ? decays : isAlone;
    }

    /** Returns the lag at which a regressor is the column itself, if it is. */
    static OptionalInt lagOf(Regressor term, String column) {
        if (term.equals(Regressor.column(column))) {
            return OptionalInt.of(0);
        }
        return Lag.in(term).filter(lag -> lag.column().equals(column)).stream()
                .mapToInt(Lag::steps)
                .findFirst();
    }

    static Optional<TransferFunction> functionOf(Regressor term, String column) {
        return term instanceof TransferFunction function && function.input().equals(Regressor.column(column))
                ? Optional.of(function)
                : Optional.empty();
    }
}
