package dev.residua.report.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.report.document.Block.Figure;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalendarChartsTest {
    @Test
    void residualsAreAveragedByWeekday() {
        double[] values = IntStream.range(0, 28)
                .mapToDouble(t -> t % 7 + (t < 14 ? 1 : -1))
                .toArray();
        Timeline days = Timeline.of(Frequency.DAILY, LocalDate.of(2024, 1, 1).atStartOfDay());
        Diagnosis diagnosis =
                Diagnostics.of().run(Residuals.of(TimeSeries.of(values).withTimeline(days)));
        Chart chart = ((Figure) CalendarCharts.of(diagnosis).get(0)).chart();
        assertThat(CalendarCharts.of(diagnosis)).hasSize(1);
        assertThat(chart.layers().get(1).y()).containsExactly(0, 1, 2, 3, 4, 5, 6);
    }

    @Test
    void anEffectIsItsColumnTimesItsCoefficient() {
        FittedModel model = FittedModel.builder(TimeSeries.of(1, 2, 1, 5, 6, 4), ModelSpec.parse("(0 0 0) LS4"))
                .coefficient("mean", 1)
                .coefficient("LS4", 4)
                .build();
        assertThat(((Figure) EffectCharts.of(model).get(0))
                        .chart()
                        .layers()
                        .get(0)
                        .y())
                .containsExactly(0, 0, 0, 4, 4, 4);
    }

    @Test
    void longNotationIsAbridged() {
        String name = "a".repeat(40) + "z".repeat(20);
        ModelSpec spec = ModelSpec.arima(1, 0, 0).plus(Regressor.column(name));
        for (int position = 1; position <= 9; position++) {
            spec = spec.plus(Regressor.parse("AO" + position));
        }
        assertThat(Abridged.model(spec))
                .isEqualTo("(1 0 0) " + "a".repeat(36) + "…" + "z".repeat(11) + " with 9 outliers");
    }
}
