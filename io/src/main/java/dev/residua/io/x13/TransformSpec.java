package dev.residua.io.x13;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the {@code transform} spec says. A prior adjustment becomes a regressor with a fixed coefficient. */
record TransformSpec(Block block, SeriesSpec series, Path file) {
    private static final String PRIOR = "prior";

    boolean isAutomatic() {
        return block.words("function").contains("auto");
    }

    /** X-13 adds a constant to Box and Cox's formula, which only a model with neither mean nor differences can feel. */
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

    String lengthAdjustment() {
        return block.get("adjust").map(Argument::word).orElse("none");
    }

    /** Dividing February by its length over 28.25 is, in logs, this multiple of the leap-year regressor. */
    static double leapYearInLogs(int period) {
        return period == 12 ? Math.log(29.0 / 28) : Math.log(91.0 / 90);
    }

    /** Returns the draft with the prior adjustments, among them the one that {@code td} implies with logs. */
    Draft adjusted(Draft draft, boolean impliesLeapYear) {
        Draft adjusted = block.get("data").isPresent() || block.get("file").isPresent() ? withFactors(draft) : draft;
        String adjust = lengthAdjustment();
        if (adjust.equals("none") && !impliesLeapYear) {
            return adjusted;
        }
        Dates dates = series.dates();
        if (!draft.spec().transform().equals(Transform.log())
                || !dates.hasCalendar()
                || !adjust.matches("none|lpyear|lom|loq")) {
            throw block.get("adjust").orElseThrow().unsupported();
        }
        if (adjust.matches("lom|loq")) {
            return held(
                    adjusted,
                    Term.column("log-length", series, t -> Math.log(dates.days(t) * dates.period() / 365.25)),
                    1);
        }
        return held(adjusted, Term.of(Regressor.leapYear(), series), leapYearInLogs(dates.period()));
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
        String mode = block.get("mode").map(Argument::word).orElse("percent");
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
        return held(draft, Term.column(PRIOR, series, t -> t - first < effects.length ? effects[t - first] : 0), 1);
    }

    private static Draft held(Draft draft, Term term, double coefficient) {
        Draft larger = draft.plus(term);
        ModelSpec spec = larger.spec().withFixed(term.coefficients().get(0), coefficient);
        return new Draft(larger.series(), spec);
    }
}
