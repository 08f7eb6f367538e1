package org.example.jdemetra;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.SeriesReader;
import dev.residua.report.Report;
import ec.tstoolkit.modelling.arima.PreprocessingModel;
import ec.tstoolkit.modelling.arima.tramo.TramoSpecification;
import ec.tstoolkit.timeseries.simplets.TsData;
import ec.tstoolkit.timeseries.simplets.TsFrequency;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Has JDemetra+'s TRAMO choose and fit a model, with calendar effects and outliers, and diagnoses that fit. */
public final class FittedInJDemetra {
    private FittedInJDemetra() {}

    static Diagnosis diagnose(TimeSeries series) {
        PreprocessingModel fitted = TramoSpecification.TRfull.build().process(toJDemetra(series), null);
        if (fitted == null) {
            throw new ResiduaException("JDemetra+ found no model");
        }
        return Diagnostics.discover().run(RegArima.translate(fitted, series.name()));
    }

    static TsData toJDemetra(TimeSeries series) {
        Timeline dates = series.timeline()
                .filter(each -> Set.of(Frequency.MONTHLY, Frequency.QUARTERLY).contains(each.frequency()))
                .filter(each -> each.step() == 1)
                .orElseThrow(() -> new ResiduaException("give a series with monthly or quarterly dates"));
        int period = dates.naturalPeriod();
        int season = (dates.dateTime(0).getMonthValue() - 1) * period / 12;
        return new TsData(TsFrequency.valueOf(period), dates.dateTime(0).getYear(), season, series.values(), false);
    }

    /** Takes the path of a file with one monthly or quarterly series. */
    public static void main(String[] args) throws IOException {
        TimeSeries series = SeriesReader.withDefaults().read(Path.of(args[0]));
        System.out.print(Report.of(diagnose(series)).toText());
    }
}
