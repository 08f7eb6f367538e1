package dev.residua.calendar.regions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The holidays of every region in the years that most series lie in, as the build worked them out. Reading the library's
 * rules for every country would take longer than all the rest of a check. Other years come from the rules.
 */
final class HolidayTable {
    static final String RESOURCE = "holidays.bin";

    private final Map<String, byte[]> pages = new HashMap<>();

    HolidayTable(byte[] bytes) throws IOException {
        DataInputStream input = new DataInputStream(new ByteArrayInputStream(bytes));
        while (input.available() > 0) {
            pages.put(input.readUTF(), input.readNBytes(input.readInt()));
        }
    }

    /** Returns the table in the plugin's jar. It is empty while the build is making it. */
    static HolidayTable bundled() {
        try (InputStream file = HolidayTable.class.getResourceAsStream(RESOURCE)) {
            return new HolidayTable(file == null ? new byte[0] : file.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static byte[] encode(List<Region> regions) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream output = new DataOutputStream(bytes);
        for (Region region : regions) {
            byte[] page = TablePage.encode(region);
            output.writeUTF(region.code());
            output.writeInt(page.length);
            output.write(page);
        }
        return bytes.toByteArray();
    }

    /** Returns the codes of the countries and exchanges. */
    List<String> roots() {
        return pages.keySet().stream().filter(code -> code.indexOf('-') < 0).toList();
    }

    Optional<TablePage> page(String code) {
        byte[] page = pages.get(code);
        try {
            return page == null ? Optional.empty() : Optional.of(new TablePage(page));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
