package pecan.runtime.document;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.runtime.document.Samples.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.testing.Prerequisites;

class TextFilesTest {
    private static final String TEXT = "name: Café 📶\ncode: 7\n";
    private static final String MARK = Character.toString(0xfeff);

    private final Path folder;
    private final Path file;

    TextFilesTest(@TempDir Path folder) {
        this.folder = folder;
        file = folder.resolve("epc.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeFormReadsAlike(String charset) throws IOException {
        for (String mark : List.of("", MARK)) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                for (String padding : List.of("", "\032", "\0\0\0")) {
                    assertThat(read(mark + TEXT.replace("\n", lineEnd) + padding, charset))
                            .isEqualTo(TEXT);
                }
            }
        }
    }

    @Test
    void oneCtrlZByteMayFollowUtf16() throws IOException {
        assertThat(read("a\0:\0\032", "ISO-8859-1")).isEqualTo("a:");
    }

    @Test
    void emptyFileIsEmptyText() throws IOException {
        assertThat(read("", "UTF-8")).isEmpty();
        assertThat(read(MARK, "UTF-16LE")).isEmpty();
    }

    @Test
    void codePageInCommentsIsHarmless() throws IOException {
        read("# Jürgen’s café\r\nname: it's \"lab\" # größer\r\n", "windows-1252");
        assertThat(Yaml.read(file).toYaml()).isEqualTo("name: \"it's \\\"lab\\\"\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name: Café", "name: \"a # Café\"", "name: a#é", "é: 1 # x"})
    void codePageInValuesIsRefused(String line) {
        assertThat(refusal(() -> read("# é\r\n" + line + "\r\n", "windows-1252")))
                .isEqualTo(file + ":2: this line is not UTF-8 text; save the file as UTF-8");
    }

    @Test
    void hashInBlockTextIsNoComment() throws IOException {
        read("name: |\n  # Café\n", "windows-1252");
        assertThat(refusal(() -> Yaml.read(file)))
                .isEqualTo(file + ":1: this value has a character that is not UTF-8; retype it and save as UTF-8");
    }

    @Test
    void whatIsNotATextFileIsNamed() throws IOException {
        assertThat(refusal(() -> TextFiles.read(file))).isEqualTo(file + ": no such file");
        assertThat(refusal(() -> TextFiles.read(folder))).isEqualTo(folder + ": this is a folder, not a file");
        assertThat(refusal(() -> read("PK\3\4\0\0é", "ISO-8859-1")))
                .isEqualTo(file + ": this is not a text file; save it as plain text in UTF-8");
        assertThat(read("#".repeat(TextFiles.LARGEST_BYTES), "UTF-8")).hasSize(TextFiles.LARGEST_BYTES);
        assertThat(refusal(() -> read("#".repeat(TextFiles.LARGEST_BYTES + 1), "UTF-8")))
                .isEqualTo(file + ": the file is larger than the limit of 4 MB");
    }

    @Test
    void unreadableFileIsNamed() {
        // Even root may not read a write-only kernel setting.
        Path writeOnly = Path.of("/proc/sys/vm/drop_caches");
        Prerequisites.require(Files.exists(writeOnly), "needs Linux");
        assertThat(refusal(() -> TextFiles.read(writeOnly))).isEqualTo(writeOnly + ": no permission to read this file");
    }

    private String read(String text, String charset) throws IOException {
        return TextFiles.read(Files.write(file, text.getBytes(Charset.forName(charset))));
    }
}
