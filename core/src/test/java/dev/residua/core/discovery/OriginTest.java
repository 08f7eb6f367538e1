package dev.residua.core.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OriginTest {
    @Test
    void theSpiVersionIsThatOfCore() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
            assertThat(ModuleDescriptor.read(in).rawVersion().orElseThrow()).startsWith(Origin.SPI_VERSION + ".");
        }
    }
}
