package pecan.runtime.config;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code user-plane}. */
public record UserPlaneConfig(
        @Doc(
                "How live gateways move packets: linux (batches and offloads), portable (Java NIO), or auto for the best on offer.")
        @Default("auto")
        Io io) {
    public enum Io {
        AUTO,
        LINUX,
        PORTABLE
    }
}
