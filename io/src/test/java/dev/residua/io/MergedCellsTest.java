package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergedCellsTest {
    private final Reading reading = new Reading();

    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> "<c t='str'><v>" + cell + "</v></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    private static byte[] merged(String rows, String... ranges) {
        String merges = lines(ranges.length, i -> "<mergeCell ref='" + ranges[i] + "'/>");
        return Samples.workbook(rows + "</sheetData><mergeCells>" + merges + "</mergeCells><sheetData>", "", "", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop ", "10"})
    void aMergedKeyNamesEveryRowThatItCovers(String stem) {
        reading.by = "shop";
        String rows = row("shop", "month", "x")
                + lines(8, i -> row(i % 4 == 0 ? stem + i / 4 : "", Samples.month(i % 4), i * i));

        List<SeriesFile.Entry> shops = reading.all(merged(rows, "A6:A9", "A2:A5"));

        assertThat(shops).extracting(SeriesFile.Entry::name).containsExactly(stem + 0, stem + 1);
        assertThat(shops.get(1).read(note -> {}).values()).containsExactly(16, 25, 36, 49);
    }

    @Test
    void aMergedAmountIsNotRepeatedNorAMergedHeader() {
        String rows = row("month", "x") + row("", "") + lines(4, i -> row(Samples.month(i), i == 2 ? "" : 5 + i));

        assertThat(reading.one(merged(rows, "A1:A2", "B1:B2", "B4:B5")).values())
                .containsExactly(5, 6, Double.NaN, 8);
        assertThat(reading.notes).noneMatch(note -> note.contains("skipped"));
    }

    @Test
    void partsAreFoundInAnyLetterCase() {
        byte[] workbook = Samples.zip(
                "XL/Workbook.xml",
                "<workbook><sheets><sheet name='a' id='1'/></sheets></workbook>",
                "XL/_rels/workbook.XML.rels",
                "<Relationships><Relationship Id='1' Type='/worksheet' Target='sheet1.xml'/>"
                        + "<Relationship Id='2' Type='/sharedStrings' Target='sharedStrings.xml'/></Relationships>",
                "XL\\Sheet1.xml",
                "<worksheet><sheetData><row><c t='s'><v>0</v></c></row>" + lines(3, i -> row(i * i))
                        + "</sheetData></worksheet>",
                "XL/SharedStrings.xml",
                "<sst><si><t>sales</t></si></sst>");

        assertThat(reading.one(workbook).name()).isEqualTo("sales");
    }
}
