package pecan.runtime.admin;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.runtime.config.SctpCarrier;

/** The MME's operations, and its state as they show it. */
public final class MmeApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);

    /** One page of the UEs, in IMSI order. */
    public static final Operation<UeQuery, UePage> UES = new Operation<>("ues", UeQuery.class, UePage.class);

    public static final Operation<Operation.Nothing, Enbs> ENBS = Operation.query("enbs", Enbs.class);

    /** The SCTP carriers that it listens on. */
    public static final Operation<Operation.Nothing, Carriers> CARRIERS = Operation.query("carriers", Carriers.class);

    /** Detaches a UE, TS 23.401 §5.3.8.3. */
    public static final Operation<Detach, Operation.Nothing> DETACH = Operation.command("detach", Detach.class);

    /** Forgets a detached UE and tells the HSS, TS 23.401 §5.3.9.3. */
    public static final Operation<Subject, Operation.Nothing> PURGE = Operation.command("purge", Subject.class);

    /** Ends one PDN connection, or with the last the registration (TS 23.401 §5.10.3). */
    public static final Operation<PdnName, Operation.Nothing> DISCONNECT =
            Operation.command("disconnect", PdnName.class);

    /** Gives a UE a new GUTI, TS 23.401 §5.3.7. */
    public static final Operation<Subject, Operation.Nothing> REALLOCATE_GUTI =
            Operation.command("reallocate-guti", Subject.class);

    /** Resets S1 with an eNB, or only one UE's connection (TS 36.413 §8.7.1.2.1). */
    public static final Operation<ResetS1, Operation.Nothing> RESET = Operation.command("reset", ResetS1.class);

    /** Tells the eNBs a new relative capacity, TS 36.413 §8.7.5. */
    public static final Operation<Capacity, Operation.Nothing> SET_CAPACITY =
            Operation.command("capacity", Capacity.class);

    /** Moves the UEs to the rest of the pool, TS 23.401 §4.3.7.3. It ends when they have gone, or the time is up. */
    public static final Operation<TimeLimit, Operation.Nothing> DRAIN = Operation.command("drain", TimeLimit.class);

    private MmeApi() {}

    public record TimeLimit(Duration time) {}

    public record Carriers(List<SctpCarrier> carriers) {}

    public record ResetS1(int enb, @Nullable Imsi imsi) {}

    public record Capacity(int capacity) {}

    /** How often a procedure has been asked for while another ran, and what came of it. */
    public record Collision(String running, String arriving, String outcome, long count) {}

    public record Detach(Imsi imsi, boolean reattach) {}

    public record Subject(Imsi imsi) {}

    public record State(List<Enb> enbs, List<Ue> ues, List<Holding> holdings, List<Collision> collisions) {}

    public record Enb(Plmn plmn, int id, @Nullable String name, Ipv4Address address, List<Integer> tacs) {}

    public enum UeState {
        /** Known, with its GUTI and keys, until it is purged. */
        DETACHED,
        IDLE,
        CONNECTED
    }

    /**
     * @param procedure what is going on, if anything
     * @param inHss whether the HSS has this MME as the one that serves the UE
     */
    public record Ue(
            Imsi imsi,
            UeState state,
            @Nullable String procedure,
            boolean inHss,
            @Nullable Guti guti,
            @Nullable Imeisv imeisv,
            @Nullable Ecgi cell,
            List<Pdn> pdns) {}

    public record Pdn(Apn apn, UeAddress address, BitRates ambr, List<Bearer> bearers) {}

    /** The two ends of its S1-U tunnel; an idle UE's has none at an eNB. */
    public record Bearer(
            Ebi ebi, Qci qci, Arp arp, @Nullable TunnelEndpoint enb, TunnelEndpoint sgw) {}

    /**
     * @param search a whole address, or the start of an IMSI, or if none starts so any part of one
     * @param after the last IMSI of the page before
     */
    public record UeQuery(
            @Nullable String search,
            @Nullable UeState state,
            @Nullable Imsi after,
            int limit) {
        public static final int MOST = 1000;

        public UeQuery {
            if (limit < 1 || limit > MOST) {
                throw new IllegalArgumentException("limit must be from 1 to " + MOST);
            }
        }
    }

    /** @param matching how many match, on all pages; null if very many IMSIs start as sought */
    public record UePage(@Nullable Integer matching, List<Ue> ues) {}

    public record Enbs(List<Enb> enbs) {}
}
