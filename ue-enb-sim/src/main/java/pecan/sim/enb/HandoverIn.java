package pecan.sim.enb;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.rrc.InterNode;
import pecan.protocols.s1ap.BearerStatus;
import pecan.protocols.s1ap.MmeUeId;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;
import pecan.sim.radio.HandoverKind;

/** What the target eNB does in X2 and S1 handovers alike: admits bearers, awaits the UE, and takes its COUNTs over. */
final class HandoverIn {
    /** A bearer that the source asks for. */
    record Asked(Ebi ebi, BearerQos qos, TunnelEndpoint uplink, boolean forwarded) {}

    record Admitted(Erab erab, @Nullable TunnelEndpoint forwarding) {}

    private final UeConnection ue;
    private final AccessKeys keys;
    private final List<Admitted> admitted = new ArrayList<>();
    private final List<Ebi> refused = new ArrayList<>();
    private final Step<List<BearerStatus>> status = new Step<>();

    /** The cell must have room for at least one bearer. */
    HandoverIn(
            Enb enb,
            MmeLink mme,
            MmeUeId mmeUeId,
            Cell cell,
            AccessKeys keys,
            UeConnection.Profile profile,
            BitRates ambr,
            List<Asked> bearers) {

        this.keys = keys;
        ue = enb.admit(cell, enb.nextCrnti(), mme);
        ue.setMmeUeId(mmeUeId);
        ue.setProfile(profile);
        ue.limit(ambr);
        for (Asked asked : bearers) {
            if (ue.resources().admits(asked.qos())) {
                Erab erab = ue.addErab(asked.ebi(), asked.qos(), asked.uplink());
                admitted.add(new Admitted(erab, asked.forwarded() ? erab.path().acceptForwarding() : null));
            } else {
                refused.add(asked.ebi());
            }
        }
        ue.ended().always(() -> status.cancel("the connection has ended"));
    }

    UeConnection ue() {
        return ue;
    }

    List<Admitted> admitted() {
        return admitted;
    }

    List<Ebi> refused() {
        return refused;
    }

    /** For the source to send to the UE. */
    Octets command() {
        return InterNode.handoverCommand(ue.mobility().command(ue.cell(), keys, refused));
    }

    void statusCame(List<BearerStatus> counts) {
        status.succeed(counts);
    }

    /** Tells the core of the UE's arrival at once; packets flow when the source's status has come too. */
    Step<Void> run(HandoverKind kind, Ecgi from, Supplier<Step<Void>> tellCore) {
        Step<Void> handover = ue.mobility()
                .expect(kind, from, ue.cell(), keys)
                .then(() -> Step.all(List.of(tellCore.get(), resume())));
        ue.mobility().track(kind, handover);
        ue.ended().always(() -> handover.cancel("the connection has ended"));
        return handover;
    }

    private Step<Void> resume() {
        return ue.enb()
                .env()
                .within(ue.enb().policy().completion(), "the source sent no status", status)
                .thenDo(counts -> {
                    counts.forEach(count -> ue.erab(count.ebi()).ifPresent(erab -> erab.continueFrom(count)));
                    ue.resume();
                });
    }
}
