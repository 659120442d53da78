package pecan.deploy.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheLatestLinesAreKept() throws IOException {
        LogFile log = new LogFile(folder.resolve("mme.log"), 100);
        IntStream.range(1000, 1105).forEach(number -> log.add("line " + number));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mme.log", "mme.log.1");
        assertThat(Files.readAllLines(folder.resolve("mme.log.1"))).hasSize(10).startsWith("line 1090");
        assertThat(Files.readAllLines(folder.resolve("mme.log"))).hasSize(5).endsWith("line 1104");
    }

    @Test
    void linesWaitWhileTheyCannotBeWrittenAndTheExcessIsCounted() throws IOException {
        Path file = folder.resolve("logs/mme.log");
        LogFile log = new LogFile(file);
        String tenth = "x".repeat(LogFile.MOST_WAITING / 10);
        log.add("the disk is full");
        Collections.nCopies(13, tenth).forEach(log::add);

        Files.createDirectory(file.getParent());
        log.add("there is room");

        assertThat(Files.readAllLines(file))
                .hasSize(13)
                .startsWith("the disk is full")
                .endsWith("epc: 3 lines are missing here, since this log could not be written", "there is room");
    }
}
