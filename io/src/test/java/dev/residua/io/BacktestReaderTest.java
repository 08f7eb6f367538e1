package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestReaderTest {
    private final List<String> notes = new ArrayList<>();
    private final BacktestReader reader =
            BacktestReader.of(SeriesReader.withDefaults().withNotes(notes::add));

    @TempDir
    Path folder;

    /** Takes lines that end in a slash and a space. */
    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), lines.replace(" / ", "\n") + "\n");
    }

    private static String steps(Backtest backtest) {
        return IntStream.range(0, backtest.size())
                .mapToObj(row -> backtest.actual().label(backtest.origin(row)) + "+" + backtest.horizon(row))
                .collect(Collectors.joining(" "));
    }

    @Test
    void readsSeveralSeriesAndModelsInAnyOrder() throws IOException {
        List<Backtest> all =
                reader.readAll(file("unique_id,ds,cutoff,y,ETS,ETS-lo-95,ETS-lo-80,ETS-hi-80,ETS-hi-95,Naive"
                        + " / a,2024-03-01,2024-01-01,12,11,7,9,13,15,10 / b,2024-02-01,2024-01-01,5,4,1,2,6,7,3"
                        + " / a,2024-02-01,2024-01-01,10,10.5,8,9,12,13,10"));
        assertThat(all.stream().map(each -> each.actual().name() + " " + each.model()))
                .containsExactly("b ETS", "b Naive", "a ETS", "a Naive");
        Backtest ets = all.get(2);
        assertThat(steps(ets)).isEqualTo("2024-01+1 2024-01+2");
        assertThat(ets.probabilities()).containsExactly(0.025, 0.1, 0.9, 0.975);
        assertThat(ets.error(0)).isEqualTo(-0.5);
        assertThat(ets.quantile(1, 3)).isEqualTo(15);
        assertThat(all.get(3).probabilities()).isEmpty();
        assertThat(notes).isEmpty();
    }

    @Test
    void prophetsIntervalsAre80PercentUnlessTold() throws IOException {
        Path file = file("ds,yhat,yhat_lower,yhat_upper,y,cutoff,trend / 2024-01-02,5,4,6,5.5,2024-01-01,9");
        assertThat(reader.readAll(file).get(0).probabilities()).containsExactly(0.1, 0.9);
        assertThat(String.join("\n", notes)).contains("80%", "left out", "trend");
        assertThat(reader.withCoverage(0.9).readAll(file).get(0).probabilities())
                .containsExactly(0.05, 0.95);
    }

    @Test
    void thePlainLayoutLooksOneStepAheadUnlessTold() throws IOException {
        Path file = file("Date;Actual;Forecast / 2024-01;1,5;2 / 2024-02;3;2,25 / 2024-03;;4");
        Backtest backtest = reader.readAll(file).get(0);
        assertThat(steps(backtest)).isEqualTo("2023-12+1 2024-01+1");
        assertThat(backtest.error(1)).isEqualTo(0.75);
        assertThat(String.join("\n", notes)).contains("one step ahead", "left out 1 row");
        assertThat(steps(reader.withHorizon(3).readAll(file).get(0))).isEqualTo("2023-10+3 2023-11+3");
    }

    @Test
    void optionsNameTheColumnsOfAnyOtherLayout() throws IOException {
        Backtest backtest = reader.withOrigin("made")
                .withActual("sold")
                .withForecasts("plan")
                .withBounds("min", "max")
                .readAll(file("made,due,plan,max,min,sold / 2024-01-01,2024-01-08,5,7,4,6"))
                .get(0);
        assertThat(backtest.model()).isEqualTo("plan");
        assertThat(backtest.quantile(0, 0)).isEqualTo(4);
        assertThat(backtest.outcome(0)).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "N-median,N-lo-80,N-hi-80",
                "N,N-q-10,N-q-90",
                "N_ql0.5,N_ql0.1,N_ql0.9",
                "mean,p10,p90",
                "forecast,lower80,upper80"
            })
    void readsTheUsualTitlesOfQuantiles(String titles) throws IOException {
        assertThat(reader.readAll(file("ds,cutoff,y," + titles + " / 2,1,6,5,4,7 / 3,2,6,5,4,7")))
                .singleElement()
                .satisfies(backtest -> {
                    assertThat(backtest.forecast(0)).isEqualTo(5);
                    assertThat(backtest.probabilities()).startsWith(0.1).endsWith(0.9);
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-04-01,2024-03-09 / 2024-05-01,2024-03-09 | 2024-03+1 2024-03+2",
                "2024-03-31,2024-03-09 / 2024-04-30,2024-03-09 | 2024-02+1 2024-02+2",
                "2024-03-31,2024-02-29 / 2024-04-30,2024-02-29 | 2024-02+1 2024-02+2",
                "2024-01-05,2024-01-04 / 2024-01-08,2024-01-04 / 2024-01-09,2024-01-07 | 2024-01-04+1 2024-01-04+2 2024-01-05+2",
                "2024-01-06,2024-01-05 / 2024-01-07,2024-01-05 / 2024-06-02,2024-06-01 | 2024-01-05+1 2024-01-05+2 2024-06-01+1",
                "2024-01-14,2024-01-10 / 2024-01-21,2024-01-10 | 2024-01-07+1 2024-01-07+2",
                "2024-03-31T01:00+01:00,2024-03-31T00:00+01:00 / 2024-03-31T03:00+02:00,2024-03-31T00:00+01:00 | 2024-03-30T23:00+1 2024-03-30T23:00+2",
                "2024-02-01,2024-01-17 / 2024-03-01,2024-02-12 / 2024-04-01,2024-03-20 | 2024-01+1 2024-02+1 2024-03+1",
                "2024-01-02,2024-01-01 18:03:11 / 2024-01-03,2024-01-02 18:00:40 | 2024-01-01+1 2024-01-02+1",
                "2022-02-01,2022-01-01 / 2023-02-01,2023-01-01 / 2024-02-01,2024-01-01 | 2022-01+1 2023-01+1 2024-01+1",
                "2021,2020 / 2022,2020 | 2020+1 2020+2",
                "202101,202012 / 202102,202012 | 2020-12+1 2020-12+2",
                "14/01/2024,12/01/2024 / 13/01/2024,12/01/2024 | 2024-01-12+1 2024-01-12+2"
            })
    void countsHorizonsInStepsOfTheForecastTimes(String rows, String expected) throws IOException {
        Path file = file("ds,cutoff,y,yhat / " + rows.replace(" / ", ",1,2 / ") + ",1,2");
        assertThat(steps(reader.readAll(file).get(0))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2024-01-03,2024-01-04,5,5,4,6 | line 4: '2024-01-04' in the column 'cutoff' is not before the time",
                "2024-01-04,2024-01-04,5,5,4,6 | line 4: '2024-01-04' in the column 'cutoff' is not before the time",
                "2024-01-04,2024-01-01,5,5,7,6 | line 4: '7' in the column 'M-lo-90' is above '6'",
                "2024-01-02,2024-01-01,5,5,4,6 | line 4 repeats the time and the origin of line 2",
                "2024-01-03,2024-01-02,9,5,4,6 | line 4 has the actual value 9, but line 3 has 5",
                "2024-01-04,2024-01-01,5,inf,4,6 | line 4: 'inf' in the column 'M' is not a finite number",
                "2024-13-45,2024-01-01,5,5,4,6 | line 4: '2024-13-45' in the column 'ds' is not a date",
                "2024-01-04 00:00:01,2024-01-01,5,5,4,6 | not evenly spaced"
            })
    void aFaultyRowIsNamed(String row, String message) throws IOException {
        Path file =
                file("ds,cutoff,y,M,M-lo-90,M-hi-90 / 2024-01-02,2024-01-01,5,5,4,6 / 2024-01-03,2024-01-01,5,5,4,6 / "
                        + row);
        assertThatThrownBy(() -> reader.readAll(file))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSeriesTooShortToShowItsStepTakesThatOfTheTable() throws IOException {
        List<Backtest> all = reader.readAll(file("series,date,actual,forecast"
                + " / old,2024-01-01,1,2 / old,2024-02-01,1,2 / old,2024-03-01,1,2"
                + " / new,2024-03-01,1,2 / rare,2024-01-01,1,2 / rare,2024-03-01,1,2"));
        assertThat(all.stream().map(BacktestReaderTest::steps))
                .containsExactly("2023-12+1 2024-01+1 2024-02+1", "2024-02+1", "2023-12+1 2024-02+1");
    }

    @Test
    void aFileOfSeriesIsHandedOverAsSuch() throws IOException {
        Path file = file("date,y / 2024-01,1 / 2024-02,2");
        try (BacktestFile source = reader.open(file)) {
            assertThat(source.series().orElseThrow().count()).isEqualTo(1);
        }
        assertThatThrownBy(() -> reader.readAll(file))
                .hasMessageContaining("no columns of actual values and forecasts");
    }
}
