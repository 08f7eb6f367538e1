package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingWeekTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "7, false, 6, 2024-02-12",
        "7, true, 6, 2024-02-12",
        "56, false, 5, 2024-02-11",
        "56, true, 5, 2024-02-11"
    })
    void daysOfRestAreLeftOut(String closed, boolean blankRows, int period, String next) throws IOException {
        StringBuilder text = new StringBuilder("date,sales\n");
        LocalDate.of(2024, 1, 1).datesUntil(LocalDate.of(2024, 2, 11)).forEach(day -> {
            boolean rests = closed.contains(Integer.toString(day.getDayOfWeek().getValue()));
            text.append(!rests ? day + "," + day.getDayOfMonth() + "\n" : blankRows ? day + ",\n" : "");
        });
        TimeSeries series = read(text.toString());
        assertThat(series.period()).isEqualTo(period);
        assertThat(series.observedCount()).isEqualTo(series.length());
        assertThat(series.label(series.length())).isEqualTo(next);
    }

    @ParameterizedTest
    @CsvSource({
        "00:00+00:00, 02:00+01:00, 03:00+01:00, 04:00+01:00",
        "00:00Z, 01:00Z, 02:00Z, 03:00Z",
        "00:00, 01:00, 02:00, 03:00"
    })
    void timesGoOnAtTheirLatestOffset(String first, String second, String third, String next) throws IOException {
        TimeSeries series = read(Stream.of(first, second, third)
                .map(time -> "2020-03-29T" + time + ",1\n")
                .collect(Collectors.joining("", "time,value\n", "")));
        assertThat(series.label(3)).isEqualTo("2020-03-29T" + next);
    }

    private TimeSeries read(String text) throws IOException {
        return SeriesReader.withDefaults().read(Files.writeString(folder.resolve("series.csv"), text));
    }
}
