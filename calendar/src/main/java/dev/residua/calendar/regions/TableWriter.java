package dev.residua.calendar.regions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The step of the build that makes the {@link HolidayTable}. */
public final class TableWriter {
    private TableWriter() {}

    /** Takes the directory of the plugin's compiled classes, from which it must be run. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0], HolidayTable.class.getPackageName().replace('.', '/'), HolidayTable.RESOURCE);
        // Without a table, the regions answer from the rules.
        Files.deleteIfExists(file);
        List<Region> regions = new ArrayList<>();
        for (String code : Region.codes()) {
            regions.add(Region.of(code));
            regions.addAll(Region.of(code).subdivisions());
        }
        Files.write(file, HolidayTable.encode(regions));
    }
}
