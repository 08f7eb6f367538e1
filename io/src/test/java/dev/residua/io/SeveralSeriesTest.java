package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SeveralSeriesTest {
    private final Reading reading = new Reading();

    private double[] values(SeriesFile.Entry series) {
        return series.read(reading.notes::add).values();
    }

    @Test
    void interleavedRowsGiveWholeSeriesInOrderOfFirstAppearance() {
        reading.by = "id";
        List<SeriesFile.Entry> series = reading.all("id,t,x\nb,1,5\na,1,1\na,2,2\nc,1,9\na,3,4\nb,2,6\nc,2,8\nb,3,3\n");
        assertThat(series).extracting(SeriesFile.Entry::name).containsExactly("b", "a", "c");
        assertThat(series.stream().map(this::values))
                .containsExactly(new double[] {5, 6, 3}, new double[] {1, 2, 4}, new double[] {9, 8});
    }

    @Test
    void aBadCellFailsOnlyItsSeries() {
        reading.by = "id";
        List<SeriesFile.Entry> series = reading.all("id,t,x\na,1,5\na,2,oops\na,3,1\nb,1,6\nb,2,3\nc,x,1\nc,2,1\n");
        assertThatThrownBy(() -> values(series.get(0))).hasMessageStartingWith("line 3: 'oops'");
        assertThat(values(series.get(1))).containsExactly(6, 3);
        assertThatThrownBy(() -> values(series.get(2))).hasMessageStartingWith("line 7: 'x' is not a date");
    }

    @Test
    void keysThatLookLikeCommentsTotalsOrGapsAreKeys() {
        reading.by = "id";
        List<String> keys = List.of("#1", "NA", "7", "Total");
        String text = "id,x\n" + lines(12, i -> keys.get(i / 3) + "," + i * i);
        assertThat(reading.all(text)).extracting(SeriesFile.Entry::name).isEqualTo(keys);
    }

    @Test
    void allColumnsOfAWideFileLeaveOutTimeAndText() {
        reading.columns = List.of("all");
        List<SeriesFile.Entry> series = reading.all("year,a,remark,b\n2001,5,x,\n2002,1,y,7\n2003,4,z,2\n2004,,z,6\n");
        assertThat(series).extracting(SeriesFile.Entry::name).containsExactly("a", "b");
        assertThat(values(series.get(0))).containsExactly(5, 1, 4);
        assertThat(values(series.get(1))).containsExactly(Double.NaN, 7, 2, 6);
    }

    @Test
    void severalKeysAndSeveralColumns() {
        reading.by = "land,shop";
        reading.columns = List.of("B,a");
        assertThat(reading.all("land,shop,a,b\nx,p,5,2\nx,p,1,7\nx,q,4,2\n"))
                .extracting(SeriesFile.Entry::name)
                .containsExactly("x/p/b", "x/p/a", "x/q/b", "x/q/a");
    }
}
