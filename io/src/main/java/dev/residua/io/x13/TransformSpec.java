package dev.residua.io.x13;

import dev.residua.core.model.Transform;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * What the {@code transform} spec says. A prior adjustment becomes a regressor with a fixed coefficient.
 *
 * @param adjusts whether the file has an {@code x11} spec
 */
record TransformSpec(Block block, Block x11, boolean adjusts, SeriesSpec series, Path file) {
    private static final String PRIOR = "prior";

    boolean isAutomatic() {
        return block.words("function").contains("auto");
    }

    /** Returns what X-13 adds to Box and Cox's formula: λ². Only a model without differences can feel it. */
    static double offset(Transform transform) {
        return transform.equals(Transform.none()) ? 0 : transform.power() * transform.power();
    }

    Transform stated() {
        Optional<Argument> power = block.get("power");
        if (power.isPresent()) {
            double lambda = power.get().number();
            if (block.get("function").isPresent() || Math.abs(lambda) > 5) {
                throw power.get().fault("must be from -5 to 5, and cannot go with function");
            }
            return lambda == 1 ? Transform.none() : Transform.boxCox(lambda);
        }
        return block.get("function")
                .map(function -> switch (function.word()) {
                    case "none", "auto" -> Transform.none();
                    case "log" -> Transform.log();
                    case "sqrt" -> Transform.boxCox(0.5);
                    case "inverse" -> Transform.boxCox(-1);
                    default -> throw function.unsupported();
                })
                .orElse(Transform.none());
    }

    /** With {@code type = trend} in {@code x11}, {@code td} allows for the length of every month, and not only February's. */
    boolean tradingDayTakesLength() {
        return x11.words("type").contains("trend");
    }

    boolean forbidsAdjustment() {
        return block.words("adjust").contains("none");
    }

    /**
     * Returns the draft with the prior adjustments.
     *
     * @param tradingDays the dates at which {@code td} implies one, as it does with logs
     */
    Draft adjusted(Draft draft, List<IntPredicate> tradingDays) {
        Draft adjusted = block.get("data").isPresent() || block.get("file").isPresent() ? withFactors(draft) : draft;
        String adjust = block.get("adjust").map(Argument::word).orElse("none");
        boolean isImplied = adjust.equals("none");
        if (isImplied && tradingDays.isEmpty()) {
            return adjusted;
        }
        if (!draft.spec().transform().equals(Transform.log())
                || !series.dates().hasCalendar()
                || !adjust.matches("none|lpyear|lom|loq")) {
            throw block.get("adjust").orElseThrow().unsupported();
        }
        IntPredicate applies = isImplied ? tradingDays.stream().reduce(date -> false, IntPredicate::or) : date -> true;
        boolean isThroughout = applies.test(Integer.MIN_VALUE) && applies.test(Integer.MAX_VALUE);
        if (!adjust.matches("lom|loq") && isThroughout && LengthEffect.isLeapDayAlone(draft.spec())) {
            return LengthEffect.ofLeapDay(adjusted, series);
        }
        return adjust.matches("lom|loq") || (isImplied && tradingDayTakesLength())
                ? LengthEffect.ofLength(adjusted, series, applies)
                : LengthEffect.ofLeapYear(adjusted, series, applies);
    }

    /** Factors are differences if the adjustment is additive, and else ratios in a saved table and percentages otherwise. */
    private String defaultMode(Transform transform) {
        boolean isStated =
                block.get("function").isPresent() || block.get("power").isPresent();
        boolean isAdditive = x11.get("mode")
                .map(mode -> mode.word().equals("add"))
                .orElse(transform.equals(Transform.none()) && (isStated || !adjusts));
        if (isAdditive) {
            return "diff";
        }
        return block.words("format").stream().anyMatch(format -> format.endsWith("save")) ? "ratio" : "percent";
    }

    private Draft withFactors(Draft draft) {
        DataTable table = DataTable.of(block, file, series.dates(), series.dataStart(), 1);
        for (String argument : List.of("mode", "type")) {
            block.get(argument).ifPresent(given -> {
                if (given.items().size() != 1
                        || !given.word().matches("percent|ratio|diff|perm(anent)?|temp(orary)?")) {
                    throw given.unsupported();
                }
            });
        }
        String mode = block.get("mode")
                .map(Argument::word)
                .orElseGet(() -> defaultMode(draft.spec().transform()));
        if (!draft.spec().transform().equals(mode.equals("diff") ? Transform.none() : Transform.log())) {
            throw table.source().fault("is supported as factors with logs, and as differences without a transform");
        }
        double[] given = table.column(0, series.all(), series.dates());
        double[] effects = Arrays.stream(given)
                .map(value -> mode.equals("diff") ? value : Math.log(mode.equals("ratio") ? value : value / 100))
                .toArray();
        if (!Arrays.stream(effects).allMatch(Double::isFinite)) {
            throw table.source().fault("must hold factors above 0");
        }
        int first = series.all().first();
        return draft.holding(Term.column(PRIOR, series, t -> t - first < effects.length ? effects[t - first] : 0), 1);
    }
}
