package pecan.runtime.admin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Config;

/** How much a live node logs. A change lasts until the node ends. */
public final class LogApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("log", State.class);
    public static final Operation<Change, Operation.Nothing> SET = Operation.command("log/set", Change.class);
    public static final Operation<Reset, Operation.Nothing> RESET = Operation.command("log/reset", Reset.class);

    private LogApi() {}

    public record State(Config.Log.Level level, List<Raised> imsis) {}

    public record Raised(Imsi imsi, Config.Log.Level level) {}

    /** @param imsi null for the node's own level */
    public record Change(Config.Log.Level level, @Nullable Imsi imsi) {}

    /** @param imsi the one that is to have the node's level again, or null for all that the configuration says */
    public record Reset(@Nullable Imsi imsi) {}
}
