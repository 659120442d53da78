package pecan.deploy.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pecan.runtime.config.Deployment;
import pecan.testing.Prerequisites;

class CaptureFileTest {
    @Test
    void aFullDiskEndsTheCaptureAndNothingElse() {
        Path full = Path.of("/dev/full");
        Prerequisites.require(Files.isWritable(full), "needs /dev/full");
        CaptureFile capture = new CaptureFile(full);

        capture.flush();
        capture.recorder(Deployment.of().names(), _ -> {});

        assertThatThrownBy(capture::close).hasMessageStartingWith("the capture /dev/full is incomplete");
    }
}
