package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    private final Reading reading = new Reading();

    private static byte[] table(String time, String title, String encoding) {
        return Samples.MONTHLY.replace("date,x", time + "," + title).getBytes(Charset.forName(encoding));
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,日期,销售额（万元）",
        "Big5,年月,消費者物價指數",
        "Shift-JIS,日付,売上高",
        "EUC-JP,日付,来客数",
        "EUC-KR,날짜,매출액",
        "Windows-1251,Дата,Выручка",
        "KOI8-R,Дата,Выручка за месяц",
        "Windows-1250,Miesiąc,Sprzedaż ogółem",
        "Windows-1250,Měsíc,Počet cestujících",
        "ISO-8859-2,Miesiąc,Wartość sprzedaży",
        "Windows-1252,Période,Première année",
        "Windows-1252,Mês,PRODUÇÃO",
        "Windows-1252,date,Genève et Málaga",
        "Windows-1252,date,°C",
        "Windows-1252,date,£m",
        "Windows-1252,date,µg/m³"
    })
    void aHeaderIsEnoughToTellTheEncoding(String encoding, String time, String title) {
        var series = reading.one(table(time, title, encoding));

        assertThat(series.name()).isEqualTo(title);
        Samples.assertIsTheSample(series, 12, "2018-01");
        assertThat(reading.notes).singleElement().asString().contains("read as " + encoding, "--encoding");
    }

    @Test
    void wordsFarDownTheFileCount() {
        reading.by = "city";
        String text = "city,x\n" + lines(9000, i -> "Moscow," + i % 7) + lines(5, i -> "Нижний Новгород," + i);
        assertThat(reading.all(text.getBytes(Charset.forName("windows-1251"))))
                .extracting(SeriesFile.Entry::name)
                .containsExactly("Moscow", "Нижний Новгород");
    }

    @Test
    void amountsWithASpaceDoNotOutvoteTheWords() {
        String text = "Data;Wartość sprzedaży\n" + lines(40, i -> Samples.month(i) + ";1\u00a0" + (100 + i) + ",5");
        assertThat(reading.one(text.getBytes(Charset.forName("windows-1250"))).name())
                .isEqualTo("Wartość sprzedaży");
    }

    @Test
    void aEuroSignMayFollowASpaceThatDoesNotBreak() {
        String text = "date;x\n" + lines(9, i -> Samples.month(i) + ";1\u00a0" + (100 + i) + ",5\u00a0€");
        assertThat(reading.one(text.getBytes(Charset.forName("windows-1252"))).value(0))
                .isEqualTo(1100.5);
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() {
        byte[] file = ("Москва,Киев,Минск,Рига\n1,2,3,4\n5,6,7,8\n9,8,7,6\nby Jos?").getBytes(StandardCharsets.UTF_8);
        file[file.length - 1] = (byte) 0xe9;
        reading.columns = List.of("Киев");
        assertThat(reading.one(file).values()).containsExactly(2, 6, 8);
    }

    @Test
    void aStatedEncodingIsObeyedWithoutANote() {
        reading.with(reader -> reader.withEncoding(Charset.forName("windows-1255")));
        assertThat(reading.one(table("date", "מכירות", "windows-1255")).name()).isEqualTo("מכירות");
        assertThat(reading.notes).isEmpty();
    }

    @Test
    void aStatedEncodingThatDoesNotFitGetsANote() {
        reading.with(reader -> reader.withEncoding(StandardCharsets.UTF_8)).one(table("date", "销售额", "GBK"));
        assertThat(reading.notes).anyMatch(note -> note.contains("--encoding may be wrong"));
    }
}
