package pecan.dra;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/**
 * Keeps a UE's Gx and Rx sessions on one PCRF, TS 29.213 §7.3. A Gx session's PCRF follows from its IMSI, so that
 * several agents choose alike. An Rx session has only the UE's address, which is looked up.
 */
final class PcrfBindings {
    private static final int MOST_ADDRESSES = 4_000_000;
    /** A redirect agent sees no session end. Its entries go when their addresses are given out again. */
    private static final Duration LONGEST_SESSION = Duration.ofDays(365);

    /** @param opens the addresses of the Gx session that the request begins */
    record Choice(@Nullable String pcrf, @Nullable UeAddress opens) {
        static final Choice NONE = new Choice(null, null);
    }

    private final Expiring<IpAddress, String> byAddress;

    PcrfBindings(Environment env) {
        byAddress = new Expiring<>(env, MOST_ADDRESSES);
    }

    static boolean concerns(DiameterPdu request) {
        return request.applicationId() == Application.GX.id() || request.applicationId() == Application.RX.id();
    }

    /**
     * Chooses none for a request that names its host, is of another application, or has no PCRF as its next hop.
     *
     * @param pcrfs those that can be reached
     */
    Choice choose(DiameterPdu request, List<String> pcrfs) {
        if (!concerns(request) || request.destinationHost().isPresent() || pcrfs.isEmpty()) {
            return Choice.NONE;
        }
        try {
            if (request.applicationId() == Application.RX.id()) {
                return new Choice(boundTo(CreditAvps.UE_ADDRESS.read(request.avps()), pcrfs), null);
            }
            return Diameter.decodeRequest(request) instanceof CreditControlRequest gx ? choose(gx, pcrfs) : Choice.NONE;
        } catch (DiameterException faulty) {
            // The PCRF will say what is wrong.
            return Choice.NONE;
        }
    }

    void bind(@Nullable UeAddress ue, String pcrf) {
        String shared = pcrf.toLowerCase(Locale.ROOT).intern();
        keys(ue).forEach(address -> byAddress.put(address, shared, LONGEST_SESSION));
    }

    private Choice choose(CreditControlRequest request, List<String> pcrfs) {
        Imsi imsi = request.imsi();
        if (imsi == null) {
            return Choice.NONE;
        }
        // Rendezvous hashing: when a PCRF goes, only its own subscribers move.
        String pcrf = Collections.max(pcrfs, Comparator.comparingLong(host -> score(imsi, host)));
        UeAddress opens = request.type() == RequestType.INITIAL ? request.ueAddress() : null;
        bind(opens, pcrf);
        return new Choice(pcrf, opens);
    }

    private @Nullable String boundTo(@Nullable UeAddress ue, List<String> pcrfs) {
        Optional<String> pcrf = keys(ue).map(byAddress::get)
                .filter(Objects::nonNull)
                .filter(pcrfs::contains)
                .findFirst();
        if (pcrf.isEmpty() && ue != null) {
            throw new Refusal(
                    Result.IP_CAN_SESSION_NOT_AVAILABLE, "no PCRF within reach has had a Gx session for " + ue);
        }
        return pcrf.orElse(null);
    }

    private static Stream<IpAddress> keys(@Nullable UeAddress ue) {
        return Stream.ofNullable(ue).flatMap(UeAddress::keys);
    }

    /** Two rounds of multiplying and folding, so that IMSIs that count up are spread evenly. */
    private static long score(Imsi imsi, String host) {
        long bits = (Long.parseLong(imsi.digits()) ^ (long) host.hashCode() << Integer.SIZE) * 0x9e3779b97f4a7c15L;
        return (bits ^ bits >>> 29) * 0xbf58476d1ce4e5b9L;
    }
}
