package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a model as a spec that X-13 takes, or refuses to. */
public final class SpecWriter {
    private final FittedModel model;
    private final ModelSpec spec;
    /** From the first value to the last. */
    private final TimeSeries series;

    private final Dates dates;
    private final int origin;
    private final Range span;
    private final Consumer<String> notes;

    public SpecWriter(FittedModel model, Consumer<String> notes) {
        this.model = model;
        this.notes = notes;
        spec = model.spec();
        TimeSeries whole = model.series();
        Timeline timeline = whole.timeline()
                .filter(each ->
                        !each.frequency().isShorterThan(Frequency.MONTHLY) && each.naturalPeriod() == whole.period())
                .filter(each ->
                        each.dateTime(whole.period()).equals(each.dateTime(0).plusYears(1)))
                .orElseThrow(() -> new ResiduaException(
                        "a spec needs monthly, quarterly or yearly dates, with the year as the period"));
        dates = new Dates(whole.period(), true);
        origin = dates.of(timeline.dateTime(0).toLocalDate());
        IntSummaryStatistics observed = IntStream.range(0, whole.length())
                .filter(t -> !Double.isNaN(whole.value(t)))
                .summaryStatistics();
        series = whole.slice(observed.getMin(), observed.getMax() + 1);
        span = new Range(origin + observed.getMin(), origin + observed.getMax());
    }

    /** Keeps the series and the specs beside the model from the source, if there is one. */
    public String write(@Nullable SpecFile source, Path target) {
        WriteLimits.check(series, spec);
        RegressionWriter regression = new RegressionWriter(model, dates, origin, span, source, notes);
        String regressionText = regression.write(series);
        Optional<Block> keptSeries = Optional.ofNullable(source).flatMap(file -> seriesOf(file, target, regression));
        KeptSpecs kept = new KeptSpecs(source == null ? Map.of() : source.blocks, notes);
        kept.suitModel(spec, !regression.isEmpty() || regression.adjustment().isPresent());
        if (source != null && keptSeries.isEmpty() && !source.series.span().equals(span)) {
            kept.suitAnotherSpan();
        }
        if (regression.hasUserVariables()) {
            int later = source != null && keptSeries.isPresent()
                    ? source.series.span().last() - span.last()
                    : 0;
            kept.suitUserVariables(regression.future() - later, dates.period());
        }
        return remark()
                + keptSeries.map(Block::toString).orElseGet(this::ownSeries)
                + transform(regression)
                + regressionText
                + ArimaSpec.write(model)
                + kept.write();
    }

    private String remark() {
        if (!spec.modelsShocks() && spec.method() != EstimationMethod.CSS) {
            return "";
        }
        String note =
                "X-13 fits only normal errors of constant variance, by exact likelihood, so the spec leaves out the"
                        + " parts of the model that differ from that.";
        notes.accept(note);
        return "# " + note + "\n";
    }

    /** Without {@code function = none}, X-11 would adjust by factors. */
    private String transform(RegressionWriter regression) {
        double power = spec.transform().power();
        return "transform {\n"
                + (power == 0 || power == 1
                        ? SpecLines.argument("function", power == 0 ? "log" : "none")
                        : SpecLines.argument("power", SpecLines.number(power)))
                + regression
                        .adjustment()
                        .map(word -> SpecLines.argument("adjust", word))
                        .orElse("")
                + "}\n";
    }

    /** Returns the source's series, if X-13 takes it with this model. */
    private Optional<Block> seriesOf(SpecFile source, Path target, RegressionWriter regression) {
        Range stated = source.series.span();
        if (!source.series.fitted().equals(span)) {
            return Optional.empty();
        }
        if (regression.hasUserVariables()
                && (stated.first() < span.first() || stated.last() > span.last() + regression.future())) {
            notes.accept("The spec's series is only the modelspan, as the user variables do not cover the span.");
            return Optional.empty();
        }
        Block block = source.block("series");
        if (source.series.isStock() && regression.hasVariablesOfAFlow()) {
            notes.accept("The spec is written without type = stock, as the model has calendar effects of a flow.");
            block = block.without("type");
        }
        if (block.get("file").isPresent()) {
            Path data = SpecText.resolve(block.get("file").orElseThrow().text(), source.path);
            String name = target.toAbsolutePath()
                    .normalize()
                    .resolveSibling("")
                    .relativize(data.toAbsolutePath().normalize())
                    .toString();
            if (name.matches("(?s).*[\"\\p{C}].*")) {
                return Optional.empty();
            }
            block = block.with("file", '"' + name + '"');
        }
        return Optional.of(block)
                .filter(kept -> kept.arguments().values().stream().allMatch(each -> SpecLines.fits(each.raw())));
    }

    private String ownSeries() {
        double[] values = series.values();
        boolean usesTheCode = Arrays.stream(values).anyMatch(value -> value == SeriesSpec.MISSING);
        double missing = usesTheCode
                ? 2 * Arrays.stream(values).filter(Double::isFinite).min().orElseThrow()
                : SeriesSpec.MISSING;
        return "series {\n"
                + SpecLines.argument("title", SpecLines.title(series.name()))
                + SpecLines.argument("start", dates.format(span.first()))
                + SpecLines.argument("period", Integer.toString(dates.period()))
                + (usesTheCode ? SpecLines.argument("missingcode", SpecLines.number(missing)) : "")
                + SpecLines.list(
                        "data",
                        Arrays.stream(values)
                                .mapToObj(value -> SpecLines.number(Double.isNaN(value) ? missing : value)),
                        " ")
                + "}\n";
    }
}
