package pecan.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteTest {
    @TempDir
    Path state;

    @Test
    void anyPathWillDo() throws IOException {
        Path file = Files.createDirectory(state.resolve("my lab?mode=ro 100%25 %#1"))
                .resolve("sims.db");
        try (Database database = Database.inFile(file, "the store")) {
            database.define("CREATE TABLE sim AS SELECT 7");
        }

        try (Database database = Database.inFile(file, "the store")) {
            assertThat(database.query("SELECT * FROM sim", row -> row.getInt(1)))
                    .containsExactly(7);
        }
        assertThat(file).isNotEmptyFile();
        assertThat(state.toFile().list()).hasSize(1);
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedAndLeftAlone() throws IOException {
        String text = "imsi,k,opc\n".repeat(50);
        Path file = Files.writeString(state.resolve("sims.db"), text);

        assertThatThrownBy(() -> Database.inFile(file, "the store"))
                .isInstanceOf(StoreFailure.class)
                .hasMessageContainingAll(file + " is not a database", "move it away");
        assertThat(file).hasContent(text);
    }
}
