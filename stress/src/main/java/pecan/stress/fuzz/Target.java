package pecan.stress.fuzz;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.cdr.Cdr;

/** The parsers that one run of the fuzzer shares its time between. */
enum Target {
    SCTP(SctpPeer::parsers),
    PER(PerParsers::all),
    NAS(NasParsers::all),
    GTP(GtpParsers::all),
    DIAMETER(DiameterParsers::all),
    BER(() -> List.of(Parser.codec("cdr", Cdr::decode, Cdr::encode))),
    SIP(SipParsers::all),
    PACKETS(Gateway::parsers),
    FILES(FileParsers::all),

    /** Every parser in one process, for a short run. */
    MIXED(Target::ofAllOthers);

    @SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
    private final Supplier<List<Parser>> parsers;

    Target(Supplier<List<Parser>> parsers) {
        this.parsers = parsers;
    }

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Each refusal would be a line. */
    static void silenceLogs() {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME))
                .setLevel(ch.qos.logback.classic.Level.OFF);
    }

    /** The last is the {@link Swelling} of the others. */
    List<Parser> parsers() {
        List<Parser> own = parsers.get();
        return Stream.concat(own.stream(), Stream.of(Swelling.of(own))).toList();
    }

    private static List<Parser> ofAllOthers() {
        return Stream.of(values())
                .filter(target -> target != MIXED)
                .flatMap(target -> target.parsers.get().stream())
                .toList();
    }
}
