package dev.residua.outliers;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.OptionValue;
import dev.residua.core.model.OutlierType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What a search looks for. Checks with equal options share one search.
 *
 * @param types in the order of {@link OutlierType}, which settles ties
 */
record SearchOptions(List<OutlierType> types, OptionalDouble criticalValue, OptionalDouble delta) {
    static final SearchOptions DEFAULTS = new SearchOptions(
            List.of(OutlierType.AO, OutlierType.LS, OutlierType.TC), OptionalDouble.empty(), OptionalDouble.empty());

    private static final double LEAST_CRITICAL_VALUE = 2;
    private static final double LEAST_DELTA = 0.01;
    private static final double GREATEST_DELTA = 0.99;

    static CheckInfo.Builder declare(CheckInfo.Builder info) {
        return info.option("outlier-types", "The types to look for, of AO, LS, TC, IO and SLS; by default AO,LS,TC.")
                .option(
                        "critical-value",
                        "The smallest |t| that counts as an outlier, 2 or more. By default it is set so that a series"
                                + " without outliers reaches it with probability alpha.")
                .option(
                        "delta",
                        "The share of a temporary change that is left after each step, 0.01 to 0.99; by"
                                + " default 0.7, or 0.343 in quarterly data.");
    }

    SearchOptions withTypes(Collection<OutlierType> wanted) {
        if (wanted.isEmpty()) {
            throw new ResiduaException("the search needs at least one type of outlier");
        }
        return new SearchOptions(List.copyOf(EnumSet.copyOf(wanted)), criticalValue, delta);
    }

    SearchOptions withCriticalValue(double value) {
        if (!(value >= LEAST_CRITICAL_VALUE && Double.isFinite(value))) {
            throw new ResiduaException("the option critical-value must be a finite number of 2 or more, not " + value);
        }
        return new SearchOptions(types, OptionalDouble.of(value), delta);
    }

    SearchOptions withDelta(double value) {
        if (!(value >= LEAST_DELTA && value <= GREATEST_DELTA)) {
            throw new ResiduaException("the option delta must be from 0.01 to 0.99, not " + value);
        }
        return new SearchOptions(types, criticalValue, OptionalDouble.of(value));
    }

    SearchOptions with(OptionValue option) {
        return switch (option.name()) {
            case "outlier-types" -> withTypes(parseTypes(option));
            case "critical-value" -> withCriticalValue(option.asDouble());
            case "delta" -> withDelta(option.asDouble());
            default -> throw option.unknown();
        };
    }

    /** Returns the types that have a meaning at this period. */
    List<OutlierType> typesAt(int period) {
        return period > 1 || !types.contains(OutlierType.SLS) ? types : types.subList(0, types.size() - 1);
    }

    private static List<OutlierType> parseTypes(OptionValue option) {
        List<OutlierType> parsed = new ArrayList<>();
        for (String name : option.text().split(",", -1)) {
            try {
                parsed.add(OutlierType.valueOf(name.strip().toUpperCase(Locale.ROOT)));
            } catch (IllegalArgumentException unknown) {
                throw option.invalid("some of AO, LS, TC, IO and SLS, joined by commas");
            }
        }
        return parsed;
    }
}
