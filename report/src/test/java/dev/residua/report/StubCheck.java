package dev.residua.report;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.OutlierType;
import java.util.function.Function;

/** A third party's check whose result is given, so that a test controls what a report has to show. */
record StubCheck(CheckInfo info, Function<CheckContext, CheckResult> result) implements DiagnosticCheck {
    static StubCheck of(String id, Role role, Function<CheckContext, CheckResult> result) {
        return new StubCheck(
                CheckInfo.builder(id, "stubs", "The stub " + id).role(role).build(), result);
    }

    static StubCheck withPValue(String id, Role role, double p) {
        return of(
                id,
                role,
                context -> CheckResult.builder("Finding of " + id + ".")
                        .statistic(3.5)
                        .degreesOfFreedom(22)
                        .pValue(p)
                        .build());
    }

    static StubCheck throwing(String id) {
        return of(id, Role.DEPENDENCE, context -> {
            throw new InternalError(Samples.MARKUP);
        });
    }

    /** Takes its p-value from the first residual, so that one check serves a whole batch. */
    static StubCheck readingPValue(Role role) {
        return of("first", role, context -> {
            double p = context.residuals().values()[0];
            return CheckResult.builder("The first is " + p + ".").pValue(p).build();
        });
    }

    /** Puts the text in every place where a plugin can put text, and draws every kind of layer. */
    static StubCheck saying(String text) {
        double[] x = {1, 2, 3, 4};
        Chart chart = Chart.builder("bars", "Chart " + text)
                .guide("Guide " + text)
                .axes(text, text)
                .featured()
                .layer(Layer.band(text, new double[] {1, 4}, new double[] {-0.3, -0.3}, new double[] {0.3, 0.3}))
                .layer(Layer.bars(text, x, new double[] {0.9, -0.1, Double.NaN, 0.2}))
                .marker(2, text)
                .build();
        Chart overTime = Chart.builder("time", "Over time")
                .overTime(text)
                .layer(Layer.reference("limit", new double[] {0, 11}, new double[] {1, 1}))
                .layer(Layer.line("steps", new double[] {0, 5, 5, 11}, new double[] {0, 0, 2, 2}))
                .layer(Layer.points("points", x, x))
                .build();
        Table table = Table.builder("table", "Table " + text)
                .column("text", text)
                .column("pValue", "p")
                .row(text, 0.25)
                .row("other", Double.NaN)
                .build();
        return of(
                "talker",
                Role.DEPENDENCE,
                context -> CheckResult.builder(text)
                        .pValue(0.001)
                        .value("finite", 1.5)
                        .value("undefined", Double.NaN)
                        .table(table)
                        .chart(chart)
                        .chart(overTime)
                        .outlier(Outlier.of(OutlierType.LS, 4, 2.5, 4.25))
                        .remedy(Remedy.of(Cause.OTHER, text))
                        .build());
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return result.apply(context);
    }
}
