package pecan.mme;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.idle.Drain;
import pecan.mme.idle.GutiReallocation;
import pecan.mme.s1.Enb;
import pecan.mme.s1.S1Connection;
import pecan.mme.session.Pdn;
import pecan.mme.session.PdnDisconnect;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** What an operator can have the MME do or tell. */
final class MmeOperations {
    private final Services mme;
    private final Drain drain;

    MmeOperations(Services mme, Drain drain) {
        this.mme = mme;
        this.drain = drain;
        mme.env().tap().traces().identifyBy(imsi -> {
            UeContext ue = mme.ues().find(imsi);
            return ue == null ? List.of() : ue.identifiers();
        });
    }

    void serve(Operations operations) {
        operations.query(
                MmeApi.CARRIERS, () -> Step.of(new MmeApi.Carriers(mme.s1().carriers())));
        operations.query(MmeApi.STATE, () -> Step.of(state()));
        operations.query(MmeApi.ENBS, () -> Step.of(new MmeApi.Enbs(mme.s1().state())));
        operations.add(MmeApi.UES, query -> Step.of(UeSearch.page(mme.ues(), query)));
        operations.command(
                MmeApi.DETACH,
                request -> NetworkDetach.page(attached(request.imsi()), request.reattach(), "by the operator"));
        operations.command(MmeApi.PURGE, request -> purge(known(request.imsi())));
        operations.command(MmeApi.DISCONNECT, request -> disconnect(attached(request.imsi()), request.apn()));
        operations.command(MmeApi.REALLOCATE_GUTI, request -> GutiReallocation.start(attached(request.imsi())));
        operations.command(MmeApi.RESET, this::reset);
        operations.command(MmeApi.DRAIN, request -> drain.start(request.time()));
        operations.command(MmeApi.SET_CAPACITY, request -> mme.s1().management().setCapacity(request.capacity()));
    }

    void report(Metrics metrics) {
        metrics.gauge("mme_enbs", "eNBs that are set up", mme.s1().enbs().size());
        metrics.gauge("mme_s1_connections", "UEs' S1 connections", mme.s1().connectionCount());
        metrics.gauge("mme_registered_ues", "UEs that are attached", count(UeContext::isRegistered));
        mme.collisions()
                .state()
                .forEach(met -> metrics.counter(
                        "mme_collisions",
                        "Procedures that met another",
                        met.count(),
                        "running",
                        met.running(),
                        "arriving",
                        met.arriving(),
                        "outcome",
                        met.outcome()));
        mme.overload().report(metrics);
        mme.diameter().report(metrics);
        mme.gtp().paths().report(metrics);
    }

    private static Step<Void> purge(UeContext ue) {
        if (ue.isRegistered()) {
            throw new Failure(ue + " is attached; detach it first");
        }
        return ue.purge();
    }

    private static Step<Void> disconnect(UeContext ue, Apn apn) {
        Pdn pdn = ue.sessions().pdn(apn).orElseThrow(() -> new Failure(ue + " has no connection to " + apn));
        return PdnDisconnect.forMme(ue, pdn).thenDo(removed -> {
            if (!removed) {
                throw new Failure(ue + " has left this MME meanwhile");
            }
        });
    }

    private Step<Void> reset(MmeApi.ResetS1 request) {
        Enb enb = mme.s1().enbs().stream()
                .filter(candidate -> candidate.id().id() == request.enb())
                .findFirst()
                .orElseThrow(() -> new Failure("eNB " + request.enb() + " is not connected to this MME"));
        S1Connection only =
                request.imsi() == null ? null : attached(request.imsi()).connection();
        if (only != null && !only.enb().equals(enb)) {
            throw new Failure("IMSI " + request.imsi() + " is at " + only.enb());
        }
        return mme.s1().management().reset(enb, only);
    }

    private UeContext known(Imsi imsi) {
        UeContext ue = mme.ues().find(imsi);
        if (ue == null) {
            throw new Failure("IMSI " + imsi + " is not known to this MME");
        }
        return ue;
    }

    private UeContext attached(Imsi imsi) {
        UeContext ue = known(imsi);
        if (!ue.isRegistered()) {
            throw new Failure(ue + " is not attached");
        }
        return ue;
    }

    private MmeApi.State state() {
        Collection<UeContext> ues = mme.ues().all();
        List<Holding> holdings = List.of(
                new Holding("S1 connections", mme.s1().connectionCount(), count(UeContext::isConnected)),
                new Holding(
                        "control TEIDs",
                        mme.teids().size(),
                        count(ue -> !ue.sessions().pdns().isEmpty())),
                new Holding(
                        "GUTIs",
                        mme.ues().gutiCount(),
                        ues.stream().mapToInt(ue -> ue.gutis().size()).sum()));
        return new MmeApi.State(
                mme.s1().state(),
                ues.stream().map(UeContext::state).toList(),
                holdings,
                mme.collisions().state());
    }

    private int count(Predicate<UeContext> which) {
        return (int) mme.ues().all().stream().filter(which).count();
    }
}
