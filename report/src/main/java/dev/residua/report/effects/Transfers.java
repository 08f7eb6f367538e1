package dev.residua.report.effects;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Response;
import dev.residua.core.model.TransferFunction;
import dev.residua.report.document.Words;
import dev.residua.report.effects.Effect.Topic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The sentences for transfer functions: how large the effect gets, and how fast. */
record Transfers(Reading reading) {
    List<Effect> effects() {
        return Response.in(reading.model()).stream()
                .map(response -> effect(response)
                        .from(reading.terms(term -> term.regressor().equals(response.function()))))
                .toList();
    }

    private Effect effect(Response response) {
        Regressor input = response.function().input();
        if (input.kind() == Regressor.Kind.COLUMN) {
            return ofColumn(response, input.name());
        }
        int date = input.onset(reading.series()).orElseThrow();
        boolean isStep = input.outlierType().orElseThrow() == OutlierType.LS;
        return (isStep ? ofStep(response, date) : ofPulse(response, date)).at(date);
    }

    private Effect ofColumn(Response response, String column) {
        String name = Columns.spoken(column);
        Rise rise = Rise.of(Arrays.stream(reading.series().covariate(column).orElse(new double[0]))
                .filter(Double::isFinite)
                .toArray());
        Estimate estimate = longRun(response, rise.step());
        Size size = reading.scale().change(estimate);
        String sentence = "A lasting " + rise.words(name) + size.either(" raises", " lowers") + " values by "
                + size.amount() + " in the long run" + size.interval() + ". " + timing(response);
        return Effect.of(Topic.REGRESSOR, estimate, size, "the long-run effect of " + name, sentence)
                .weighing(estimate.value() / rise.step() * rise.usual());
    }

    private Effect ofStep(Response response, int date) {
        Estimate estimate = longRun(response, 1);
        Size size = reading.scale().change(estimate, new Levels(reading).before(date));
        String step = "the step " + reading.dates().when(date);
        String sentence = step + size.either(" raises", " lowers") + " the level by " + size.amount()
                + " in the long run" + size.interval() + ". " + timing(response);
        return Effect.of(Topic.BREAK, estimate, size, "the long-run effect of " + step, sentence);
    }

    /** After the last free lag the effect only decays, so it is largest at one of them. */
    private Effect ofPulse(Response response, int date) {
        TransferFunction function = response.function();
        int lag = IntStream.rangeClosed(function.firstLag(), function.lastLag())
                .boxed()
                .max(Comparator.comparingDouble(
                        each -> Math.abs(response.effect(each).estimate())))
                .orElseThrow();
        Coefficient peak = response.effect(lag);
        Estimate estimate =
                Estimate.normal(peak.estimate(), peak.standardError().orElse(Double.NaN));
        Size size = reading.scale().changeAt(estimate, date + lag);
        String event = "the event " + reading.dates().when(date);
        String sentence = event + size.either(" raised", " lowered") + " values by " + size.amount()
                + (lag == 0 ? " at once" : " after " + steps(lag)) + size.interval() + ". The effect then "
                + fading(response) + ".";
        return Effect.of(Topic.OUTLIER, estimate, size, "the effect of " + event, sentence);
    }

    /** Fieller's interval is not symmetric, and is absent where the decay may be 1. */
    private static Estimate longRun(Response response, double step) {
        return new Estimate(
                step * response.longRun().estimate(),
                step * response.lower(Estimate.COVERAGE).orElse(Double.NaN),
                step * response.upper(Estimate.COVERAGE).orElse(Double.NaN),
                Double.NaN,
                false);
    }

    private String timing(Response response) {
        TransferFunction function = response.function();
        int delay = function.firstLag();
        boolean isUnbounded = response.lower(Estimate.COVERAGE).isEmpty()
                && response.longRun().standardError().isPresent();
        return "The effect begins " + (delay == 0 ? "at once" : "after " + steps(delay)) + ", and what is still to come"
                + (function.lastLag() > delay ? " after " + steps(function.lastLag()) + " " : " then ")
                + fading(response) + "."
                + (isUnbounded ? " The data cannot rule out that it grows without limit." : "");
    }

    private String fading(Response response) {
        String step = reading.dates().step();
        if (response.decay() < 0) {
            return "changes its sign every " + step + " as it dies away";
        }
        if (response.decay() <= 0.5) {
            return "at least halves every " + step;
        }
        return "halves every " + Numbers.fixed(Math.log(0.5) / Math.log(response.decay()), 1) + " " + step + "s";
    }

    private String steps(int count) {
        return Words.count(count, reading.dates().step());
    }
}
