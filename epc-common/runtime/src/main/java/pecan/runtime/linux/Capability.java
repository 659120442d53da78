package pecan.runtime.linux;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;

/** A privilege of capabilities(7). */
public enum Capability {
    NET_ADMIN(12),
    NET_RAW(13),
    SYS_ADMIN(21);

    private final int bit;

    Capability(int bit) {
        this.bit = bit;
    }

    /** False also where there is no /proc to tell. */
    public boolean isHeld() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("CapEff:"))
                    .anyMatch(line ->
                            new BigInteger(line.substring(line.indexOf(':') + 1).strip(), 16).testBit(bit));
        } catch (IOException e) {
            return false;
        }
    }
}
