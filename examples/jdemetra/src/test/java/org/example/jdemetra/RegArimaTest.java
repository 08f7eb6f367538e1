package org.example.jdemetra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.Diagnosis;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import ec.tstoolkit.arima.estimation.LikelihoodStatistics;
import ec.tstoolkit.modelling.arima.IPreprocessor;
import ec.tstoolkit.modelling.arima.PreprocessingModel;
import ec.tstoolkit.modelling.arima.tramo.TramoSpecification;
import ec.tstoolkit.modelling.arima.x13.RegArimaSpecification;
import ec.tstoolkit.timeseries.Day;
import ec.tstoolkit.timeseries.Month;
import ec.tstoolkit.timeseries.regression.OutlierDefinition;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegArimaTest {
    @ParameterizedTest
    @ValueSource(strings = {"air-passengers", "uk-driver-deaths", "uk-gas", "presidents"})
    void theLikelihoodsOfAutomaticModelsAgree(String name) throws IOException {
        assertAgree(TramoSpecification.TRfull.build(), read(name));
        assertAgree(RegArimaSpecification.RG5.build(), read(name));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "0,1", "1,1"})
    void theyAgreeWithAConstantAndEachKindOfOutlier(int d, int seasonalD) throws IOException {
        TramoSpecification stated = TramoSpecification.TR2.clone();
        stated.getArima().setP(1);
        stated.getArima().setD(d);
        stated.getArima().setBD(seasonalD);
        stated.getArima().setMean(true);
        stated.getRegression().add(new OutlierDefinition(new Day(1983, Month.February, 0), "LS"));
        stated.getRegression().add(new OutlierDefinition(new Day(1976, Month.February, 0), "AO"));
        stated.getRegression().add(new OutlierDefinition(new Day(1973, Month.December, 0), "TC"));
        String model =
                assertAgree(stated.build(), read("uk-driver-deaths")).spec().toString();
        assertTrue(model.contains("AO1976-02") && model.contains("TC1973-12"), model);
    }

    @Test
    void theyAgreeOnAPartOfTheSeries() throws IOException {
        RegArimaSpecification part = RegArimaSpecification.RG5.clone();
        part.getEstimate().getSpan().from(new Day(1951, Month.April, 0));
        assertEquals(
                "1951-04",
                assertAgree(part.build(), read("air-passengers")).series().label(0));
    }

    @Test
    void theModelThatIsDiagnosedHasTheCalendarEffectsOfJDemetra() throws IOException {
        Diagnosis diagnosis = FittedInJDemetra.diagnose(read("air-passengers"));
        String model = diagnosis.model().orElseThrow().spec().toString();
        assertTrue(model.contains("jd_Easter") && model.contains("jd_Week"), model);
        assertTrue(diagnosis.verdict().pValue().isPresent());
    }

    private static FittedModel assertAgree(IPreprocessor method, TimeSeries series) {
        PreprocessingModel theirs = method.process(FittedInJDemetra.toJDemetra(series), null);
        FittedModel ours = RegArima.translate(theirs, series.name());
        LikelihoodStatistics expected = theirs.estimation.getStatistics();
        assertEquals(
                expected.logLikelihood, ours.logLikelihood(), 1e-6, ours.spec().toString());
        assertEquals(expected.adjustedLogLikelihood, ours.adjustedLogLikelihood(), 1e-6);
        return ours;
    }

    private static TimeSeries read(String name) throws IOException {
        return SeriesReader.withDefaults().read(Path.of("..", name + ".csv"));
    }
}
