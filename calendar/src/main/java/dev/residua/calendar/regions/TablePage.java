package dev.residua.calendar.regions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * One region in the {@link HolidayTable}. Immutable.
 *
 * <p>It is deflated. After the title come three lists: the subdivisions, the keys and their names. Then each year has a
 * count and so many holidays, each of four shorts: the key's place, and its three days counted from 1 January.
 */
final class TablePage {
    static final int FIRST_YEAR = 1965;
    static final int LAST_YEAR = 2045;

    private static final int BYTES_OF_HOLIDAY = 4 * Short.BYTES;

    final String title;
    /** Their whole codes, in order. */
    final List<String> subdivisions;

    private final List<String> keys;
    private final List<String> names;
    private final byte[] years;

    TablePage(byte[] deflated) throws IOException {
        try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            DataInputStream input = new DataInputStream(new ByteArrayInputStream(inflated.readAllBytes()));
            title = input.readUTF();
            subdivisions = readList(input);
            keys = readList(input);
            names = readList(input);
            years = input.readAllBytes();
        }
    }

    static byte[] encode(Region region) throws IOException {
        List<String> keys = allYears()
                .boxed()
                .flatMap(year -> region.holidays(year).stream())
                .map(Holiday::key)
                .distinct()
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream output = new DataOutputStream(bytes);
        output.writeUTF(region.title());
        writeList(output, region.subdivisions().stream().map(Region::code).toList());
        writeList(output, keys);
        writeList(output, keys.stream().map(key -> nameOf(region, key)).toList());
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            long newYear = newYear(year);
            output.writeShort(region.holidays(year).size());
            for (Holiday holiday : region.holidays(year)) {
                output.writeShort(keys.indexOf(holiday.key()));
                output.writeShort((int) (holiday.anchor() - newYear));
                output.writeShort((int) (holiday.date() - newYear));
                output.writeShort((int) (holiday.observed() - newYear));
            }
        }
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(deflated)) {
            bytes.writeTo(deflater);
        }
        return deflated.toByteArray();
    }

    /** Returns a year's holidays, by date and then by key, if the table has the year. */
    Optional<List<Holiday>> holidays(int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            return Optional.empty();
        }
        ByteBuffer input = ByteBuffer.wrap(years);
        int count = input.getShort();
        for (int passed = FIRST_YEAR; passed < year; passed++) {
            count = input.position(input.position() + count * BYTES_OF_HOLIDAY).getShort();
        }
        long newYear = newYear(year);
        List<Holiday> holidays = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            holidays.add(new Holiday(
                    keys.get(input.getShort()),
                    newYear + input.getShort(),
                    newYear + input.getShort(),
                    newYear + input.getShort()));
        }
        return Optional.of(List.copyOf(holidays));
    }

    Optional<String> nameOf(String key) {
        return keys.contains(key) ? Optional.of(names.get(keys.indexOf(key))) : Optional.empty();
    }

    /** Asks about the latest year that has the holiday, and no other: the library is slow to say that it has no name. */
    private static String nameOf(Region region, String key) {
        return region.nameOf(
                key,
                allYears()
                        .filter(year -> region.holidays(year).stream()
                                .anyMatch(holiday -> holiday.key().equals(key)))
                        .max()
                        .stream());
    }

    private static IntStream allYears() {
        return IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR);
    }

    private static long newYear(int year) {
        return LocalDate.of(year, 1, 1).toEpochDay();
    }

    private static List<String> readList(DataInputStream input) throws IOException {
        String[] list = new String[input.readShort()];
        for (int i = 0; i < list.length; i++) {
            list[i] = input.readUTF();
        }
        return List.of(list);
    }

    private static void writeList(DataOutputStream output, List<String> list) throws IOException {
        output.writeShort(list.size());
        for (String item : list) {
            output.writeUTF(item);
        }
    }
}
