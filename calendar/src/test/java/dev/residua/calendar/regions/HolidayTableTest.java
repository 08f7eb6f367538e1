package dev.residua.calendar.regions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class HolidayTableTest {
    @Test
    void theBuildTablesEveryCountryAndExchange() {
        TreeSet<String> known = new TreeSet<>(LibraryList.codes());
        known.addAll(CorrectionsFile.countries());
        assertThat(HolidayTable.bundled().roots()).containsExactlyInAnyOrderElementsOf(known);
    }

    @Test
    void theTableAgreesWithTheRulesUpToItsEndsAndBeyond() {
        for (String code : List.of("US", "AU-VIC", "CN", "JP", "TR", "NYSE")) {
            Region region = Region.of(code);
            for (int year : List.of(
                    TablePage.FIRST_YEAR - 1,
                    TablePage.FIRST_YEAR,
                    2022,
                    TablePage.LAST_YEAR,
                    TablePage.LAST_YEAR + 1)) {
                assertThat(region.holidays(year)).as("%s %d", code, year).isEqualTo(region.byRules(year));
            }
        }
    }

    @Test
    void aPageKeepsNamesAndSubdivisions() throws IOException {
        HolidayTable table = new HolidayTable(HolidayTable.encode(List.of(Region.of("AU"))));
        TablePage page = table.page("AU").orElseThrow();
        assertThat(page.title).isEqualTo("Australia");
        assertThat(page.subdivisions).contains("AU-NSW", "AU-VIC");
        assertThat(page.nameOf("anzac")).contains("Anzac Day");
        assertThat(table.page("NZ")).isEmpty();
    }
}
