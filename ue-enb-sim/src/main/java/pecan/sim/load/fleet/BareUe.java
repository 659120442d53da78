package pecan.sim.load.fleet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.MmeUeId;

/**
 * All that is kept of a UE between procedures, by itself and by its eNB. There may be millions, so whatever only a
 * procedure needs is in its {@link Dialogue}.
 */
public final class BareUe {
    private static final int EBI_BITS = 4;

    public enum State {
        DETACHED,
        IDLE,
        CONNECTED,
        /** A procedure has failed, so what the core thinks of the UE is unknown. It takes no further part. */
        FAILED
    }

    /** Its place in the fleet, which is also its eNB UE S1AP ID at every eNB. */
    final int number;

    final Imsi imsi;

    /** Its eNB's interface to its MME. */
    S1Interface s1;

    long sqn;

    @Nullable
    NasSecurityContext keys;

    @Nullable
    Guti guti;

    boolean registered;
    boolean failed;

    /** When its back-off ends, by the environment's clock. */
    long quietUntilNanos = Long.MIN_VALUE;

    /** Null while the MME has not answered on an S1 connection. */
    @Nullable
    MmeUeId mmeUeId;

    /** A bit for each E-RAB, at the place of its EBI. */
    int erabs;

    @Nullable
    Bearer bearer;

    @Nullable
    Dialogue dialogue;

    BareUe(int number, Imsi imsi, S1Interface s1) {
        this.number = number;
        this.imsi = imsi;
        this.s1 = s1;
    }

    public int number() {
        return number;
    }

    public State state() {
        if (failed) {
            return State.FAILED;
        }
        return !registered ? State.DETACHED : mmeUeId == null ? State.IDLE : State.CONNECTED;
    }

    public boolean isBusy() {
        return dialogue != null;
    }

    /** As its last attach has set it up. */
    public Bearer bearer() {
        return requireNonNull(bearer);
    }

    EnbUeId enbUeId() {
        return new EnbUeId(number);
    }

    ErabSetUp downlink(Ebi ebi) {
        return new ErabSetUp(ebi, new TunnelEndpoint(s1.enb().address(), new Teid(number << EBI_BITS | ebi.value())));
    }

    List<ErabSetUp> downlinks() {
        List<ErabSetUp> all = new ArrayList<>(1);
        for (int left = erabs; left != 0; left &= left - 1) {
            all.add(downlink(new Ebi(Integer.numberOfTrailingZeros(left))));
        }
        return all;
    }
}
