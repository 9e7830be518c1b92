package org.involute.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryEncodingWithOrWithoutAMark(String name) {
        for (String mark : new String[] {"", "\uFEFF"}) {
            byte[] bytes = (mark + "# Bóna\r\n1\r2\n").getBytes(Charset.forName(name));
            assertThat(TextInput.decode(bytes, "f")).isEqualTo("# Bóna\n1\n2\n");
        }
    }

    @Test
    void writesThroughALinkAndLeavesNoDraft(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, "new");
        assertThat(file).hasContent("new");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(file, link);
        }
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/such"), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("does not exist");
    }
}
