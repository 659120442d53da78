package pecan.runtime.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.runtime.world.Incarnation;

class RestartsTest {
    @TempDir
    Path state;

    @Test
    void bothNumbersGoUpFromWhatFormatOneHoldsEvenIfTheClockHasGoneBack() throws IOException {
        Files.writeString(Files.createDirectory(state.resolve("restarts")).resolve("sgw"), "1 255 4000000000\n");
        assertThat(List.of(Restarts.count(state, "sgw"), Restarts.count(state, "sgw")))
                .containsExactly(new Incarnation(0, (int) 4_000_000_001L), new Incarnation(1, (int) 4_000_000_002L));
    }

    @Test
    void aDamagedFileIsReplaced() throws IOException {
        Files.write(Files.createDirectory(state.resolve("restarts")).resolve("sgw"), new byte[] {-1, 0});
        int first = Restarts.count(state, "sgw").restartCounter();
        assertThat(Restarts.count(state, "sgw").restartCounter()).isEqualTo((first + 1) % 256);
    }

    @Test
    void aLaterFormatIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(
                Files.createDirectory(state.resolve("restarts")).resolve("sgw"), "2 7 9 more\n");

        assertThatThrownBy(() -> Restarts.count(state, "sgw"))
                .hasMessageContaining(file + " has format 2, from a later release");
        assertThat(file).hasContent("2 7 9 more\n");
    }
}
