package pecan.sim.enb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.protocols.s1ap.PagingDrx;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Step;
import pecan.sim.radio.Cell;

/** The MMEs of one eNB. */
public final class MmePool {
    private final Enb enb;
    private final SctpPort sctp;
    private final List<MmeLink> links = new ArrayList<>();

    MmePool(Enb enb, SctpPort sctp) {
        this.enb = enb;
        this.sctp = sctp;
    }

    /** S1 Setup with an MME. The step fails if the MME refuses, or does not answer. Once up, it is brought back whenever it ends. */
    public Step<Void> connect(MmeConfig mme) {
        MmeLink link = new MmeLink(enb, sctp, mme);
        links.add(link);
        link.ended().thenDo(() -> links.remove(link));
        return link.setUp(new S1SetupRequest(
                        enb.id(),
                        enb.name(),
                        enb.cells().stream().map(Cell::tai).distinct().toList(),
                        PagingDrx.V128))
                .thenDo(() -> link.ended().thenDo(() -> Backoff.retry(enb, () -> connect(mme))));
    }

    /** Reset, TS 36.413 §8.7.1.2.2: of one UE's connection, or without one of everything. */
    public Step<Void> reset(@Nullable UeConnection only) {
        return Step.all(up().filter(link -> only == null || only.mme().equals(link))
                .map(link -> link.reset(only))
                .toList());
    }

    /** eNB Configuration Update, §8.7.4. */
    Step<Void> announce(List<Tai> tais) {
        return Step.all(up().map(link -> link.announce(tais)).toList());
    }

    /**
     * NAS node selection, TS 36.300 §19.2.1.7: the UE's own MME if it serves the cell, and otherwise, of those that are not overloaded, one drawn by
     * relative capacity.
     */
    Optional<MmeLink> select(Tai tai, @Nullable STmsi sTmsi, @Nullable Gummei registered) {
        List<MmeLink> candidates = candidates(tai);
        return candidates.stream()
                .filter(link -> sTmsi != null
                        ? link.gummei().code() == sTmsi.mmeCode()
                        : link.gummei().equals(registered))
                .findFirst()
                .or(() -> {
                    List<MmeLink> calm = candidates.stream()
                            .filter(link -> !link.admission().isLimited())
                            .toList();
                    return draw(calm.isEmpty() ? candidates : calm);
                });
    }

    /** Whether the MME that a UE names, or else any that serves the cell, takes one more connection. */
    boolean admits(Tai tai, RrcConnectionRequest request) {
        STmsi sTmsi = request.sTmsi();
        Optional<MmeLink> own = up().filter(
                        link -> sTmsi != null && link.gummei().code() == sTmsi.mmeCode())
                .findFirst();
        return own.isPresent()
                ? own.get().admission().admits(request.cause(), true)
                : candidates(tai).stream().anyMatch(link -> link.admission().admits(request.cause(), false));
    }

    private List<MmeLink> candidates(Tai tai) {
        List<MmeLink> serving = up().filter(link -> link.serves(tai)).toList();
        return serving.isEmpty() ? up().toList() : serving;
    }

    Optional<MmeLink> find(Gummei mme) {
        return up().filter(link -> link.gummei().equals(mme)).findFirst();
    }

    private Optional<MmeLink> draw(List<MmeLink> candidates) {
        int total = candidates.stream().mapToInt(MmeLink::capacity).sum();
        if (candidates.size() < 2 || total == 0) {
            return candidates.stream().findFirst();
        }
        int ticket = enb.env().random().nextInt(total);
        int chosen = 0;
        for (; ticket >= candidates.get(chosen).capacity(); chosen++) {
            ticket -= candidates.get(chosen).capacity();
        }
        return Optional.of(candidates.get(chosen));
    }

    private Stream<MmeLink> up() {
        return links.stream().filter(MmeLink::isUp);
    }
}
