package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;

class ReaderPropertiesTest {
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            " ",
            "|",
            "\n",
            "\n",
            "\r",
            "\"",
            "#",
            "-",
            ".",
            ":",
            "/",
            "0",
            "1",
            "12",
            "2020",
            "9999",
            "0000",
            "1e308",
            "1e999",
            "1949-01",
            "01/02/2020",
            "2020-01-01T24:00",
            "Q5",
            "W53",
            "Jan",
            "NA",
            "Total",
            "date",
            "year",
            "month",
            "t",
            "\0",
            "\ufeff",
            "\uffff",
            "\u00a0",
            "\ud83d\ude00",
            "45292",
            "194901",
            "%");
    private static final List<String> SAMPLES = List.of(
            "",
            "id,date,value\n"
                    + lines(14, i -> "s" + i / 7 + "," + YearMonth.of(1949, 1).plusMonths(i) + "," + i * i),
            "date;x\n" + lines(6, i -> "01/0" + (i + 1) + "/2020 00:00;1." + i + "00,5"),
            "year,x\n" + lines(4, i -> 1949 + i / 4.0 + "," + i * i),
            lines(6, i -> 1990 + i / 4 + " " + (i % 4 + 1) + " " + i * i),
            lines(4, i -> i * i + ".5"));

    @Property(seed = "1", tries = 3000, shrinking = ShrinkingMode.OFF)
    void damagedTextGivesFiniteSeriesOrAMessage(@ForAll Random random) {
        StringBuilder text = new StringBuilder(SAMPLES.get(random.nextInt(SAMPLES.size())));
        for (int edits = 1 + random.nextInt(text.isEmpty() ? 40 : 6); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        Reading reading = new Reading();
        reading.by = random.nextInt(4) == 0 ? "1" : null;
        reading.columns = random.nextInt(4) == 0 ? List.of("all") : List.of();
        readsOrExplains(reading, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
    void damagedBytesGiveFiniteSeriesOrAMessage(@ForAll Random random) throws IOException {
        byte[] bytes = random.nextBoolean()
                ? WorkbookTest.workbook("sales")
                : SAMPLES.get(1).getBytes(random.nextBoolean() ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        readsOrExplains(new Reading(), bytes);
    }

    @Property(seed = "3", tries = 200)
    void whatJavaPrintsComesBackExactly(
            @ForAll @Size(min = 3, max = 30) List<@DoubleRange(min = -1e12, max = 1e12) @Scale(9) Double> values) {
        String text = "t,value\n" + lines(values.size(), i -> i + "," + values.get(i));
        assertThat(Arrays.stream(new Reading().one(text).values()).boxed()).isEqualTo(values);
    }

    private static void readsOrExplains(Reading reading, byte[] bytes) {
        try {
            for (SeriesFile.Entry series : reading.all(bytes)) {
                assertThat(Arrays.stream(series.read(reading.notes::add).values()))
                        .noneMatch(value -> value.isInfinite());
            }
        } catch (ResiduaException explained) {
            assertThat(explained.getMessage()).isNotBlank().doesNotContain("Exception");
        }
    }
}
