package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads and writes the {@code arima} spec. X-13's MA coefficients have the opposite sign of ours. */
final class ArimaSpec {
    private static final String LAGS = "(\\d{1,3}|\\[[\\d\\s,]*+])";
    private static final Pattern FACTOR = Pattern.compile("\\G\\s*\\(\\s*" + LAGS
            + "(?:(?<=])[\\s,]*|[\\s,]+)(\\d)(?:[\\s,]+|(?=\\[))" + LAGS + "\\s*\\)\\s*(\\d{1,3})?");

    private static final int FEWEST_UNSAFE_TERMS = 10;

    private ArimaSpec() {}

    static ModelSpec read(Block block, int period) {
        List<Integer> periods = new ArrayList<>();
        ModelSpec spec =
                block.get("model").map(model -> orders(model, period, periods)).orElse(ModelSpec.arima(0, 0, 0));
        // The values of ar and ma follow the order in which the factors are written.
        boolean seasonalFirst = periods.indexOf(1) > 0;
        List<String> ar = seasonalFirst
                ? freeNames(spec, ArmaFactor.SAR, ArmaFactor.AR)
                : freeNames(spec, ArmaFactor.AR, ArmaFactor.SAR);
        List<String> ma = seasonalFirst
                ? freeNames(spec, ArmaFactor.SMA, ArmaFactor.MA)
                : freeNames(spec, ArmaFactor.MA, ArmaFactor.SMA);
        return fix(fix(spec, block, "ar", ar, 1), block, "ma", ma, -1);
    }

    /** Adds the period of each factor to the list. */
    private static ModelSpec orders(Argument model, int period, List<Integer> periods) {
        ModelSpec spec = ModelSpec.arima(0, 0, 0);
        Matcher factor = FACTOR.matcher(model.raw());
        int end = 0;
        while (factor.find()) {
            int own = factor.group(4) != null ? Integer.parseInt(factor.group(4)) : periods.contains(1) ? period : 1;
            if ((own != 1 && own != period) || periods.contains(own)) {
                throw model.unsupported();
            }
            periods.add(own);
            int differences = Integer.parseInt(factor.group(2));
            try {
                spec = own == 1
                        ? spec.withDifferences(differences, spec.seasonalDifferences())
                        : spec.withDifferences(spec.differences(), differences);
                spec = withLags(spec, own == 1 ? ArmaFactor.AR : ArmaFactor.SAR, factor.group(1));
                spec = withLags(spec, own == 1 ? ArmaFactor.MA : ArmaFactor.SMA, factor.group(3));
            } catch (ResiduaException | NumberFormatException e) {
                throw model.fault("is out of range: " + e.getMessage());
            }
            end = factor.end();
        }
        if (end != model.raw().length()) {
            throw model.fault("must be like (0 1 1)(0 1 1) or ([1 3] 1 0)");
        }
        return spec;
    }

    private static ModelSpec withLags(ModelSpec base, ArmaFactor factor, String lags) {
        if (!lags.startsWith("[")) {
            return base.withOrder(factor, Integer.parseInt(lags));
        }
        ModelSpec spec = base;
        for (String lag : lags.split("\\D+", -1)) {
            spec = lag.isEmpty() ? spec : spec.withTerm(factor, Integer.parseInt(lag));
        }
        return spec;
    }

    private static List<String> freeNames(ModelSpec spec, ArmaFactor... factors) {
        return Arrays.stream(factors)
                .flatMap(factor -> lags(spec, factor).mapToObj(factor::coefficientName))
                .toList();
    }

    /** Returns the lags that are not held at zero. */
    private static IntStream lags(ModelSpec spec, ArmaFactor factor) {
        return IntStream.rangeClosed(1, spec.order(factor))
                .filter(lag -> spec.fixed().getOrDefault(factor.coefficientName(lag), 1.0) != 0);
    }

    /** A value that is not fixed only starts X-13's search, and makes no difference to the maximum. */
    private static ModelSpec fix(ModelSpec base, Block block, String argument, List<String> names, int sign) {
        Argument values =
                block.get(argument).filter(given -> !given.items().isEmpty()).orElse(null);
        if (values == null) {
            return base;
        }
        if (values.items().size() != names.size()) {
            throw values.fault("has " + values.items().size() + " values, but the model has " + names.size());
        }
        ModelSpec spec = base;
        for (int i = 0; i < names.size(); i++) {
            String item = values.items().get(i);
            double value = item.isEmpty() ? 0 : sign * values.coefficient(item);
            spec = Argument.isFixed(item) ? spec.withFixed(names.get(i), value) : spec;
        }
        return spec;
    }

    static String write(FittedModel model) {
        ModelSpec spec = model.spec();
        return "arima {\n  model = " + factor(spec, ArmaFactor.AR, spec.differences(), ArmaFactor.MA)
                + (spec.isSeasonal() ? factor(spec, ArmaFactor.SAR, spec.seasonalDifferences(), ArmaFactor.SMA) : "")
                + "\n" + values("ar", freeNames(spec, ArmaFactor.AR, ArmaFactor.SAR), model, 1)
                + values("ma", freeNames(spec, ArmaFactor.MA, ArmaFactor.SMA), model, -1) + "}\n";
    }

    /**
     * X-13 starts each free coefficient at 0.1, and refuses a start that is not stationary and invertible. Beside fixed
     * values, or with many terms, only the estimates are sure to be.
     */
    private static String values(String argument, List<String> names, FittedModel model, int sign) {
        Map<String, Double> fixed = model.spec().fixed();
        if (names.size() < FEWEST_UNSAFE_TERMS && names.stream().noneMatch(fixed::containsKey)) {
            return "";
        }
        return SpecLines.list(
                argument,
                names.stream()
                        .map(name ->
                                SpecLines.number(sign * model.estimate(name).orElseThrow())
                                        + (fixed.containsKey(name) ? "f" : "")),
                ", ");
    }

    private static String factor(ModelSpec spec, ArmaFactor ar, int differences, ArmaFactor ma) {
        return "(" + written(spec, ar) + " " + differences + " " + written(spec, ma) + ")";
    }

    private static String written(ModelSpec spec, ArmaFactor factor) {
        long count = lags(spec, factor).count();
        return lags(spec, factor).max().orElse(0) == count
                ? Long.toString(count)
                : lags(spec, factor).mapToObj(Integer::toString).collect(Collectors.joining(" ", "[", "]"));
    }
}
